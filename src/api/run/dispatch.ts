import { SIGNAL, checkOptions } from '../../base/options/rules.js';
import { configAt, type Built } from '../../draft/built.js';
import { throwMistake } from '../../spec/mistake.js';
import { provenanceOf } from '../../stages/freeze/provenance.js';
import type { Signal } from '../../stages/read/providers/provider.js';
import type { Bound } from '../../types/bound.js';
import { processStream, type Streams, type OutputStream } from './streams.js';

/** What `run` and `around` are told. */
export interface RunContext {
  /** The config of a class: that of a command from the root to the deepest, or one nested in them. */
  readonly get: <T extends object>(Class: abstract new (...args: never[]) => T) => Bound<T>;
  /** Aborts when the command should stop. Under `run`, reading it is what makes SIGINT and SIGTERM abort it. */
  readonly signal: Signal;
  /** Where to write results: the process's stream, or under `tryRun` one that collects the text. */
  readonly stdout: OutputStream;
  /** The same for errors and progress. */
  readonly stderr: OutputStream;
}

/** The status to exit with, or nothing for 0. */
type Status = number | void | PromiseLike<number | void>;

/** A command that `dispatch` can run. Without `object`, the compiler would refuse a class with neither method. */
export type Runnable = object & {
  /** Does the work of the deepest command. */
  run?(context: RunContext): Status;
  /** Wraps the work of this command and of all below it. `next` does that work, and gives its status. */
  around?(next: () => Promise<number>, context: RunContext): Status;
};

/** The options of `dispatch`. */
export interface DispatchOptions {
  /** What the commands get as their `signal`. The default never aborts. */
  readonly signal?: Signal | undefined;
}

function getterOf(built: Built): RunContext['get'] {
  const { sections } = built.draft.plan;
  const configs = [...sections.keys()].flatMap((path) => configAt(built, path) ?? []);
  return (Class) => {
    // Commands may share a base class, or extend their parent.
    const found =
      configs.findLast((config) => config.constructor === Class) ??
      configs.findLast((config) => config instanceof Class);
    if (found !== undefined) return found as never;
    const names = new Set(configs.map((config) => config.constructor.name));
    throw new TypeError(`get: this run has no ${Class.name}, only ${[...names].join(', ')}`);
  };
}

const statusOr = (result: unknown, otherwise: number): number =>
  typeof result === 'number' ? result : otherwise;

/** The promise that `next` returns. It notices a handler, and `await` attaches one because it is no plain promise. */
class NextPromise extends Promise<number> {
  declare isHandled?: boolean;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  // oxlint-disable-next-line unicorn/no-thenable -- It is a promise.
  override then<A = number, B = never>(
    onStatus?: ((status: number) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.isHandled = true;
    return super.then(onStatus, onError);
  }
}

/** Runs `inner` inside a command's `around`. One that returns nothing passes on the status of `inner`. */
async function runAround(
  command: Runnable,
  inner: () => Promise<number>,
  context: RunContext,
): Promise<number> {
  let status = 0;
  const started: NextPromise[] = [];
  const next = (): Promise<number> => {
    const work = new NextPromise((resolve) => resolve(inner().then((result) => (status = result))));
    // An early failure is no unhandled rejection, as it is awaited below if `around` never looks at it.
    void Promise.prototype.then.call(work, undefined, () => undefined);
    started.push(work);
    return work;
  };
  let result: unknown;
  try {
    result = await command.around?.(next, context);
  } finally {
    // An `around` that forgot to wait must not end the run before its work, or lose that work's error.
    for (const work of started) if (!work.isHandled) await work;
  }
  return statusOr(result, status);
}

/** Dispatches a config. `signalOf` is called whenever a command reads its signal. */
export async function dispatchWith(
  config: object,
  signalOf: () => Signal,
  streams: Streams,
): Promise<number> {
  const { built } = provenanceOf('dispatch', config);
  const { chain, command: last } = built.draft.plan;
  const commands: Runnable[] = chain.flatMap(({ own }) => configAt(built, own.path) ?? []);
  const deepest = commands.at(-1);
  if (typeof deepest?.run !== 'function')
    throwMistake(
      last.class.name,
      `the command "${last.path.join(' ')}" cannot run; give its class a run method`,
    );
  const context: RunContext = Object.freeze({
    get: getterOf(built),
    get signal() {
      return signalOf();
    },
    get stdout() {
      return streams('stdout');
    },
    get stderr() {
      return streams('stderr');
    },
  });
  let work = async (): Promise<number> => statusOr(await deepest.run?.(context), 0);
  for (const command of commands.toReversed()) {
    const inner = work;
    if (typeof command.around === 'function') work = () => runAround(command, inner, context);
  }
  return work();
}

/** Calls `run` on the deepest command, inside the `around` of each from the root down. Gives the number returned, or 0. */
export async function dispatch(config: object, options?: DispatchOptions): Promise<number> {
  checkOptions('dispatch', options, { signal: SIGNAL });
  let signal = options?.signal;
  return dispatchWith(config, () => (signal ??= new AbortController().signal), processStream);
}
