import { messageOf } from '../../base/errors/fault.js';
import { BOOLEAN, FUNCTION, checkOptions, type OptionRules } from '../../base/options/rules.js';
import { currentProcess, unref } from '../../base/runtime/builtin.js';
import type { Built } from '../../draft/built.js';
import type { Draft } from '../../draft/draft.js';
import { warningsOf } from '../../output/wording/issues.js';
import { errorOf } from '../../output/wording/message.js';
import { provenanceOf } from '../../stages/freeze/provenance.js';
import { isLateAnswer } from '../async/waiter.js';
import { changedPaths } from './changes.js';
import { withoutSecrets } from './errors.js';
import { isWorthRetrying, signatureOf } from './failures.js';
import { FileWatcher } from './files.js';
import { withOriginsOf } from './origins.js';
import { rebinderOf, type Rebind } from './rebind.js';

/** The options of `watch`. */
export interface WatchOptions<T> {
  /** Hears of each new config, with the dotted paths of the fields that changed. */
  readonly onChange?: ((next: T, previous: T, changed: readonly string[]) => unknown) | undefined;
  /** Hears once of a bad edit, a failing provider or an `onChange` that throws. The default is a process warning. */
  readonly onError?: ((error: Error) => unknown) | undefined;
  /** Also binds again every so many milliseconds, which asks the providers. */
  readonly every?: number | undefined;
  /** An optional file that is gone or emptied stops counting, unless it gave a secret. Otherwise that is a bad edit. */
  readonly allowRemoval?: boolean | undefined;
}

/** A config that follows its sources. */
export interface Watched<T> {
  /** The last good config. It never changes in place. */
  readonly current: T;
  /** Binds again now, and resolves to `current`. A failure goes to `onError`. */
  readonly reload: () => Promise<T>;
  /** Stops watching. No callback runs after it. */
  readonly close: () => void;
}

const FIRST_RETRY_MS = 1000;
const LONGEST_WAIT_MS = 30_000;

const RULES: OptionRules = {
  onChange: FUNCTION,
  onError: FUNCTION,
  allowRemoval: BOOLEAN,
  every: [
    'a number of milliseconds above 0',
    (value) => typeof value === 'number' && value > 0 && value < 2 ** 31,
  ],
};

/** Calls a callback, and passes on what it throws or rejects with. */
function guarded(callback: () => unknown, onFailure: (error: unknown) => void): void {
  void new Promise((resolve) => resolve(callback())).catch(onFailure);
}

function emitWarning(message: string): void {
  const host = currentProcess();
  if (host?.emitWarning === undefined) console.warn(message);
  else host.emitWarning(message, { code: 'OPTBIND_RELOAD' });
}

class Watch<T> {
  private readonly rebind: Rebind;
  private readonly files = new FileWatcher((isRepeat) => this.onFilesChanged(isRepeat));
  private readonly closing = new AbortController();
  private readonly timer: NodeJS.Timeout | undefined;
  private running: Promise<void> | undefined;
  private queued: Promise<void> | undefined;
  private retry: NodeJS.Timeout | undefined;
  private retries = 0;
  private lastFailure: string | undefined;
  private heard: ReadonlySet<string>;

  constructor(
    public good: Built,
    private readonly options: WatchOptions<T>,
  ) {
    this.rebind = rebinderOf(good, options.allowRemoval === true);
    this.heard = new Set(warningsOf(good.draft).map(({ message }) => message));
    this.files.follow(good.draft.session.files.seen);
    if (options.every !== undefined)
      this.timer = unref(setInterval(() => this.reloadIfIdle(), options.every));
  }

  close(): void {
    this.closing.abort();
    this.files.follow();
    clearInterval(this.timer);
    clearTimeout(this.retry);
  }

  /** A reload that is running may have read its sources already, so one more follows it, for all who ask meanwhile. */
  reload(): Promise<void> {
    if (this.running === undefined)
      return (this.running = this.bindAgain().finally(() => (this.running = undefined)));
    this.queued ??= this.running.then(() => {
      this.queued = undefined;
      return this.reload();
    });
    return this.queued;
  }

