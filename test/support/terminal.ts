import { folderWith } from './folders.js';
import { lacks, start } from './processes.js';

/** Whether to skip the tests that need a pseudo-terminal. */
export const lacksTerminal = lacks('script') || process.platform !== 'linux';

/** The words of a shell that run a compiled program. */
export const commandOf = (program) => `"${process.execPath}" ${program.path}`;

/**
 * Runs a shell's command on a terminal. Its status, and whether the terminal echoes, are printed after it,
 * by a shell that outlives the signals of the keyboard.
 */
export function terminalOf(command, env = {}, files = {}) {
  const line = `trap : INT QUIT; ulimit -c 0; stty cols 100; ${command}; echo "status $? $(stty -a | grep -ow -- '-\\?echo')."`;
  const options = {
    cwd: folderWith(files),
    env: { CI: '', TERM: 'xterm', NO_COLOR: '1', SHELL: '/bin/sh', ...env },
  };
  const terminal = start('script', ['-qec', line, '/dev/null'], options);
  const answer = async (question, keys) => {
    const [shown] = await terminal.until(new RegExp(`[^]*?${question.source}`));
    terminal.type(keys);
    return shown;
  };
  const rest = async () => (await terminal.until(/[^]*status \d+ -?echo\./))[0];
  return { answer, rest };
}
