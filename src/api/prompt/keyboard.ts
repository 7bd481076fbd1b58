// The terminal's input, while prompts read it.

import type { ReadStream } from 'node:tty';
import { fs } from '../../base/runtime/builtin.js';

/**
 * Opens the terminal of standard input anew where that is possible. Reading `process.stdin` would leave it paused and
 * non-blocking, and the program may want to read it afterwards.
 */
export function openKeyboard(): ReadStream {
  if (process.platform === 'win32' || 'Deno' in globalThis || 'Bun' in globalThis)
    return process.stdin;
  try {
    const { O_RDONLY, O_NOCTTY } = fs().constants;
    const descriptor = fs().openSync('/dev/stdin', O_RDONLY | O_NOCTTY);
    return new (process.getBuiltinModule('node:tty').ReadStream)(descriptor);
  } catch {
    // After `su`, the terminal belongs to another user.
    return process.stdin;
  }
}

/** Closes what `openKeyboard` has opened. */
export function closeKeyboard(keyboard: ReadStream): void {
  if (!('fd' in keyboard) || keyboard.fd !== 0) keyboard.destroy();
}

/** Does what Ctrl+Z does outside raw mode. Readline would stop only this process, and not a script that waits for it. */
export function suspend(keyboard: ReadStream): void {
  keyboard.setRawMode(false);
  process.kill(0, 'SIGTSTP');
  keyboard.setRawMode(true);
}

/** Applies Backspace and Ctrl+U, which readline leaves in the line when `TERM` is `dumb`. */
export function withErasures(line: string): string {
  let kept: string[] = [];
  for (const char of line) {
    if (char === '\x7f' || char === '\b') kept.pop();
    else if (char === '\x15') kept = [];
    else if (char !== '\x1a') kept.push(char);
  }
  return kept.join('');
}
