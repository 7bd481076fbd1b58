// What only PowerShell could get wrong. The cases of all shells are in the other files on completion.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Command, Option, Switch, t } from 'optbind';
import { renderCompletion } from 'optbind/docs';
import { describe, expect, test } from 'vitest';
import { writeFiles } from '../../support/folders.js';
import { openPowerShell } from '../../support/powershell.js';
import { lacksShell } from '../../support/shells.js';

const TEXTS = [
  'a’; New-Item ran; ’',
  'b“$(New-Item ran)”',
  'c;New-Item ran',
  'd,e',
  'f|g>ran',
  'h*',
  '@splat',
  '#note',
  '$HOME',
  '(1)',
  '{x}',
  '1kb',
  '007',
  '2024-01-02T03:04:05Z',
  '日本\\u0041',
  '~',
];

@Command({ name: 'tool' })
class Tool {
  @Option({ choices: TEXTS, help: TEXTS.join(' ') }) readonly text?: string;
  @Option({ short: 'm', choices: ['lower'] }) readonly small?: string;
  @Option({ short: 'M', choices: ['upper'] }) readonly large?: string;
  @Option({ type: t.list(t.enum(['red', 'sky blue']), { separator: ',' }) })
  readonly colors?: readonly string[];
  @Option({ type: t.path() }) readonly input?: string;
  @Switch() readonly quiet: boolean = false;
}

const script = renderCompletion(Tool, 'powershell');

test('the script is ASCII, so no code page can change it', () => {
  expect(script).toMatch(/^[\n -~]+$/);
});

describe.skipIf(lacksShell('powershell'))('PowerShell', () => {
  const textsOf = ({ matches }) => matches.map(({ text }) => text);

  test('gives a program each candidate as it is', async () => {
    const shell = await openPowerShell(script, { 'h.txt': '' });
    const inserted = textsOf(await shell.tab('--text '));
    expect(await shell.complete(inserted.join(' '))).toBe(
      TEXTS.map((text) => `<${text}>`).join(''),
    );
    expect(existsSync(join(shell.cwd, 'ran'))).toBe(false);
  });

  test.each([
    ['-m \t-M \t', '<-m><lower><-M><upper>'],
    ['--text=c\t', '<--text=c;New-Item ran>'],
    ['--colors sky\t--colors red,r\t', '<--colors><sky blue><--colors><red,red>'],
    ["--colors 'red,s\t", '<--colors><red,sky blue>'],
    ["--colors 'sky blue,r\t", '<--colors><sky blue,red>'],
    ['--colors=red,r\t', '<--colors=red,red>'],
    ['--small my\t --small \t', '<--small><my><--small><lower>'],
    ['--quiet \t', '<--quiet>'],
    ['--input my\t', '<--input><my $(files)/>'],
    ["--input 'my $(files)/\t", '<--input><my $(files)/[a].txt>'],
  ])('completes %j', async (keys, words) => {
    const shell = await openPowerShell(script, { 'my $(files)/[a].txt': '' });
    expect(await shell.complete(keys)).toBe(words);
  });

  test('offers the items that need no quotes after a bare comma, and the flags after bare dashes', async () => {
    const shell = await openPowerShell(script);
    expect(textsOf(await shell.tab('--colors red,'))).toEqual(['red']);
    expect(textsOf(await shell.tab('-'))).toContain('-M');
    expect(textsOf(await shell.tab('--'))).toContain('--quiet');
  });

  test('completes in the middle of a line, and runs nothing that is on it', async () => {
    const shell = await openPowerShell(script);
    const before = '--input "$(New-Item ran)" -m l';
    expect(textsOf(await shell.tab(`${before} --quiet`, before.length))).toEqual(['lower']);
    expect(existsSync(join(shell.cwd, 'ran'))).toBe(false);
  });

  test('spells out the home folder', async () => {
    const shell = await openPowerShell(script);
    writeFiles(shell.home, { 'two words': '' });
    expect(await shell.complete('--input ~/tw\t')).toBe(`<--input><${shell.home}/two words>`);
  });

  test('completes a program that is a script of its own, as npm installs on Windows', async () => {
    const shell = await openPowerShell(script, { 'bin/tool.ps1': '$args' });
    await shell.evaluate('$env:PATH += ":$PWD/bin"');
    expect(await shell.evaluate('(Get-Command tool).Name')).toBe('tool.ps1');
    expect(await shell.complete('--qu\t-m \t')).toBe('<--quiet><-m><lower>');
  });
});
