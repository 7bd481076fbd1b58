import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'dotenv';
import fc from 'fast-check';
import { Option, bind } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';

class Config {
  @Option({ env: 'A', allowEmpty: true }) readonly A?: string;
  @Option({ env: 'B', allowEmpty: true }) readonly B?: string;
}

const valuesIn = (content) => ({ ...bind(Config, [], reading({ '.env': content })) });

test.each([
  ['A=abc#def', 'abc#def'],
  ['A=#fff', '#fff'],
  ['A=abc #def', 'abc'],
  ['A= # nothing', ''],
  ['A=$HOME ${B}', '$HOME ${B}'],
  ['export A = "one\ntwo\\nthree" # comment', 'one\ntwo\nthree'],
  ["A='a\\nb'", 'a\\nb'],
  ['A=1\nOTHER_PROGRAM=x\nA=2', '2'],
])('%j gives %j', (content, value) => {
  expect(valuesIn(content).A).toBe(value);
});

const textOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(''));
const PLAIN = ['a', 'Z9', ' ', '=', ':', '$B', '\\', '\\n', 'é', '{', '/'];
const QUOTES = ['"', "'", '`'];

// Unquoted, # comes only after white space: elsewhere we differ on purpose.
const value = fc.oneof(
  fc
    .tuple(fc.constantFrom('a', '/', '{'), textOf([...PLAIN, ...QUOTES, ' #']))
    .map((parts) => parts.join('')),
  fc.constant(''),
  ...QUOTES.map((quote) =>
    textOf([...PLAIN, '#', '\n', `\\${quote}`, ...QUOTES.filter((other) => other !== quote)]).map(
      (text) => `${quote}${text}x${quote}`,
    ),
  ),
);

const assignment = fc
  .tuple(
    fc.constantFrom('', '  ', 'export '),
    fc.constantFrom('A', 'B', 'C'),
    fc.constantFrom('=', ' = ', '=\t', ': '),
    value,
    fc.constantFrom('', ' ', ' # note'),
  )
  .map((parts) => parts.join(''));

const file = fc
  .tuple(
    fc.array(fc.oneof({ arbitrary: assignment, weight: 4 }, fc.constantFrom('', '  ', '# A=no')), {
      maxLength: 6,
    }),
    fc.constantFrom('\n', '\r\n'),
  )
  .map(([lines, end]) => lines.join(end));

test('random files read as the dotenv package reads them', () => {
  const cwd = folderWith();
  const agrees = fc.property(file, (content) => {
    writeFileSync(join(cwd, '.env'), content);
    const { A, B } = parse(content);
    expect({ ...bind(Config, [], { cwd, files: ['.env'] }) }).toEqual({ A, B });
  });
  fc.assert(agrees, { seed: 4, numRuns: 1500 });
});
