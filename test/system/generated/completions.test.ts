import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { renderCompletion } from 'optbind/docs';
import { describe, expect, test } from 'vitest';
import { SHELL_NAMES, lacksShell, openShell } from '../../support/shells.js';
import { AWKWARD, Tool } from './awkward.js';

const CASES = [
  ['d\tmi\t--mo\tfo\tla\t', '<db><migrate><--mode><force><latest>'],
  ['db migrate --mode=dr\t', '<db><migrate><--mode=dry-run>'],
  [
    '--name db -vn db d\tm\t-vm fo\t--verb\t',
    '<--name><db><-vn><db><db><migrate><-vm><force><--verbose>',
  ],
  ['db migrate -m tw\t-m a\t', '<db><migrate><-m><two words><-m><a:b>'],
  ['--color=ne\t--no-v\t', '<--color=never><--no-verbose>'],
  ['--input notes.t\t--input=notes.t\t', '<--input><notes.txt><--input=notes.txt>'],
  [
    '--levels in\t--levels info,wa\t--levels=warn,info,e\t',
    '<--levels><info><--levels><info,warn><--levels=warn,info,error>',
  ],
  ['--folder note\t', '<--folder><notebook>'],
  ['--name notes.t\t', '<--name><notes.t>'],
];

describe.each(SHELL_NAMES)('%s', (name) => {
  const isSkipped = lacksShell(name);
  const open = () =>
    openShell(name, renderCompletion(Tool, name), { 'notes.txt': '', 'notebook/page': '' });

  test.skipIf(isSkipped)(
    'completes commands, flags, choices, files and folders at Tab',
    async () => {
      const shell = await open();
      const completed = [];
      for (const [keys] of CASES) {
        // Whether a folder keeps its slash is the shell's own habit.
        completed.push((await shell.complete(keys)).replace('/>', '>'));
      }
      expect(completed).toEqual(CASES.map(([, words]) => words));
    },
  );

  test.skipIf(isSkipped)('runs nothing that a choice or a help text holds', async () => {
    const shell = await open();
    const dollar = name === 'powershell' ? "'$" : '\\$';
    expect(await shell.complete(`--od\tx db migrate -m ${dollar}\t`)).toBe(
      '<--odd><x><db><migrate><-m><$(touch ran)>',
    );
    expect(existsSync(join(shell.cwd, 'ran'))).toBe(false);
  });

  if (name === 'bash') return;

  test.skipIf(isSkipped)('shows a description as typed', async () => {
    const shell = await open();
    const listing = await shell.list('--', /--odd[^]*本/);
    // oxlint-disable-next-line no-control-regex -- the terminal's own sequences
    expect(listing.replace(/\u001b(\[[\d;?]*[a-z]|\(B)/gi, '')).toContain(AWKWARD);
  });
});
