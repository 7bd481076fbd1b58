// Calls the program's own loader for a file. What it gives is read as a provider's result is.

import { DefinitionError } from '../../../base/errors/errors.js';
import { Fault } from '../../../base/errors/fault.js';
import { MAX_WORDS } from '../../../base/errors/limits.js';
import type { Loader, LoaderOptions } from '../../../base/options/bind-options.js';
import { nodePath } from '../../../base/runtime/builtin.js';
import { quote } from '../../../base/text/quote.js';
import { discardIfPromise, isPromise } from '../../../base/values/promises.js';
import { isObject, tagOf, isPlainRecord, type Properties } from '../../../base/values/shape.js';
import type { Steps } from '../../../base/values/steps.js';
import type { Draft } from '../../../draft/draft.js';
import { isCodeFile, keysIn } from '../../../files/formats/format.js';
import { realPathOf } from '../../../files/links.js';
import { throwMistake } from '../../../spec/mistake.js';
import { findByName } from '../../../spec/plan/names.js';
import { storeTableOf, extraFieldOf } from '../../../spec/plan/spellings.js';
import { isPair } from '../objects/object.js';
import { storedPairsOf } from '../stored.js';
import { fileFault } from './layer.js';

type Loaded =
  { readonly values: unknown } | { readonly error: unknown; readonly isRejection?: true };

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
    (error: unknown): Loaded => ({ error, isRejection: true }),
  );
  // As a call of the waiter's, it has a reload's time limit and is cancelled with the bind.
  const call = { of: loader, key: file.path, file: file.path, run: () => settling };
  waiter.call(call);
  yield waiter.settleCalls();
  return waiter.call(call)?.result as Loaded;
}

/** Whether a JavaScript or TypeScript file has given none of the settings, as it exports them by another name or not at all. */
function lacksDefaultExport(
  { plan, settings }: Draft,
  { path, text }: Parameters<Loader>[0],
  module: Properties,
): boolean {
  if (!isCodeFile(path) || /\bexport\s*(=|default\b)|\bexports\b|\bas\s+default\b/.test(text))
    return false;
  const isModule = module.__esModule === true || tagOf(module) === 'Module';
  const keys = Object.keys(module);
  if (!isModule) return isPlainRecord(module) && keys.length === 0;
  const ownKeys = [settings.extendsKey, plan.profile?.profilesKey];
  // `export const config = {…}` is not meant for a `@ConfigFile` of that name.
  const isWholeConfig = (key: string): boolean =>
    isPlainRecord(module[key]) && plan.configFiles.some(({ name }) => name === key);
  const isSetting = (key: string): boolean =>
    ownKeys.includes(key) ||
    (findByName(storeTableOf(plan), key).targets.length > 0 && !isWholeConfig(key));
  return extraFieldOf(plan, plan.root) === undefined && !keys.some(isSetting);
}

/** What a loader's result holds: a map of its keys, or of those of its section `key`. */
function contentOf(draft: Draft, result: unknown, key: string | undefined): unknown {
  const takesText = draft.settings.extendsKey !== undefined;
  if (typeof result === 'string' && takesText) return keysIn(result, key, true);
  if (!isObject(result)) throw fileFault({ kind: 'loader-gave', values: result });
  const section = key === undefined ? result : keysIn(result, key, takesText);
  if (!isObject(section)) return section;
  const pairs = storedPairsOf(draft.plan, section);
  if (pairs === undefined) throw fileFault({ kind: 'loader-gave', values: result });
  return new Map(pairs);
}

/** An iterable of pairs as a map, which unlike a generator can be read again. Any other result as it is. */
function lasting(result: unknown): unknown {
  if (!isObject(result) || !(Symbol.iterator in result)) return result;
  const pairs = new Map<string, unknown>();
  for (const pair of result as unknown as Iterable<unknown>) {
    if (!isPair(pair) || pairs.size === MAX_WORDS)
      throw fileFault({ kind: 'loader-gave', values: result });
    if (pairs.has(pair[0]))
      throw new Fault('repeated', 'a key is there twice; keep one of them', 0, quote(pair[0]));
    pairs.set(...pair);
  }
  return pairs;
}

/** The keys that a loader makes of a file, or those of its section `key`; an absent value if it has none. Throws a `Fault`. */
export function* loadFile(
  draft: Draft,
  { load, data }: LoaderOptions,
  file: Parameters<Loader>[0],
  key: string | undefined,
): Steps<unknown> {
  const { loaded } = draft.session.configFiles;
  const real = realPathOf(file.path);
  if (!loaded.has(real) && draft.call.isDryRun) return new Map();
  const answer = loaded.has(real)
    ? { values: loaded.get(real) }
    : yield* callLoader(draft, load, file);
  try {
    if ('error' in answer) throw fileFault({ kind: 'loader-threw', ...answer });
    const result = lasting(answer.values);
    loaded.set(real, result);
    if (!data && key === undefined && isObject(result) && lacksDefaultExport(draft, file, result))
      throw fileFault({ kind: 'no-default-export' });
    const content = contentOf(draft, result, key);
    const isBlank = file.text.trim() === '' && content instanceof Map && content.size === 0;
    return isBlank ? undefined : content;
  } catch (error) {
    // A getter of the result may have thrown.
    throw error instanceof Fault || error instanceof DefinitionError
      ? error
      : fileFault({ kind: 'loader-threw', error });
  }
}
