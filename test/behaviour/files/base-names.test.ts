import { Command, Nested, Option, Subcommand } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { bound, codesOf } from '../../support/outcomes.js';

const reading = () => ({
  cwd: folderWith({
    'app.json': '{ "extends": "./${DEPLOYMENT}.json" }',
    'prod.json': '{ "region": "eu" }',
  }),
  files: ['app.json'],
  env: { DEPLOYMENT: 'prod' },
});

@Command({ expand: true, extendsKey: 'extends' })
class Deploy {}

@Command({ extendsKey: 'extends' })
class Check {}

class Tool {
  @Option() readonly region: string = 'local';
  @Subcommand([Deploy, Check]) readonly command!: Deploy | Check;
}

test('the name of a base is expanded where only the subcommand asks for that', () => {
  expect(bound(Tool, 'deploy', reading()).region).toBe('eu');
});

test('it stays as written under another command, and where the call says so', () => {
  expect(codesOf(Tool, 'check', reading())).toEqual(['unreadable-file']);
  expect(codesOf(Tool, 'deploy', { ...reading(), expand: false })).toEqual(['unreadable-file']);
});

test('the call can ask for it', () => {
  expect(bound(Tool, 'check', { ...reading(), expand: true }).region).toBe('eu');
});

@Command({ expand: false })
class Literal {}

@Command({ expand: true, extendsKey: 'extends' })
class Expanding {
  @Option({ expand: false }) readonly region: string = 'local';
  @Subcommand([Literal]) readonly command!: Literal;
}

test('a subcommand or a field that keeps its own texts does not change the names of bases', () => {
  expect(bound(Expanding, 'literal', reading()).region).toBe('eu');
});

@Command({ expand: true })
class Db {
  @Option() readonly host: string = 'localhost';
}

@Command({ extendsKey: 'extends' })
class Service {
  @Nested(Db) readonly db!: Db;
  @Option() readonly region: string = 'local';
}

test('a nested class asks only for its own fields', () => {
  expect(codesOf(Service, '', reading())).toEqual(['unreadable-file']);
});
