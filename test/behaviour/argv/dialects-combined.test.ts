import { Command, Option, Subcommand, Switch } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { bound, codesOf } from '../../support/outcomes.js';

@Command({ name: 'serve' })
class Serve {}

@Command({ syntax: { singleDashLong: true } })
class Tool {
  @Option() readonly outDir: string = '';
  @Switch({ short: 'v' }) readonly verbose: boolean = false;
  @Switch({ short: 'e' }) readonly echo: boolean = false;
  @Subcommand([Serve], { required: false }) readonly command?: Serve;
}

test('a name with one dash is abbreviated only with abbreviations, and never in place of a bundle', () => {
  const options = { syntax: { abbreviations: true } };
  expect(codesOf(Tool, '-out=a')).toEqual(['unknown-option']);
  expect(bound(Tool, '-out=a', options).outDir).toBe('a');
  expect(bound(Tool, '-ve', options)).toMatchObject({ verbose: true, echo: true });
});

test('a name with one dash matches as a key under keyFlags', () => {
  expect(bound(Tool, '-outDir a', { syntax: { keyFlags: true } }).outDir).toBe('a');
});

test('after an unknown command, no response file is opened', () => {
  const options = { cwd: folderWith(), syntax: { responseFiles: true } };
  expect(codesOf(Tool, 'sreve @gone a @lost', options)).toEqual(['unknown-command']);
});
