// Which files the secrets of a bind depend on, and whether a reload still has those secrets.

import { winnersOf } from '../../base/entries/chain.js';
import type { Entry } from '../../base/entries/entry.js';
import { contentPathOf, expandedIn, fileOf, isMounted } from '../../base/entries/origin.js';
import { isParsed, unwrap } from '../../base/entries/parsed.js';
import { isAbsent, itemsOf, stringOf } from '../../base/entries/raw.js';
import { nodePath } from '../../base/runtime/builtin.js';
import { isDeepEqual } from '../../base/values/equal.js';
import type { Draft } from '../../draft/draft.js';
import type { ValueFile } from '../../files/log.js';
import { isSection } from '../../spec/queries.js';
import { parsedFirst } from '../../stages/merge/expand/expand.js';
import { fieldSlot, slotAt, type Slot } from '../../stages/merge/slot.js';
import { partsOf } from '../../types/parts.js';
import { hasKind } from '../../types/type.js';

/** One value that a source gave to a secret. */
interface Secret {
  /** The path of its field, and the keys inside that. Positions in a list are left out. */
  readonly place: string;
  readonly entry: Entry;
}

function mayHoldRecords({ type, member }: Slot): boolean {
  return hasKind(type, 'object') || member?.field.kind === 'nested';
}

function* secretsIn(given: Entry, slot: Slot, place: string): Generator<Secret> {
  if (!slot.isSecret && !mayHoldRecords(slot)) return;
  const entry = parsedFirst(given, stringOf(given) ?? '', slot.type) ?? given;
  // An object of the program's own may refer to itself, and all of it has one origin.
  const parts = slot.isSecret && !isParsed(entry.raw) ? undefined : partsOf(entry);
  if (parts === undefined) {
    if (slot.isSecret && !isAbsent(entry.raw) && stringOf(entry) !== '') yield { place, entry };
    return;
  }
  const isList = itemsOf(entry.raw) !== undefined;
  for (const [key, part] of parts) {
    const inner = slotAt(slot, key, isList);
    if (inner !== undefined) yield* secretsIn(part, inner, isList ? place : `${place}.${key}`);
  }
}

/** The secrets that count in a merged draft, at any depth. */
function* secretsOf(draft: Draft): Generator<Secret> {
  for (const field of draft.plan.fields) {
    const head = draft.entryOf(field);
    if (head === undefined || isSection(field)) continue;
    const slot = { ...fieldSlot(draft, field), isSecret: draft.isSecret(field) };
    for (const entry of winnersOf(field, head)) yield* secretsIn(entry, slot, field.path);
  }
}

/** Whether an entry is written in a file, is its content, or has a placeholder that it sets. */
function dependsOn({ origin }: Entry, file: ValueFile): boolean {
  if (origin.kind === 'implied') return dependsOn(origin.by.entry, file);
  const { path, folder } = fileOf(origin) ?? {};
  const writtenIn = isMounted(origin)
    ? folder
    : folder && nodePath().join(folder, nodePath().basename(path ?? ''));
  if (writtenIn === file.absolute || contentPathOf(origin) === file.absolute) return true;
  const names = expandedIn(origin)?.names;
  return file.variables?.some((name) => names?.has(name)) === true;
}

/**
 * Returns a function that tells whether a secret is lost with a file. It is not lost if it has the same
 * value as before, or if a file gives it that gave nothing before, as when one file replaces another.
 */
export function losesSecret(good: Draft, draft: Draft): (file: ValueFile) => boolean {
  const added = [...draft.session.files.gaveValues].flatMap(([key, file]) =>
    good.session.files.gaveValues.has(key) ? [] : file,
  );
  const [before, now] = [[...secretsOf(good)], [...secretsOf(draft)]];
  const continues = (old: Secret, { place, entry }: Secret): boolean =>
    place === old.place &&
    (isDeepEqual(unwrap(entry.raw), unwrap(old.entry.raw)) ||
      added.some((file) => dependsOn(entry, file)));
  return (file) =>
    before.some((old) => dependsOn(old.entry, file) && !now.some((each) => continues(old, each)));
}
