import { rootEntry } from '../../../base/entries/entry.js';
import type { Origin } from '../../../base/entries/origin.js';
import type { Rank } from '../../../base/entries/rank.js';
import { isAbsent, type Pair } from '../../../base/entries/raw.js';
import { unref } from '../../../base/runtime/builtin.js';
import { didYouMean } from '../../../base/text/english.js';
import { suggest } from '../../../base/text/suggest.js';
import type { Draft } from '../../../draft/draft.js';
import type { ProviderFailure } from '../../../draft/findings.js';
import type { Plan } from '../../../spec/plan/plan.js';
import { isInside, isSection } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';
import type { Waiter } from '../../../types/context.js';
import { previewOf, type Preview } from '../../convert/preview.js';
import { storedPairsOf } from '../stored.js';
import { changeableFields } from './open-fields.js';
import type { BindAsyncOptions, Provider, ProviderRequest } from './provider.js';
import { readResult } from './result.js';

const DEFAULT_TIMEOUT = 30_000;

/**
 * Returns the invalid or missing fields that explain why a field has no value: the field itself, or
 * those that it is derived from.
 */
function causesOf(draft: Draft, field: FieldSpec): FieldSpec[] {
  if (isSection(field)) return [];
  const reads = draft.notes?.derivations.get(field)?.reads;
  if (reads !== undefined) return reads.flatMap((read) => causesOf(draft, read));
  if (draft.hasFailed(field)) return [field];
  const isInAbsent = (section: FieldSpec): boolean =>
    section.optional && isInside(field, section.path) && draft.givenEntry(section) === undefined;
  return draft.lacks(field) && !draft.plan.fields.some(isInAbsent) ? [field] : [];
}

/**
 * Remembers a secret value that `get` gave to a provider, so that messages can mask it. The
 * converted value is kept, because it may differ from the text in its source.
 */
function noteGivenSecret(draft: Draft, preview: Draft, field: FieldSpec, value: unknown): void {
  const isSecret = (each: FieldSpec): boolean => each.holdsSecret || preview.isSecret(each);
  if (isSecret(field) || preview.plan.inside(field).some(isSecret))
    draft.session.secrets.values.push(value);
}

/**
 * Makes the `get` function for one provider. It adds to `unusable` the invalid or missing fields
 * that the provider asks for.
 */
function getterOf(draft: Draft, waiter: Waiter, unusable: FieldSpec[]): ProviderRequest['get'] {
  let preview: Preview | undefined;
  return <T>(path: string): T => {
    const { byPath } = draft.plan;
    const field = byPath.get(path);
    if (field === undefined)
      throw new TypeError(
        `get: there is no field "${path}"${didYouMean(suggest(path, byPath.keys()))}`,
      );
    preview ??= previewOf(draft);
    const { waits } = waiter;
    const value = preview.valueOf(field);
    if (waiter.waits > waits && preview.draft.hasFailed(field))
      throw new TypeError(
        `get: ${path} has an asynchronous type, and only a source above the providers is waited for`,
      );
    const isInvalid = !isSection(field) && preview.draft.hasFailed(field);
    unusable.push(...causesOf(preview.draft, field));
    if (isInvalid) throw new TypeError(`get: ${path} has no valid value`);
    noteGivenSecret(draft, preview.draft, field, value);
    return value as T;
  };
}

type Loaded = { readonly pairs: Pair[]; readonly result: unknown } | ProviderFailure;

async function loadPairs(
  plan: Plan,
  provider: Provider,
  request: ProviderRequest,
): Promise<Loaded> {
  try {
    const result: unknown = await provider.load(request);
    const pairs = storedPairsOf(plan, result);
    return pairs === undefined ? { problem: 'bad-result' } : { pairs, result };
  } catch (error) {
    return { problem: 'threw', error };
  }
}

