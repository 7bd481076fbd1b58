// Both linters run with the settings that the manual gives.

import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { linkProject } from '../../support/compiler.js';
import { folderWith } from '../../support/folders.js';
import { filesIn } from '../../support/manual.js';
import { node } from '../../support/processes.js';

const source = readFileSync(join(import.meta.dirname, 'lint-cases.txt'), 'utf8');

const expected = source.split('\n').flatMap((line, at) => {
  const [, rule] = /; \/\/ ([a-z-]+)$/.exec(line) ?? [];
  return rule === undefined ? [] : [`${at + 1} ${rule}`];
});

const project = () =>
  linkProject(folderWith({ ...filesIn('docs/lint.md'), 'cases.ts': source }), [
    'typescript-eslint',
  ]);

test('ESLint reports the marked lines, and no other', () => {
  const eslint = resolve('test/tools/node_modules/eslint/bin/eslint.js');
  const { stdout, stderr } = node([eslint, '--format=json', 'cases.ts'], { cwd: project() });
  expect(stderr).toBe('');
  const [{ messages }] = JSON.parse(stdout);
  expect(messages.map(({ line, ruleId }) => `${line} ${ruleId.slice(8)}`)).toEqual(expected);
  expect(messages[0].message).toMatch(/^a is undefined .*add required: true/);
});

test('oxlint reports the marked lines, and no other', () => {
  const oxlint = resolve('node_modules/oxlint/bin/oxlint');
  const { stdout } = node([oxlint, '--format=unix', 'cases.ts'], { cwd: project() });
  const found = [...stdout.matchAll(/^cases\.ts:(\d+):.*optbind\(([a-z-]+)\)/gm)]
    .toSorted((a, b) => a[1] - b[1])
    .map(([, line, rule]) => `${line} ${rule}`);
  expect(found).toEqual(expected);
});
