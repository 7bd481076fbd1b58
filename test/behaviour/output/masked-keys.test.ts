import { Nested, Option } from 'optbind';
import { expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { issueOf } from '../../support/outcomes.js';

class Db {
  @Option({ type: String, secret: true }) readonly password?: string;
}

class Config {
  @Nested(Db) readonly db!: Db;
}

const WHY = 'its name is not shown, as it may be a secret';

test.each([
  ['{ token:hunter2 }', `unknown key in a.yaml:1; ${WHY}`],
  ['db: { password: a,hunter2 }', `unknown key in db (a.yaml:1); ${WHY}`],
  ['"": 1', 'unknown key "" in a.yaml:1: a key cannot be empty'],
  ['colour: 1', 'unknown key colour (a.yaml:1)'],
])('the unknown key of %s gets a whole sentence', (text, message) => {
  expect(issueOf(Config, '', reading({ 'a.yaml': text })).message).toBe(message);
});
