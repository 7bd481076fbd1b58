import type { AsyncLocalStorage } from 'node:async_hooks';
import { messageOf } from '../../base/errors/fault.js';
import { asyncHooks, unref } from '../../base/runtime/builtin.js';
import { isPromise } from '../../base/values/promises.js';
import type { FileLog } from '../../files/log.js';
import type { Signal } from '../../stages/read/providers/provider.js';
import type { Answer, UserCall, Waiter } from '../../types/context.js';
import type { Called, Calls } from './answers.js';

/** How an asynchronous bind is to be run. */
export interface WaitOptions {
  /** The pipes that an earlier try of the same input has read. */
  readonly pipes: FileLog['pipes'];
  readonly signal?: Signal;
  /** It must not keep the process alive. */
  readonly isBackground?: boolean;
  /** How many milliseconds the loaders, types and validators may take. */
  readonly callTimeout?: number;
  /** The values of the config that it is to replace, whose secrets an error must not show. */
  readonly earlierValues?: readonly unknown[];
}

class LateAnswer extends Error {}

/** Whether a bind failed because a loader, a type or a validator outlasted its `callTimeout`. */
export function isLateAnswer(error: unknown): boolean {
  return error instanceof LateAnswer;
}

/** Returns a promise that settles as `work` does, or rejects if the signal aborts first. */
export function unlessAborted<T>(work: Promise<T>, signal: Signal | undefined): Promise<T> {
  if (signal === undefined) return work;
  return new Promise((resolve, reject) => {
    const cancel = (): void => reject(signal.reason);
    if (signal.aborted) cancel();
    signal.addEventListener('abort', cancel);
    // A signal may outlive many binds, and must not gather their listeners.
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', cancel));
  });
}

/**
 * Lets the synchronous stages serve an asynchronous bind. It remembers what each of the user's functions
 * has answered, so a stage that met a promise can simply run again once that has settled.
 */
export class PromiseWaiter implements Waiter {
  waits = 0;
  readonly isBackground: boolean;
  readonly earlierValues: readonly unknown[];
  private readonly signal: Signal | undefined;
  private readonly callTimeout: number | undefined;
  readonly awaited = new Set<object>();
  readonly providers = new Map<string, boolean>();
  readonly called: Calls = new Map();
  private openCalls: Promise<unknown>[] = [];
  /** The files whose loaders have not answered yet. */
  private readonly loading = new Set<string>();
  private openWork: Promise<unknown>[] = [];
  /**
   * Tracks which of several concurrent validators is reading a field. It is made only when a field
   * has failed.
   */
  private running: AsyncLocalStorage<Called> | undefined;
  /**
   * The calls that could not be tracked, because the runtime has no `AsyncLocalStorage`. A read of
   * a failed field is then blamed on all of them that are still running.
   */
  private readonly untracked: Called[] = [];

  constructor({ signal, isBackground = false, earlierValues = [], callTimeout }: WaitOptions) {
    this.callTimeout = callTimeout;
    this.signal = signal;
    this.isBackground = isBackground;
    this.earlierValues = earlierValues;
  }

  call(call: UserCall): Answer | undefined {
    const byKey = this.called.get(call.of) ?? new Map<string, Called>();
    this.called.set(call.of, byKey);
    const called = byKey.get(call.key) ?? this.start(call);
    byKey.set(call.key, called);
    if (called.answer !== undefined)
      return { ...called.answer, hasReadFailedField: called.hasReadFailedField };
    this.waits++;
    return undefined;
  }

  /** Drops what a function has answered, as its next call is about another value. */
  forget(of: object): void {
    this.called.delete(of);
  }

  private start({ of, run, mayReadFailedField, file }: UserCall): Called {
    const called: Called = { answer: undefined, hasReadFailedField: false };
    const succeed = (result: unknown): void => void (called.answer = { result });
    const fail = (error: unknown): void => void (called.answer = { thrown: messageOf(error) });
    try {
      const result = mayReadFailedField ? this.runTracked(called, run) : run();
      if (!isPromise(result)) succeed(result);
      else {
        this.awaited.add(of);
        const settling = Promise.resolve(result).then(succeed, fail);
        this.openCalls.push(file === undefined ? settling : this.whileLoading(file, settling));
      }
    } catch (error) {
      fail(error);
    }
    return called;
  }

  private async whileLoading(file: string, settling: Promise<void>): Promise<void> {
    this.loading.add(file);
    await settling;
    this.loading.delete(file);
  }

  private lateAnswer(): LateAnswer {
    const [file] = this.loading;
    const callee = file === undefined ? 'a type or a validator' : `the loader for ${file}`;
    return new LateAnswer(`${callee} gave no answer in ${this.callTimeout} ms`);
  }

  private runTracked(called: Called, run: () => unknown): unknown {
    const Storage = asyncHooks()?.AsyncLocalStorage;
    if (Storage === undefined) {
      this.untracked.push(called);
      return run();
    }
    this.running ??= new Storage();
    return this.running.run(called, run);
  }

  noteFailedRead(): void {
    const called = this.running?.getStore();
    if (called !== undefined) called.hasReadFailedField = true;
    for (const each of this.untracked) each.hasReadFailedField ||= each.answer === undefined;
  }

  waitFor(work: Promise<unknown>): void {
    // Its failure is passed on by `all`, unless the bind has been cancelled before that.
    work.catch(() => undefined);
    this.openWork.push(work);
    this.waits++;
  }

  async settleCalls(): Promise<void> {
    const open = this.openCalls;
    this.openCalls = [];
    const { callTimeout } = this;
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise((_resolve, reject) => {
      if (callTimeout === undefined || open.length === 0) return;
      timer = unref(setTimeout(() => reject(this.lateAnswer()), callTimeout));
    });
    await this.unlessCancelled(Promise.race([Promise.all(open), late])).finally(() =>
      clearTimeout(timer),
    );
  }

  /** Waits for all that has been started. */
  async all(): Promise<void> {
    await this.unlessCancelled(Promise.all(this.openWork.splice(0)));
    await this.settleCalls();
  }

  unlessCancelled<T>(work: Promise<T>): Promise<T> {
    return unlessAborted(work, this.signal);
  }

  /** Disables the `AsyncLocalStorage`, which would otherwise slow every promise in the process. */
  close(): void {
    try {
      this.running?.disable();
    } catch {
      // In a Worker, `disable` throws, and is not needed.
    }
  }
}
