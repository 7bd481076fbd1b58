import type { Warning } from '../../base/errors/issue.js';
import { fs } from '../../base/runtime/builtin.js';
import { incidentalVariableIn, variableIn } from '../../base/runtime/environment.js';
import { lookFor, warningLine, type Look } from '../../output/help/look.js';

const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 } as const;

type TextVariables = Readonly<Record<string, string | undefined>>;

type Stream = 'stdout' | 'stderr';

/**
 * Whether a stream is a terminal. Pipes and files are ruled out first, because `node:tty` is slow
 * to load.
 */
export function isTerminalStream(stream: keyof typeof DESCRIPTORS): boolean {
  try {
    const stats = fs().fstatSync(DESCRIPTORS[stream]);
    if (stats.isFIFO() || stats.isSocket() || stats.isFile()) return false;
  } catch {
    // The stream may be closed, which `isatty` below handles.
  }
  return process.getBuiltinModule('node:tty').isatty(DESCRIPTORS[stream]);
}

/** The width and colour that suit a stream. */
export function lookOf(stream: Stream, overrides: TextVariables | undefined): Look {
  const terminal = isTerminalStream(stream) ? process[stream] : undefined;
  const holderOf = (name: string): TextVariables =>
    overrides !== undefined && overrides !== process.env && name in overrides
      ? overrides
      : process.env;
  // Deno lets every program read these two.
  const [FORCE_COLOR, NO_COLOR] = ['FORCE_COLOR', 'NO_COLOR'].map((name) =>
    variableIn(holderOf(name), name),
  );
  const [TERM, COLUMNS] = ['TERM', 'COLUMNS'].map((name) =>
    incidentalVariableIn(holderOf(name), name),
  );
  return lookFor({ FORCE_COLOR, NO_COLOR, TERM, COLUMNS }, terminal);
}

/**
 * Writes all of the text synchronously, and returns the system's error code if that fails.
 * `process.stdout.write` would lose the end of the text if the process exits while a pipe is full.
 */
function writeWhole(stream: Stream, text: string): string | undefined {
  // A Windows console needs the stream's own translation of colours and of UTF-8.
  if (process.platform === 'win32') return void process[stream].write(text);
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length;) {
    try {
      at += fs().writeSync(DESCRIPTORS[stream], bytes, at);
    } catch (error) {
      const { code = 'EIO' } = error as { code?: string };
      // It is not a failure if the reader has closed the pipe, as `| head` does.
      if (code === 'EPIPE' || code === 'ECONNRESET') return undefined;
      if (code !== 'EAGAIN') return code;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
  return undefined;
}

/** Prints what a run was asked for, and gives the status to exit with: 1 if it could not be written. */
function printResult(text: string): number {
  const failure = writeWhole('stdout', text);
  if (failure === undefined) return 0;
  const reason = failure === 'ENOSPC' ? 'the device is full' : `the system reports ${failure}`;
  writeWhole('stderr', `error: cannot write to standard output: ${reason}\n`);
  return 1;
}

/** Prints a warning on stderr. */
export function printWarning({ message }: Warning, env: TextVariables | undefined): void {
  writeWhole('stderr', warningLine(lookOf('stderr', env), message));
}

/** Prints the text that a bind was asked for, and ends the process. */
export function exitWithText(text: string): never {
  return process.exit(printResult(text));
}

/** Prints an error, and ends the process. */
export function exitWithError(text: string, status: number): never {
  writeWhole('stderr', text);
  return process.exit(status);
}
