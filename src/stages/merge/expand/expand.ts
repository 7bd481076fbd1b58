import { chainOf, link, winnersOf } from '../../../base/entries/chain.js';
import { withRaw, type Entry } from '../../../base/entries/entry.js';
import {
  expandedIn,
  isConfigFile,
  isVariable,
  variableOf,
  isLiteral,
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

/**
 * Parses a text that its type will read as JSON, or else returns `undefined`. This is done before
 * placeholders are filled in, so that the value of a variable cannot add keys or items.
 */
export function parsedFirst(entry: Entry, text: string, type: Type): Entry | undefined {
  const isWholeVariable = isVariable(entry.origin) && entry.key === '';
  const readsJson = (part: Type): boolean =>
    part.item === undefined ? part.traits.parts !== undefined : isWholeVariable;
  if (!/^\s*[[{]/.test(text) || !someType(type, readsJson)) return undefined;
  try {
    return withRaw(entry, parseJson(text, entry.line));
  } catch (error) {
    // The text is not valid JSON yet. It may have a placeholder outside a string: {"port":
    // ${PORT}}.
    asFault(error);
    return undefined;
  }
}

/** Expands the values of one draft. */
class Expander {
  readonly failed = new Set<FieldSpec>();
  private readonly names: Names;

  constructor(private readonly draft: Draft) {
    this.names = new Names(draft.session.variables);
  }

  /**
   * Returns the entry with every placeholder in it filled in. The keys in `overriddenKeys` are skipped,
   * because a higher source overrides them.
   */
  entry(field: FieldSpec, entry: Entry, slot: Slot, overriddenKeys?: ReadonlySet<string>): Entry {
    const text = stringOf(entry);
    if (text !== undefined) return this.text(field, entry, text, slot);
    // Only parsed values and `@Extra` values can contain text from a file, so no others are
    // searched.
    const parts = isParsed(entry.raw) || field.kind === 'extra' ? partsOf(entry) : undefined;
    if (parts === undefined) return entry;
    const isList = itemsOf(entry.raw) !== undefined;
    let isChanged = false;
    for (const [key, part] of parts) {
      const inner = overriddenKeys?.has(key) ? undefined : slotAt(slot, key, isList);
      const expanded = inner === undefined ? part : this.entry(field, part, inner);
      isChanged ||= expanded !== part;
      parts.set(key, expanded);
    }
    return isChanged ? composed(entry, parts, isList) : entry;
  }

  private text(field: FieldSpec, entry: Entry, text: string, slot: Slot): Entry {
    const { origin } = entry;
    if (!isConfigFile(origin) || origin.expanded !== undefined) return entry;
    if (isLiteral(origin) || !slot.expands || !text.includes('${')) return entry;
    const parsed = parsedFirst(entry, text, slot.type);
    if (parsed !== undefined) return this.entry(field, parsed, slot);
    const expandedTo = (raw: unknown, names: ReadonlySet<string>): Entry => ({
      ...withRaw(entry, raw),
      origin: { ...origin, expanded: { template: text, names } },
    });
    try {
      const filled = this.names.fill(text, variableOf(origin));
      if (slot.isSecret) this.noteSecret(filled);
      const raw = isParsed(entry.raw)
        ? new Parsed(filled.text, entry.line, filled.text)
        : filled.text;
      return expandedTo(raw, filled.names);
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
      return expandedTo(entry.raw, new Set());
    }
  }

  /**
   * Marks as secret each variable that gave the whole text of a secret, so that it is masked
   * wherever else it is used.
   */
  private noteSecret({ text, names }: ExpandedText): void {
    for (const name of names)
      if (this.names.textOf(name) === text) this.draft.session.secrets.addVariable(name);
  }
}

/**
 * Applies the rules for texts again to an entry that has been expanded. An empty variable then
 * counts as not given, and `null` unsets a nullable field.
 */
function withTextRules(field: FieldSpec, entry: Entry): Entry | undefined {
  if (expandedIn(entry.origin) === undefined) return entry;
  return entryOfText(field, entry, stringOf(entry));
}

function expandField(expander: Expander, draft: Draft, field: FieldSpec): void {
  const head = draft.entryOf(field);
  if (head === undefined) return;
  const chain = chainOf(head);
  const winners = winnersOf(field, head);
  const overriddenKeys = new Set<string>();
  const expanded: Entry[] = [];
  for (const winner of winners.toReversed()) {
    const entry = withTextRules(
      field,
      expander.entry(field, winner, fieldSlot(draft, field), overriddenKeys),
    );
    if (entry !== undefined) expanded.push(entry);
    const replacesKeys = field.type.kind === 'map' && field.type.item?.gather === undefined;
    if (replacesKeys && isParsed(winner.raw))
      for (const key of partsOf(winner)?.keys() ?? []) overriddenKeys.add(key);
  }
  // Drop a value that could not be expanded, so that its type does not report a second error.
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

/**
 * Returns a function that fills in the placeholders of one entry of a field, for use before the
 * winners are known. If no slot is passed, the entry is taken as data that no type describes.
 */
export function entryExpander(
  draft: Draft,
  field: FieldSpec,
): (entry: Entry, slot?: Slot) => Entry {
  const expander = new Expander(draft);
  return (entry, slot = itemSlot(fieldSlot(draft, field))) =>
    expander.entry(field, entry, { ...slot, isSecret: false });
}
