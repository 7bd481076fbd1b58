import type { Entry } from '../../../base/entries/entry.js';
import { isFileOfKeys, isKeyedByFile } from '../../../base/entries/origin.js';
import { suggest } from '../../../base/text/suggest.js';
import { toList } from '../../../base/values/shape.js';
import type { Draft } from '../../../draft/draft.js';
import type { DottedKey, KeyHome } from '../../../draft/findings.js';
import { unknownPolicyOf } from '../../../draft/settings.js';
import { noteUnknown } from '../../../draft/unknown.js';
import { isCommand, type Target } from '../../../spec/plan/names.js';
import type { Plan, Section } from '../../../spec/plan/plan.js';
import { shownKeysOf } from '../../../spec/plan/spellings.js';
import { isSetByFiles } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { dottedKeyOf } from './dotted-keys.js';
import { homesOf } from './key-homes.js';

/** An object that is being read, and the section that its keys belong to. */
export interface Visit {
  readonly draft: Draft;
  readonly plan: Plan;
  readonly section: Section;
  readonly entry: Entry;
  /** It is a profile that was not chosen. */
  readonly isOnlyChecked?: boolean;
}

/**
 * Marks the field that a mistyped key was meant for as failed, so that it is not also reported as
 * missing.
 */
function suppressMissing(draft: Draft, target: Target | undefined): void {
  if (target === undefined || isCommand(target) || !draft.plan.fields.includes(target)) return;
  for (const field of [target, ...draft.plan.inside(target)]) draft.fail(field);
}

/** Whether the source of an entry may set a field. */
export function isOpenTo(draft: Draft, field: FieldSpec, { origin }: Entry): boolean {
  return !isKeyedByFile(origin) || isSetByFiles(field, draft.outer !== undefined);
}

/** The keys that optbind itself reads, if this is the top of a config file. */
function ownKeysAt({ draft, section, entry, isOnlyChecked }: Visit): string[] {
  const { plan, outer } = draft;
  const isProfile = isOnlyChecked || entry.origin.rank.profile > 0;
  if (!isFileOfKeys(entry.origin) || isProfile || outer !== undefined || section !== plan.root)
    return [];
  return [...toList(draft.settings.extendsKey), ...toList(plan.profile?.profilesKey)];
}

/**
 * Returns the keys to suggest for an unknown one. If it is the letter of a short flag, that is the
 * key of the flag's field.
 */
function meantBy(visit: Visit, key: string, shown: ReadonlyMap<string, Target>): string[] {
  const withShort = [...shown].filter(
    ([, target]) => !isCommand(target) && target.shorts.includes(key),
  );
  if (withShort.length > 0) return withShort.map(([name]) => name);
  return suggest(key, [...ownKeysAt(visit).filter((name) => name !== key), ...shown.keys()]);
}

/** The levels at which an unknown key belongs. Nothing is said of one inside a secret. */
function otherLevelsOf(visit: Visit, key: string, entry: Entry): KeyHome[] {
  const { draft, section } = visit;
  if (draft.isInSecret) return [];
  const { root } = draft;
  const isBelowTop = section !== root.plan.root;
  const ownKeys = ownKeysAt({ ...visit, draft: root, section: root.plan.root });
  return isBelowTop && ownKeys.includes(key) ? [[]] : homesOf(draft, key, entry);
}

/** The field that an unknown key tries to reach inside, if its source may set that field. */
function dottedKeyAt(
  { draft, plan, section }: Visit,
  key: string,
  entry: Entry,
): DottedKey | undefined {
  const dotted = key.includes('.') ? dottedKeyOf(plan, section, key, entry) : undefined;
  return dotted && isOpenTo(draft, dotted.field, entry) ? dotted : undefined;
}

/** Warns of a key that goes to an `@Extra` field, though it was meant for a part of another field. */
export function screenExtraKey(visit: Visit, key: string, entry: Entry, extra: FieldSpec): void {
  if (visit.draft.options.onWarning === undefined) return;
  const dotted = dottedKeyAt(visit, key, entry);
  if (dotted !== undefined)
    visit.draft.warn({ kind: 'dotted-extra-key', entry, parent: visit.entry, extra, dotted });
}

/** Reports a key that is unknown, or is ambiguous between `rivals`. */
export function reportUnknownKey(
  visit: Visit,
  key: string,
  entry: Entry,
  rivals: readonly Target[],
): void {
  const { draft, plan, section } = visit;
  noteUnknown(draft, () => {
    const shown = shownKeysOf(plan, section);
    for (const [name, target] of shown)
      if (!isCommand(target) && !isOpenTo(draft, target, entry)) shown.delete(name);
    const suggestions =
      rivals.length > 0 ? rivals.map(({ name }) => name) : meantBy(visit, key, shown);
    const dotted = rivals.length > 0 ? undefined : dottedKeyAt(visit, key, entry);
    if (unknownPolicyOf(draft) === 'error' && !visit.isOnlyChecked) {
      for (const name of suggestions) suppressMissing(draft, shown.get(name));
      suppressMissing(draft, dotted?.field);
    }
    const homes = rivals.length > 0 ? [] : otherLevelsOf(visit, key, entry);
    return { kind: 'unknown-key', key, entry, parent: visit.entry, suggestions, homes, dotted };
  });
}

/** Reports an entry that a file gives to a field which no file may set, and returns whether it is one. */
export function refusesFile(draft: Draft, field: FieldSpec, entry: Entry): boolean {
  if (isOpenTo(draft, field, entry)) return false;
  noteUnknown(draft, () => ({ kind: 'key-not-for-files', field, entry }));
  return true;
}
