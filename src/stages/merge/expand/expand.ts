import { chainOf, link, winnersOf } from '../../../base/entries/chain.js';
import { withRaw, type Entry } from '../../../base/entries/entry.js';
import {
  expandedIn,
  isConfigFile,
  isFileContent,
  isVariable,
  variableOf,
} from '../../../base/entries/origin.js';
import { Parsed, isParsed } from '../../../base/entries/parsed.js';
import { itemsOf, stringOf } from '../../../base/entries/raw.js';
import { asFault } from '../../../base/errors/fault.js';
import type { Draft } from '../../../draft/draft.js';
import { expansionOf } from '../../../draft/settings.js';
import { parseJson } from '../../../files/formats/json.js';
import type { ExpansionFault } from '../../../files/formats/placeholders.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { composed, partsOf } from '../../../types/parts.js';
import { someType, type Type } from '../../../types/type.js';
import { entryOfText } from '../../read/text.js';
import { fieldSlot, itemSlot, slotAt, type Slot } from '../slot.js';
import { Names, type ExpandedText } from './names.js';

/** Text that its type will read as JSON is parsed first, so that no variable can add to its structure. */
export function parsedFirst(entry: Entry, text: string, type: Type): Entry | undefined {
  const isWholeVariable = isVariable(entry.origin) && entry.key === '';
  const readsJson = (part: Type): boolean =>
    part.item === undefined ? part.traits.parts !== undefined : isWholeVariable;
  if (!/^\s*[[{]/.test(text) || !someType(type, readsJson)) return undefined;
  try {
    return withRaw(entry, parseJson(text, entry.line));
  } catch (error) {
    // A placeholder stands outside its strings, as in {"port": ${PORT}}.
    asFault(error);
    return undefined;
  }
}

/** Expands the values of one draft. */
class Expander {
  readonly failed = new Set<FieldSpec>();
  private readonly names: Names;

  constructor(private readonly draft: Draft) {
    this.names = new Names(draft.session);
  }

  /** The entry with every placeholder in it filled in. `lost` are keys that a higher source has too. */
  entry(field: FieldSpec, entry: Entry, slot: Slot, lost?: ReadonlySet<string>): Entry {
    const text = stringOf(entry);
    if (text !== undefined) return this.text(field, entry, text, slot);
    // What the program or its caller made holds no text of a file.
    const parts = isParsed(entry.raw) || field.kind === 'extra' ? partsOf(entry) : undefined;
    if (parts === undefined) return entry;
    const isList = itemsOf(entry.raw) !== undefined;
    let isChanged = false;
    for (const [key, part] of parts) {
      const inner = lost?.has(key) ? undefined : slotAt(slot, key, isList);
      const expanded = inner === undefined ? part : this.entry(field, part, inner);
      isChanged ||= expanded !== part;
      parts.set(key, expanded);
    }
    return isChanged ? composed(entry, parts, isList) : entry;
  }

  private text(field: FieldSpec, entry: Entry, text: string, slot: Slot): Entry {
    const { origin } = entry;
    if (!isConfigFile(origin) || origin.expanded !== undefined) return entry;
    const isLiteral = origin.kind === 'dotenv' && (origin.quote === "'" || isFileContent(origin));
    if (isLiteral || !slot.expands || !text.includes('${')) return entry;
    const parsed = parsedFirst(entry, text, slot.type);
    if (parsed !== undefined) return this.entry(field, parsed, slot);
    try {
      const filled = this.names.fill(text, variableOf(origin));
      if (slot.isSecret) this.noteSecret(filled);
      const raw = isParsed(entry.raw)
        ? new Parsed(filled.text, entry.line, filled.text)
        : filled.text;
      return {
        ...withRaw(entry, raw),
        origin: { ...origin, expanded: { template: text, names: filled.names } },
      };
    } catch (error) {
      const fault = asFault(error) as ExpansionFault;
      this.draft.refuseField({
        kind: 'unexpandable',
        field,
        entry,
        fault,
        isPartial: field.configFile,
      });
      this.failed.add(field);
      return {
        ...withRaw(entry, entry.raw),
        origin: { ...origin, expanded: { template: text, names: new Set() } },
      };
    }
  }

  /** A variable that is the whole of a secret is that secret, wherever else it is used. */
  private noteSecret({ text, names }: ExpandedText): void {
    for (const name of names)
      if (this.names.textOf(name) === text) this.draft.session.secretNames.add(name);
  }
}

/** A variable that has come out empty is unset, and one that reads `null` may unset its field. */
function asVariable(field: FieldSpec, entry: Entry): Entry | undefined {
  if (expandedIn(entry.origin) === undefined) return entry;
  return entryOfText(field, entry, stringOf(entry));
}

function expandField(expander: Expander, draft: Draft, field: FieldSpec): void {
  const head = draft.entryOf(field);
  if (head === undefined) return;
  const chain = chainOf(head);
  const winners = winnersOf(field, head);
  const lost = new Set<string>();
  const expanded: Entry[] = [];
  for (const winner of winners.toReversed()) {
    const entry = asVariable(field, expander.entry(field, winner, fieldSlot(draft, field), lost));
    if (entry !== undefined) expanded.push(entry);
    const replacesKeys = field.type.kind === 'map' && field.type.item?.gather === undefined;
    if (replacesKeys && isParsed(winner.raw))
      for (const key of partsOf(winner)?.keys() ?? []) lost.add(key);
  }
  // What could not be expanded is not a second mistake for its type.
  if (expander.failed.has(field)) return draft.replace(field, undefined);
  draft.replace(field, link([...chain.slice(0, -winners.length), ...expanded.reverse()]));
  // Where the winner has turned out to be unset, the next one wins.
  if (expanded.length === 0) expandField(expander, draft, field);
}

/** Fills in the placeholders of the values that win for these fields. A second call changes nothing. */
export function expandFields(draft: Draft, fields: readonly FieldSpec[]): void {
  const expander = new Expander(draft);
  for (const field of fields) if (expansionOf(draft, field)) expandField(expander, draft, field);
}

/** Gives a function that fills in one entry of a field, before the winners are known. Without a slot, it is taken as plain text. */
export function entryExpander(
  draft: Draft,
  field: FieldSpec,
): (entry: Entry, slot?: Slot) => Entry {
  const expander = new Expander(draft);
  return (entry, slot = itemSlot(fieldSlot(draft, field))) =>
    expander.entry(field, entry, { ...slot, isSecret: false });
}
