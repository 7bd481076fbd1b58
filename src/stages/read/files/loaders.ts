// Calls the program's own loader for a file. What it gives is read as a provider's result is.

import { Parsed, type Members } from '../../../base/entries/parsed.js';
import { membersOf, type Pair } from '../../../base/entries/raw.js';
import { Fault, messageOf } from '../../../base/errors/fault.js';
import type { Loader } from '../../../base/options/bind-options.js';
import { nodePath } from '../../../base/runtime/builtin.js';
import { excerpt } from '../../../base/text/quote.js';
import { discardIfPromise, isPromise } from '../../../base/values/promises.js';
import { isList, isObject } from '../../../base/values/shape.js';
import type { Steps } from '../../../base/values/steps.js';
import type { Draft } from '../../../draft/draft.js';
import { keysUnder } from '../../../files/formats/format.js';
import { realPathOf } from '../../../files/regular.js';
import { throwMistake } from '../../../spec/mistake.js';
import { pairsOf } from '../providers/result.js';

type Loaded = { readonly values: unknown } | { readonly error: unknown };

/** A loader's error may quote the file, so with a secret about only its name is shown. */
function faultOfThrown(error: unknown): Fault {
  const { name } = Object(error) as { name?: unknown };
  const kind = typeof name === 'string' && /^\w{1,60}$/.test(name) ? name : 'an error';
  const fault = new Fault(
    'unreadable-file',
    `its loader threw ${kind}, whose message is hidden, as it may show a secret`,
  );
  fault.messageWithQuote = `its loader threw ${kind}: ${excerpt(messageOf(error).replace(/\s*\n\s*/g, ' '), 500)}`;
  return fault;
}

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
  if ('error' in loaded) throw faultOfThrown(loaded.error);
  let pairs: readonly Pair[] | undefined;
  try {
    pairs = isObject(loaded.values) ? pairsOf(loaded.values) : undefined;
  } catch (error) {
    // A getter of the result has thrown, or it is nested too deep.
    throw error instanceof Fault ? error : faultOfThrown(error);
  }
  if (pairs !== undefined) return pairs;
  const given = isList(loaded.values)
    ? 'a list'
    : loaded.values === null
      ? 'null'
      : typeof loaded.values;
  throw new Fault(
    'unreadable-file',
    `its loader must give an object of keys and values, but gave ${given}`,
  );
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
