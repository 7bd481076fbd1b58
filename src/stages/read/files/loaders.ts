// Calls the program's own loader for a file. What it gives is read as a provider's result is.

import { Parsed, type Members } from '../../../base/entries/parsed.js';
import { membersOf, type Pair } from '../../../base/entries/raw.js';
import { Fault } from '../../../base/errors/fault.js';
import type { Loader } from '../../../base/options/bind-options.js';
import { nodePath } from '../../../base/runtime/builtin.js';
import { discardIfPromise, isPromise } from '../../../base/values/promises.js';
import { isObject } from '../../../base/values/shape.js';
import type { Steps } from '../../../base/values/steps.js';
import type { Draft } from '../../../draft/draft.js';
import { keysUnder } from '../../../files/formats/format.js';
import { realPathOf } from '../../../files/links.js';
import { throwMistake } from '../../../spec/mistake.js';
import { pairsOf } from '../providers/result.js';
import { fileFault } from './layer.js';

type Loaded = { readonly values: unknown } | { readonly error: unknown };

function* callLoader(draft: Draft, loader: Loader, file: Parameters<Loader>[0]): Steps<Loaded> {
  let values: unknown;
  try {
    values = loader(Object.freeze(file));
  } catch (error) {
    return { error };
  }
  if (!isPromise(values)) return { values };
  const { waiter } = draft;
  if (waiter === undefined) {
    discardIfPromise(values);
    const mistake = `the loader for ${nodePath().basename(file.path)} returned a promise; use bindAsync, bindOrExitAsync or run, or make it synchronous`;
    return throwMistake(draft.plan.top.command.class.name, mistake);
  }
  const settling = Promise.resolve(values).then(
    (result): Loaded => ({ values: result }),
    (error: unknown): Loaded => ({ error }),
  );
  // As a call of the waiter's, it has a reload's time limit and is cancelled with the bind.
  const call = { of: loader, key: file.path, run: () => settling };
  waiter.call(call);
  yield waiter.settleCalls();
  return waiter.call(call)?.result as Loaded;
}

function pairsOfLoaded(loaded: Loaded): readonly Pair[] {
  if ('error' in loaded) throw fileFault({ kind: 'loader-threw', error: loaded.error });
  let pairs: readonly Pair[] | undefined;
  try {
    pairs = isObject(loaded.values) ? pairsOf(loaded.values) : undefined;
  } catch (error) {
    // A getter of the result has thrown, or it is nested too deep.
    throw error instanceof Fault ? error : fileFault({ kind: 'loader-threw', error });
  }
  if (pairs !== undefined) return pairs;
  throw fileFault({ kind: 'loader-gave', values: loaded.values });
}

/** The keys that a loader makes of a file, or those of its section `key`; nothing if it has none. Throws a `Fault`. */
export function* loadFile(
  draft: Draft,
  loader: Loader,
  file: Parameters<Loader>[0],
  key: string | undefined,
): Steps<readonly Pair[] | undefined> {
  const { configFiles } = draft.session;
  const real = realPathOf(file.path);
  if (!configFiles.loaded.has(real) && draft.call.isDryRun) return [];
  const pairs =
    configFiles.loaded.get(real) ?? pairsOfLoaded(yield* callLoader(draft, loader, file));
  configFiles.loaded.set(real, pairs);
  if (key === undefined) return file.text.trim() === '' && pairs.length === 0 ? undefined : pairs;
  const members = membersOf(keysUnder(new Parsed(new Map(pairs) as Members, 0), key));
  return members && ([...members] as Pair[]);
}