  private reloadIfIdle(): void {
    if (this.running === undefined && !this.files.hasNews()) void this.reload();
  }

  /** An edit that failed because a store was down, or a path was not there yet, must not wait for the next edit. */
  private retryLater(): void {
    if (this.options.every !== undefined) return;
    const delay = Math.min(FIRST_RETRY_MS * 2 ** this.retries++, LONGEST_WAIT_MS);
    this.retry = unref(setTimeout(() => this.reloadIfIdle(), delay));
  }

  /** Another bad edit is news, even where its error reads the same. */
  private hearOfEdit(): void {
    [this.lastFailure, this.retries] = [undefined, 0];
  }

  private onFilesChanged(isRepeat: boolean): boolean {
    if (this.running !== undefined) return false;
    if (!isRepeat) this.hearOfEdit();
    void this.reload();
    return true;
  }

  private async bindAgain(): Promise<void> {
    const { signal } = this.closing;
    clearTimeout(this.retry);
    try {
      const { draft, built } = await this.rebind(this.good, {
        signal,
        isBackground: true,
        callTimeout: LONGEST_WAIT_MS,
      });
      if (signal.aborted) return;
      const { seen } = draft.session.files;
      if (this.files.differsFrom(seen)) this.hearOfEdit();
      this.files.follow(seen);
      if (built !== undefined && !draft.hasIssues) return this.accept(built);
      if (isWorthRetrying(draft)) this.retryLater();
      this.fail(errorOf(draft, undefined), signatureOf(draft));
    } catch (error) {
      if (signal.aborted) return;
      if (isLateAnswer(error)) this.retryLater();
      this.fail(withoutSecrets(error, [this.good]), messageOf(error));
    }
  }

  private accept(next: Built): void {
    this.passOnNewWarnings(next.draft);
    this.retries = 0;
    this.lastFailure = undefined;
    const previous = this.good;
    const changed = Object.freeze(changedPaths(previous, next));
    if (changed.length === 0) {
      this.good = withOriginsOf(next, previous);
      return;
    }
    this.good = next;
    guarded(
      () => this.options.onChange?.(next.config as T, previous.config as T, changed),
      (error) => this.report(withoutSecrets(error, [next, previous])),
    );
  }

  private passOnNewWarnings(draft: Draft): void {
    const warnings = warningsOf(draft);
    for (const warning of warnings)
      if (!this.heard.has(warning.message)) draft.options.onWarning?.(warning);
    this.heard = new Set(warnings.map(({ message }) => message));
  }

  private fail(error: Error, signature: string): void {
    if (signature !== this.lastFailure) this.report(error);
    this.lastFailure = signature;
  }

  private report(error: Error): void {
    const { onError } = this.options;
    const warn = (failure: unknown): void =>
      emitWarning(withoutSecrets(failure, [this.good]).message);
    if (this.closing.signal.aborted) return;
    if (onError === undefined) warn(error);
    else guarded(() => onError(error), warn);
  }
}

/** Binds a config's input again whenever a file changes that it read or looked for. It keeps no process alive. */
export function watch<T extends object>(config: T, options?: WatchOptions<T>): Watched<T> {
  checkOptions('watch', options, RULES);
  const { built } = provenanceOf('watch', config);
  if (built.config !== config)
    throw new TypeError('watch takes the root config, not one that is nested in it');
  const watching = new Watch(built, options ?? {});
  return Object.freeze({
    get current(): T {
      return watching.good.config as T;
    },
    async reload(): Promise<T> {
      // No reload keeps the process alive by itself, and somebody waits for this one.
      const hold = setInterval(() => {}, LONGEST_WAIT_MS);
      await watching.reload().finally(() => clearInterval(hold));
      return watching.good.config as T;
    },
    close: () => watching.close(),
  });
}
