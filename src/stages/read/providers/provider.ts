import type { BindOptions } from '../../../base/options/bind-options.js';
import type { FieldSpec } from '../../../spec/spec.js';

/** The `AbortSignal` class, whether the program's types are Node's or the browser's. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer S } } ? S : never;

/** What a provider is told. */
export interface ProviderRequest {
  /** The leaf fields of the chosen commands that this provider could still change. */
  readonly fields: readonly FieldSpec[];
  /** The converted value of the field at a dotted path, from the sources read so far, or its default. */
  readonly get: <T = string>(path: string) => T;
  /** Aborts when the provider has failed or outlasted its `timeout`, or the bind is cancelled. */
  readonly signal: Signal;
}

/** A source that takes time, such as a secret manager. */
export interface Provider {
  /** What errors, `sourceOf` and `explain` call it. */
  readonly name: string;
  /** How many milliseconds it may take. The default is 30,000. */
  readonly timeout?: number | undefined;
  /** Its store holds only texts. Each is read as a mounted file is, so that it can spell a list, a map or `null`. */
  readonly text?: boolean | undefined;
  /** Gives values by key or by the `path` of their fields: an object, or any iterable of `[key, value]`. */
  load(request: ProviderRequest): object | Promise<object>;
}

/** What an asynchronous bind takes beside the options of a synchronous one. */
export interface AsyncOptions {
  /** They rank above files and below `.env` files, and a later one wins. */
  readonly providers?: readonly Provider[] | undefined;
  /** Cancels the bind, which then rejects with the signal's reason. */
  readonly signal?: Signal | undefined;
}

/** The options of `bindAsync`. */
export interface BindAsyncOptions extends BindOptions, AsyncOptions {}
