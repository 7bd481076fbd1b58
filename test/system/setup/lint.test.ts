// Both linters run with the settings that the manual gives.

import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import lint from 'optbind/lint';
import { expect, test } from 'vitest';
import { linkProject } from '../../support/compiler.js';
import { folderWith } from '../../support/folders.js';
import { filesIn } from '../../support/manual.js';
import { node } from '../../support/processes.js';

const source = readFileSync(join(import.meta.dirname, 'lint-cases.txt'), 'utf8');

const expected = source.split('\n').flatMap((line, at) => {
  const [, rule] = /[;{}] \/\/ ([a-z-]+)$/.exec(line) ?? [];
  return rule === undefined ? [] : [`${at + 1} ${rule}`];
});

const MESSAGES = [
  'a is undefined when no source gives it, in spite of its !; add required: true, or strict: true to the @Command of its class, or write ? or an initial value',
  'd may be absent, also under strict, and is then undefined in spite of its !; write ?, or make it required: true',
  'key is required under strict, although its type allows undefined; add optional: true, or declare it with !',
  'Program is not strict, so an option that nobody gives is undefined; add strict: true to its @Command, or strict: false if that is meant',
  'port is not readonly and its class has a private member, so the bound config is not assignable to the class; declare it readonly',
  'tags holds a mutable collection and its class has a private member, so the bound config is not assignable to the class; write readonly T[], ReadonlySet or ReadonlyMap',
  'a bound config is frozen, so this write to calls throws; keep state in a #private field, such as #calls',
  'this.port is not bound yet here, so this reads its default; use a getter, or derive',
  'without an initial value, nothing tells a from a single choice; add a type, such as type: [String]',
  'process.argv starts with the paths of Node and of the script; pass process.argv.slice(2), or let bindOrExit read it',
];

const project = (files = {}) =>
  linkProject(folderWith({ ...filesIn('docs/lint.md'), 'cases.ts': source, ...files }), [
    'typescript-eslint',
  ]);

function eslintMessages(cwd, file) {
  const eslint = resolve('test/tools/node_modules/eslint/bin/eslint.js');
  const { stdout, stderr } = node([eslint, '--format=json', file], { cwd });
  expect(stderr).toBe('');
  return JSON.parse(stdout)[0].messages;
}

test('ESLint reports the marked lines, and no other', () => {
  const messages = eslintMessages(project(), 'cases.ts');
  expect(messages.map(({ line, ruleId }) => `${line} ${ruleId.slice(8)}`)).toEqual(expected);
  expect(messages.map(({ message }) => message)).toEqual(expect.arrayContaining(MESSAGES));
});

test('plain JavaScript is asked for strict, but not for readonly', () => {
  const program = `
    import { Option, bindOrExit, decorate } from 'optbind';
    class Serve { port = 80; #hits = 0; }
    bindOrExit(decorate(Serve, { port: Option() }));`;
  const messages = eslintMessages(project({ 'serve.mjs': program }), 'serve.mjs');
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(['optbind/prefer-strict']);
});

test('the rules that can report a working program are not recommended', () => {
  const { rules } = lint.configs.recommended;
  const others = Object.keys(lint.rules).filter((name) => !(`optbind/${name}` in rules));
  expect(others).toEqual(['no-private-write', 'prefer-strict', 'private-needs-readonly']);
});

test('oxlint reports the marked lines, and no other', () => {
  const oxlint = resolve('node_modules/oxlint/bin/oxlint');
  const { stdout } = node([oxlint, '--format=unix', 'cases.ts'], { cwd: project() });
  const found = [...stdout.matchAll(/^cases\.ts:(\d+):.*optbind\(([a-z-]+)\)/gm)]
    .toSorted((a, b) => a[1] - b[1])
    .map(([, line, rule]) => `${line} ${rule}`);
  expect(found).toEqual(expected);
});