/** Calls a provider, and stops waiting for it once its time is up. */
async function loadInTime(
  plan: Plan,
  provider: Provider,
  request: Omit<ProviderRequest, 'signal'>,
  waiter: Waiter,
): Promise<Loaded> {
  const { timeout = DEFAULT_TIMEOUT } = provider;
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<Loaded>((resolve) => {
    // A longer delay would make the timer fire at once.
    timer = setTimeout(resolve, Math.min(timeout, 2 ** 31 - 1), { problem: 'late', timeout });
    if (waiter.isBackground) unref(timer);
  });
  try {
    const loading = loadPairs(plan, provider, { ...request, signal: controller.signal });
    const loaded = await waiter.unlessCancelled(Promise.race([loading, late]));
    if ('problem' in loaded) controller.abort();
    return loaded;
  } catch (reason) {
    controller.abort(reason);
    throw reason;
  } finally {
    clearTimeout(timer);
  }
}

/** Whether the values that no provider can change any more are all valid. */
async function areSettledValuesValid(draft: Draft, waiter: Waiter, rank: Rank): Promise<boolean> {
  const open = new Set(changeableFields(draft, rank));
  const isSettled = (field: FieldSpec): boolean =>
    !isSection(field) &&
    !open.has(field) &&
    field.derive === undefined &&
    draft.entryOf(field) !== undefined;
  for (;;) {
    const preview = previewOf(draft);
    const { waits } = waiter;
    const settled = draft.plan.fields.filter(isSettled);
    for (const field of settled) preview.valueOf(field);
    if (waiter.waits === waits) return !settled.some((field) => preview.draft.hasFailed(field));
    await waiter.settleCalls();
  }
}

/** Asks one provider. Returns false if it failed, unless it only lacked a field that the call waives. */
async function ask(draft: Draft, waiter: Waiter, provider: Provider, rank: Rank): Promise<boolean> {
  const fields = Object.freeze(changeableFields(draft, rank));
  if (fields.length === 0) return true;
  const origin: Origin = { kind: 'provider', rank, name: provider.name, isText: provider.text };
  const unusable: FieldSpec[] = [];
  const loaded = await loadInTime(
    draft.plan,
    provider,
    { fields, get: getterOf(draft, waiter, unusable) },
    waiter,
  );
  if ('pairs' in loaded) {
    waiter.providers.set(provider.name, loaded.pairs.length > 0);
    if (isAbsent(loaded.result))
      draft.warn({
        kind: 'silent-provider',
        result: loaded.result === null ? 'null' : 'undefined',
        provider: provider.name,
        entry: rootEntry(undefined, origin),
      });
    readResult(draft, origin, loaded.pairs);
    draft.sortEntries();
    return true;
  }
  // If the provider failed after it asked for a missing or invalid field, that field is reported
  // and the provider is not. A missing field is reported here, and an invalid one when it is
  // converted.
  const missing = unusable.filter((field) => draft.lacks(field));
  const isWaived = draft.options.missing !== undefined && missing.length > 0;
  if (isWaived) return missing.length === unusable.length;
  for (const field of new Set(missing)) draft.refuseField({ kind: 'missing', field });
  if (unusable.length === 0) {
    const entry = rootEntry(undefined, origin);
    draft.refuse({
      kind: 'unreadable-source',
      entry,
      provider: provider.name,
      failure: loaded,
      values: waiter.earlierValues,
    });
  }
  return false;
}

async function askAll(
  draft: Draft,
  waiter: Waiter,
  rankAt: (position: number) => Rank,
): Promise<void> {
  const all = providersOf(draft);
  let isSound =
    !draft.hasIssues && (await areSettledValuesValid(draft, waiter, rankAt(all.length)));
  for (const [position, provider] of [...all.entries()].reverse())
    isSound &&= (await ask(draft, waiter, provider, rankAt(position))) && !draft.hasIssues;
  // A provider failed or was not asked, and may have had the fields that now seem to be missing.
  if (!isSound) draft.leaveUnread();
}

const providersOf = ({ options }: Draft): readonly Provider[] =>
  (options as BindAsyncOptions).providers ?? [];

/** Asks the providers, from the highest down. */
export function askProviders(
  draft: Draft,
  rankAt: (position: number) => Rank,
): Promise<void> | undefined {
  const { waiter } = draft;
  if (waiter === undefined || providersOf(draft).length === 0) return undefined;
  // No provider is called before the stage has paused.
  return Promise.resolve().then(() => askAll(draft, waiter, rankAt));
}
