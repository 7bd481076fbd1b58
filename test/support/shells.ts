import { folderWith } from './folders.js';
import { openPowerShell } from './powershell.js';
import { lacks, start } from './processes.js';

// In each shell, `tool` is a function that prints its words. A program of that name can be in bin/.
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

export const SHELL_NAMES = [...Object.keys(SHELLS), 'powershell'];

export const lacksShell = (name) =>
  process.platform !== 'linux' ||
  (name === 'powershell' ? lacks('pwsh') : lacks(name) || lacks('script'));

/** Starts a shell on a terminal, with a completion script loaded. */
export async function openShell(name, script, files = {}, variables = {}) {
  if (name === 'powershell') return openPowerShell(script, files, variables);
  const cwd = folderWith({ ...SHELLS[name].files(script), ...files });
  const env = {
    TERM: 'xterm',
    LANG: 'C.UTF-8',
    HOME: cwd,
    HISTFILE: '/dev/null',
    SHELL: '/bin/sh',
    ...variables,
  };
  const line = `stty cols 200 rows 50; ${SHELLS[name].command}`;
  const shell = start('script', ['-qec', line, '/dev/null'], { cwd, env });
  await shell.until(/ready> /);
  /** The words that `tool` gets once these keys are typed after it. */
  async function complete(keys) {
    shell.type(`tool ${keys}\r`);
    return (await shell.until(/(<.*>) done[^]*?ready> /))[1];
  }
  /** The part that matches of what Tab lists after these keys. */
  async function list(keys, pattern) {
    shell.type(`tool ${keys}\t`);
    return (await shell.until(pattern))[0];
  }
  return { ...shell, cwd, complete, list };
}
