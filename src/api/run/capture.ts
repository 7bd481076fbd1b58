import type { Writable } from 'node:stream';
import { currentProcess } from '../../base/runtime/builtin.js';
import type { OutputStream } from './streams.js';

/** Makes `end` report that all is written and leave the stream open, as `pipeline` leaves the process's. */
function keepOpen(stream: Writable): void {
  stream.end = (...args: unknown[]): Writable => {
    const callback = args.find((arg) => typeof arg === 'function');
    const [chunk, encoding] = args.filter((arg) => arg !== callback);
    if (chunk !== undefined && chunk !== null) stream.write(chunk, encoding as BufferEncoding);
    if (callback !== undefined) stream.once('finish', callback as () => void);
    queueMicrotask(() => stream.emit('finish'));
    return stream;
  };
}

/** Collects what would be written to one stream of the process. */
export class Capture {
  text = '';
  private output: OutputStream | undefined;
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  /** Adds a text, or bytes, which may end in the middle of a character. */
  write(chunk: string | Uint8Array): void {
    this.text += typeof chunk === 'string' ? chunk : this.decoder.decode(chunk, { stream: true });
  }

  /** The stream for a command. Where Node's streams are missing, it only has `write`. */
  get stream(): OutputStream {
    return (this.output ??= (this.newWritable() ?? this) as OutputStream);
  }

  private newWritable(): object | undefined {
    const streams = currentProcess()?.getBuiltinModule?.('node:stream');
    if (streams === undefined) return undefined;
    const writable = new streams.Writable({
      autoDestroy: false,
      write: (chunk: Uint8Array, _encoding, done): void => {
        this.write(chunk);
        done();
      },
    });
    keepOpen(writable);
    return writable;
  }
}
