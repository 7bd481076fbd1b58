import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { renderCompletion } from 'optbind/docs';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { lacks, start } from '../../support/processes.js';
import { AWKWARD, Tool } from './awkward.js';

// In each shell, `tool` is a function that prints its words, and no program could be started.
const SHELLS = {
  bash: {
    command: 'bash --noprofile --rcfile rc',
    files: (script) => ({
      rc: `PS1='ready> '; tool() { printf '<%s>' "$@"; echo ' done'; }\n${script}`,
    }),
  },
  zsh: {
    command: 'ZDOTDIR=. zsh -d',
    files: (script) => ({
      'functions/_tool': script,
      '.zshrc': `PS1='ready> '; tool() { printf '<%s>' "$@"; echo ' done'; }; fpath=($PWD/functions $fpath); autoload -U compinit; compinit -u -D`,
    }),
  },
  fish: {
    command: 'fish --no-config --private -C "source rc"',
    files: (script) => ({
      rc: `set -g fish_autosuggestion_enabled 0; function fish_prompt; echo -n 'ready> '; end; function tool; printf '<%s>' $argv; echo ' done'; end\n${script}`,
    }),
  },
};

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

describe.each(Object.entries(SHELLS))('%s', (name, { command, files }) => {
  const isSkipped = lacks(name) || lacks('script') || process.platform !== 'linux';

  async function openShell() {
    const cwd = folderWith({
      ...files(renderCompletion(Tool, name)),
      'notes.txt': '',
      'notebook/page': '',
    });
    const env = {
      TERM: 'xterm',
      LANG: 'C.UTF-8',
      HOME: cwd,
      HISTFILE: '/dev/null',
      SHELL: '/bin/sh',
    };
    const shell = start('script', ['-qec', `stty cols 200 rows 50; ${command}`, '/dev/null'], {
      cwd,
      env,
    });
    await shell.until(/ready> /);
    return { ...shell, cwd };
  }

  test.skipIf(isSkipped)(
    'completes commands, flags, choices, files and folders at Tab',
    async () => {
      const shell = await openShell();
      const completed = [];
      for (const [keys] of CASES) {
        shell.type(`tool ${keys}\r`);
        // Whether a folder keeps its slash is the shell's own habit.
        completed.push((await shell.until(/(<.*>) done[^]*?ready> /))[1].replace('/>', '>'));
      }
      expect(completed).toEqual(CASES.map(([, words]) => words));
    },
  );

  test.skipIf(isSkipped)('runs nothing that a choice or a help text holds', async () => {
    const shell = await openShell();
    shell.type('tool --od\tx db migrate -m \\$\t\r');
    expect((await shell.until(/(<.*>) done/))[1]).toBe('<--odd><x><db><migrate><-m><$(touch ran)>');
    expect(existsSync(join(shell.cwd, 'ran'))).toBe(false);
  });

  if (name === 'bash') return;

  test.skipIf(isSkipped)('shows a description as typed', async () => {
    const shell = await openShell();
    shell.type('tool --\t');
    const [listing] = await shell.until(/--odd[^]*本/);
    // oxlint-disable-next-line no-control-regex -- the terminal's own sequences
    expect(listing.replace(/\u001b(\[[\d;?]*[a-z]|\(B)/gi, '')).toContain(AWKWARD);
  });
});
