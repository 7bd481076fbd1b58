// The streams that a command writes to.

import { currentProcess } from '../../base/runtime/builtin.js';

/** The type of the process's two streams, where the program has Node's types. */
export type OutputStream = typeof globalThis extends {
  process: { stdout: infer Out; stderr: infer Err };
}
  ? Out | Err
  : { write(text: string): unknown };

/** Gives one of the two streams. It is called only when a command reads that stream. */
export type Streams = (name: 'stdout' | 'stderr') => OutputStream;

/** A stream of the process. A runtime without them has the console. */
export function processStream(name: 'stdout' | 'stderr'): OutputStream {
  const method = name === 'stdout' ? 'log' : 'error';
  const write = (text: string): void => console[method](text.replace(/\n$/, ''));
  return currentProcess()?.[name] ?? ({ write } as OutputStream);
}
