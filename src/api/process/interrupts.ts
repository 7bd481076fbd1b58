import { isObject } from '../../base/values/shape.js';
import type { Signal } from '../../stages/read/providers/provider.js';

/** As in a shell: 128 and the number of the signal. */
const STATUSES = { SIGINT: 130, SIGTERM: 143, SIGPIPE: 141 } as const;

type Cause = keyof typeof STATUSES;

const MAX_CAUSES = 16;
const GRACE_MS = 2000;

/**
 * Turns the process's signals into an `AbortSignal`. It handles SIGINT and SIGTERM only after a
 * command has read `signal`.
 */
export class Interrupts {
  private controller: AbortController | undefined;
  private cause: Cause | undefined;
  private isInterrupted = false;
  private hasReturned = false;
  private isListening = false;
  private readerLeftAt: number | undefined;

  constructor(private readonly outer: Signal | undefined) {
    // These listeners are never removed, because a last write may fail after the command has
    // returned.
    for (const stream of [process.stdout, process.stderr]) {
      stream.on('error', (error: NodeJS.ErrnoException) => {
        if (error.code !== 'EPIPE') throw error;
        this.onReaderGone();
      });
    }
  }

  /**
   * The signal for the command. Until it is first read, SIGINT and SIGTERM end the process as
   * usual.
   */
  get signal(): Signal {
    if (this.controller !== undefined) return this.controller.signal;
    this.controller = new AbortController();
    if (this.cause !== undefined) this.abort(this.cause);
    if (this.outer?.aborted) this.onOuterAbort();
    if (this.hasReturned) this.listenOnceHeeded(this.controller.signal);
    else this.listen();
    return this.controller.signal;
  }

  /**
   * Returns the exit status for an error that a signal caused, or `undefined` for any other error.
   */
  statusFor(error: unknown): number | undefined {
    const reason: unknown = this.controller?.signal.reason;
    let link = error;
    for (let depth = 0; depth < MAX_CAUSES && isObject(link); depth++, link = link.cause) {
      const isAbort = link === reason || link.name === 'AbortError';
      const isBrokenPipe = link.code === 'EPIPE' && this.cause === 'SIGPIPE';
      if (isAbort || isBrokenPipe) return this.cause && STATUSES[this.cause];
    }
    return undefined;
  }

  /**
   * Notes that the command has returned. From now on SIGINT and SIGTERM are handled only if
   * something that it left running, such as a server, listens for the abort.
   */
  afterReturn(): void {
    this.hasReturned = true;
    if (this.controller === undefined) return;
    if (!this.isHeeded()) this.stopListening();
    this.listenOnceHeeded(this.controller.signal);
  }

  private isHeeded(): boolean {
    const signal = this.controller?.signal;
    return (
      signal !== undefined &&
      process.getBuiltinModule('node:events').getEventListeners(signal, 'abort').length > 0
    );
  }

  /**
   * Starts to handle signals as soon as a listener is added to `signal`. A server may add its
   * listener only once it is up, which is after the command has returned.
   */
  private listenOnceHeeded(signal: AbortSignal): void {
    const value: AbortSignal['addEventListener'] = (
      ...args: Parameters<AbortSignal['addEventListener']>
    ) => {
      this.listen();
      AbortSignal.prototype.addEventListener.apply(signal, args);
    };
    Object.defineProperty(signal, 'addEventListener', {
      value,
      configurable: true,
      writable: true,
    });
  }

  private listen(): void {
    if (this.isListening) return;
    this.isListening = true;
    this.outer?.addEventListener('abort', this.onOuterAbort);
    process.on('SIGINT', this.onSignal).on('SIGTERM', this.onSignal);
  }

  private stopListening(): void {
    this.isListening = false;
    this.outer?.removeEventListener('abort', this.onOuterAbort);
    process.off('SIGINT', this.onSignal).off('SIGTERM', this.onSignal);
  }

  /**
   * Stops handling signals, and raises this one again unless the program has its own listener for
   * it.
   */
  private passOn(name: Cause): void {
    this.stopListening();
    if (process.listenerCount(name) === 0) process.kill(process.pid, name);
  }

  private abort(cause: Cause): void {
    this.cause ??= cause;
    this.controller?.abort(new DOMException(`stopped by ${cause}`, 'AbortError'));
  }

  /**
   * Handles a broken pipe on stdout or stderr by aborting the signal. If the command has never read
   * the signal, and a write still fails after `GRACE_MS`, it ends the process.
   */
  private onReaderGone(): void {
    this.abort('SIGPIPE');
    this.readerLeftAt ??= Date.now();
    if (this.controller === undefined && Date.now() - this.readerLeftAt > GRACE_MS)
      process.exit(STATUSES.SIGPIPE);
  }

  private readonly onOuterAbort = (): void => this.controller?.abort(this.outer?.reason);

  private readonly onSignal = (name: NodeJS.Signals): void => {
    const cause = name as Cause;
    if (this.hasReturned && !this.isInterrupted && !this.isHeeded()) return this.passOn(cause);
    if (this.isInterrupted) process.exit(STATUSES[cause]);
    this.isInterrupted = true;
    this.abort(cause);
  };
}
