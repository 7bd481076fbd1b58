import { chainOf, link, winnersOf } from '../../../base/entries/chain.js';
import { withRaw, type Entry } from '../../../base/entries/entry.js';
import { expandedIn, isConfigFile, isVariable, variableOf } from '../../../base/entries/origin.js';
import { Parsed, isParsed } from '../../../base/entries/parsed.js';
import { itemsOf, stringOf } from '../../../base/entries/raw.js';
import { asFault } from '../../../base/errors/fault.js';
import type { Draft } from '../../../draft/draft.js';
import { expansionOf } from '../../../draft/settings.js';
import { parseJson } from '../../../files/formats/json.js';
import { obstacleOf } from '../../../files/formats/placeholders.js';
import { isCommand } from '../../../spec/plan/names.js';
import type { Plan } from '../../../spec/plan/plan.js';
import { extraFieldOf, targetsOfKey } from '../../../spec/plan/spellings.js';
import { recordPlansOf } from '../../../spec/plan/variants.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { composed, partsOf } from '../../../types/parts.js';
import { someType, type Type } from '../../../types/type.js';
import { entryOfText } from '../../read/text.js';
import { Names, type Filled } from './names.js';

/** What is known of the place of a value inside a field. */
interface Spot {
  readonly type: Type | undefined;
  readonly expands: boolean;
  readonly isSecret: boolean;
  /** For a nested class of a record: the plan that has it, and its path there. */
  readonly nested?: { readonly plan: Plan; readonly path: string };
}

/** The spot of one key of a record. Nothing for an unknown key, which nobody will read. */
function spotInRecord(plans: readonly Plan[], spot: Spot, key: string): Spot | undefined {
  for (const plan of plans) {
    const section = plan.sectionAt(spot.nested?.path ?? '');
    const [field = extraFieldOf(plan, section)] = targetsOfKey(plan, section, key);
    if (field === undefined) continue;
    if (isCommand(field)) return { ...spot, type: undefined, nested: undefined };
    return {
      type: field.kind === 'extra' ? undefined : field.type,
      expands: field.expand ?? field.commandExpands ?? spot.expands,
      isSecret: spot.isSecret || field.secret,
      nested: field.kind === 'nested' ? { plan, path: field.path } : undefined,
    };
  }
  return undefined;
}

function spotInside(spot: Spot, key: string, isItem: boolean): Spot | undefined {
  const { type, nested } = spot;
  const plans = nested ? [nested.plan] : type ? recordPlansOf(type) : [];
  const collection = (type?.members ?? [type]).find((member) => {
    return member?.item !== undefined && (member.kind !== 'map') === isItem;
  });
  const inRecord = isItem ? undefined : spotInRecord(plans, spot, key);
  if (inRecord !== undefined || (plans.length > 0 && !isItem && !collection)) return inRecord;
  // A single record serves as a list of one.
  if (!isItem && !collection && type?.item)
    return spotInside({ ...spot, type: type.item }, key, false);
  return { ...spot, type: collection?.item };
}

/** Text that its type will read as JSON is parsed first, so that no variable can add to its structure. */
function parsedFirst(entry: Entry, text: string, type: Type | undefined): Entry | undefined {
  const isWholeVariable = isVariable(entry.origin) && entry.key === '';
  const readsJson = (part: Type): boolean =>
    part.item === undefined ? part.traits.parts !== undefined : isWholeVariable;
  if (type === undefined || !/^\s*[[{]/.test(text) || !someType(type, readsJson)) return undefined;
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
  entry(field: FieldSpec, entry: Entry, spot: Spot, lost?: ReadonlySet<string>): Entry {
    const text = stringOf(entry);
    if (text !== undefined) return this.text(field, entry, text, spot);
    // What the program or its caller made holds no text of a file.
    const parts = isParsed(entry.raw) || field.kind === 'extra' ? partsOf(entry) : undefined;
    if (parts === undefined) return entry;
    const isList = itemsOf(entry.raw) !== undefined;
    let isChanged = false;
    for (const [key, part] of parts) {
      const inner = lost?.has(key) ? undefined : spotInside(spot, key, isList);
      const expanded = inner === undefined ? part : this.entry(field, part, inner);
      isChanged ||= expanded !== part;
      parts.set(key, expanded);
    }
    return isChanged ? composed(entry, parts, isList) : entry;
  }

  private text(field: FieldSpec, entry: Entry, text: string, spot: Spot): Entry {
    const { origin } = entry;
    if (!isConfigFile(origin) || origin.expanded !== undefined) return entry;
    const isLiteral = origin.kind === 'dotenv' && (origin.quote === "'" || origin.isFileContent);
    if (isLiteral || !spot.expands || !text.includes('${')) return entry;
    const parsed = parsedFirst(entry, text, spot.type);
    if (parsed !== undefined) return this.entry(field, parsed, spot);
    try {
      const filled = this.names.fill(text, variableOf(origin));
      if (spot.isSecret) this.noteSecret(filled);
      const raw = isParsed(entry.raw)
        ? new Parsed(filled.text, entry.line, filled.text)
        : filled.text;
      return { ...withRaw(entry, raw), origin: { ...origin, expanded: filled.names } };
    } catch (error) {
      const obstacle = obstacleOf(error);
      this.draft.refuseField({
        kind: 'unexpandable',
        field,
        entry,
        obstacle,
        isPartial: field.configFile,
      });
      this.failed.add(field);
      return { ...withRaw(entry, entry.raw), origin: { ...origin, expanded: new Set() } };
    }
  }

  /** A variable that is the whole of a secret is that secret, wherever else it is used. */
  private noteSecret({ text, names }: Filled): void {
    for (const name of names)
      if (this.names.textOf(name) === text) this.draft.session.secretNames.add(name);
  }

  /** The same for a value of a secret that may have been overridden, and so may never be expanded. */
  noteSecretName(entry: Entry): void {
    const [, name] = /^\$\{(\w+)(?::[-?][^}]*)?\}$/.exec(stringOf(entry) ?? '') ?? [];
    if (name !== undefined) this.draft.session.secretNames.add(name);
  }
}

function spotOf(draft: Draft, field: FieldSpec): Spot {
  return { type: field.type, expands: expansionOf(draft, field) === true, isSecret: field.secret };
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
  if (field.secret) for (const entry of chain) expander.noteSecretName(entry);
  const winners = winnersOf(field, head);
  const lost = new Set<string>();
  const expanded: Entry[] = [];
  for (const winner of winners.toReversed()) {
    const entry = asVariable(field, expander.entry(field, winner, spotOf(draft, field), lost));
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

/** Gives a function that fills in one entry of a field, for a value that is needed before the winners are known. */
export function entryExpander(
  draft: Draft,
  field: FieldSpec,
): (entry: Entry, type?: Type) => Entry {
  const expander = new Expander(draft);
  return (entry, type) =>
    expander.entry(field, entry, { ...spotOf(draft, field), type, isSecret: false });
}
