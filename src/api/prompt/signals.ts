// In raw mode a terminal sends no signal for Ctrl+C or Ctrl+\, so the prompts send it themselves.

import { fs } from '../../base/runtime/builtin.js';

/** As in a shell: 128 and the number of the signal. */
const STATUS = { SIGINT: 130, SIGQUIT: 131 };

/** A signal that a key stands for. */
export type KeySignal = keyof typeof STATUS;

/** How long a signal may take to arrive. */
const DELIVERY_MS = 1000;

/** Whether standard input is the terminal that controls this process. One that a test harness has opened may not be. */
function isOwnTerminal(): boolean {
  try {
    const stat = fs().readFileSync('/proc/self/stat', 'utf8');
    const [, , , , terminal] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const { rdev } = fs().fstatSync(0);
    return Number(terminal) === rdev || fs().statSync('/dev/tty').rdev === rdev;
  } catch {
    // Only Linux can tell.
    return true;
  }
}

/** Sends a signal as the terminal would: to the whole job, so that a shell's loop stops too. Returns whether it could. */
function send(signal: KeySignal): boolean {
  // There, `kill` would end the process without running its handlers.
  if (process.platform === 'win32') return false;
  try {
    return process.kill(isOwnTerminal() ? 0 : process.pid, signal);
  } catch {
    // Deno needs a permission for it.
    return false;
  }
}

/**
 * Raises a signal. If the program handles it and then runs out of work, it ends with the signal's status.
 * Returns a function that cancels that, for a program that goes on.
 */
export function raise(signal: KeySignal): () => void {
  const exit = (): never => process.exit(STATUS[signal]);
  const setStatus = (): void => void (process.exitCode ??= STATUS[signal]);
  const isHandled = process.listenerCount(signal) > 0;
  // Waiting for a signal does not keep a process alive, and the first process of a container ignores one that it does not handle.
  const timer = setTimeout(isHandled ? () => {} : exit, DELIVERY_MS);
  // It has gone again before the program's handlers run, some of which count the listeners.
  if (isHandled) process.prependOnceListener(signal, () => clearTimeout(timer));
  process.once('beforeExit', setStatus);
  if (!send(signal) && !process.emit(signal, signal)) exit();
  return () => void process.off('beforeExit', setStatus);
}
