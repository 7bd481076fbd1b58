import { PLAIN, type Look } from '../output/look.js';
import { fs } from '../values/builtin.js';

const DESCRIPTORS = { stdout: 1, stderr: 2 } as const;

type Stream = keyof typeof DESCRIPTORS;

/** Lines longer than this are hard to read, however wide the terminal. */
const WIDEST = 100;

/** The width and colour that suit a stream. As in Node itself, `FORCE_COLOR` wins over `NO_COLOR`. */
export function lookOf(
  stream: Stream,
  overrides: Readonly<Record<string, string | undefined>> | undefined,
): Look {
  const isTerminal = process.getBuiltinModule('node:tty').isatty(DESCRIPTORS[stream]);
  const columns = isTerminal ? process[stream].columns : undefined;
  const { FORCE_COLOR, NO_COLOR, TERM, COLUMNS } = { ...process.env, ...overrides };
  const isForced = FORCE_COLOR ? FORCE_COLOR !== '0' && FORCE_COLOR !== 'false' : undefined;
  const width = Number.parseInt(COLUMNS ?? '', 10) || columns || PLAIN.width;
  return {
    width: Math.min(width, WIDEST),
    color: isForced ?? (!NO_COLOR && isTerminal && TERM !== 'dumb'),
  };
}

/** Writes all of the text before returning. `process.stdout` would lose its end to a full pipe at exit. */
export function writeWhole(stream: Stream, text: string): void {
  // A Windows console needs the stream's own translation of colours and of UTF-8.
  if (process.platform === 'win32') return void process[stream].write(text);
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length;) {
    try {
      at += fs().writeSync(DESCRIPTORS[stream], bytes, at);
    } catch (error) {
      // Any other error means that the reader has gone, as after `| head`.
      if ((error as { code?: string }).code !== 'EAGAIN') return;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}
