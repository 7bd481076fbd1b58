import type { Entry } from '../../base/entries/entry.js';
import { itemsOf, textOf } from '../../base/entries/raw.js';
import { mainFlag } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';
import { hasKind } from '../../types/type.js';
import { everyOf, textsOf } from './texts.js';

/** A field to write, with its value and the entries that gave it. */
export interface Setting {
  readonly field: FieldSpec;
  readonly value: unknown;
  /** What the words must add up to, where `merge` will bring the rest. */
  readonly own: unknown;
  readonly entries: readonly Entry[];
  /** For a deep collection: the texts that its sources gave to its items. */
  readonly leafTexts?: string[];
  /** It merges the items of a file of the call with those of a file that is read again. No word can put them in that order. */
  readonly mixesFiles?: boolean;
  /** Whether its type is asynchronous, so that its words cannot be checked, and are best those that were given. */
  readonly isAwaited: () => boolean;
}

/** How words are written for the class's dialects. */
export interface Writing {
  readonly secrets: boolean;
  /** A word that starts with `@` would name a response file. */
  readonly escapesAt: boolean;
}

export const escapeWord = (word: string, { escapesAt }: Writing): string =>
  escapesAt && /^@./s.test(word) ? `@${word}` : word;

function switchForms(flag: string, { field, value }: Setting): string[][] {
  const explicit = [`${flag}=${String(value)}`];
  if (value === true || value === 1) return [[flag]];
  return value || field.negation === 'none' ? [explicit] : [[`--no-${field.longs[0]}`], explicit];
}

/** One occurrence. Its first word is attached, where it can look like anything. */
function occurrence(
  flag: string,
  [first, ...others]: readonly string[],
  field: FieldSpec,
  writing: Writing,
): string[] {
  if (first === undefined) return [flag];
  if (field.arity === 'rest') return [flag, first, ...others];
  const start = first === '' && !flag.startsWith('--') ? [flag, first] : [`${flag}=${first}`];
  return [...start, ...others.map((word) => escapeWord(word, writing))];
}

/** Splits texts into as few words an occurrence as the arity allows. */
function chunked(texts: readonly string[], { arity }: FieldSpec): (readonly string[])[] {
  if (arity === 'rest' || texts.length === 0) return [texts];
  const count = arity.min <= 1 ? texts.length : Math.max(1, Math.ceil(texts.length / arity.max));
  const edge = (at: number): number => Math.round((at * texts.length) / count);
  return Array.from({ length: count }, (_, at) => texts.slice(edge(at), edge(at + 1)));
}

/** The texts as the sources gave them, for a value that cannot be formatted. */
function typedTexts({ field, entries, leafTexts }: Setting): string[] | undefined {
  const hidesSecret = field.holdsSecret && !field.secret;
  const isTextOfFile = hasKind(field.type, 'fileText');
  if (hidesSecret || isTextOfFile) return undefined;
  if (entries.length === 0) return leafTexts;
  return everyOf(entries.map((entry) => textOf(entry.original ?? entry.raw)));
}

/** In a list of lists with an arity, each inner list is one occurrence. */
function groupedTexts({ field: { type }, own }: Setting, secrets: boolean): string[][] | undefined {
  if (type.kind === 'map' || type.item?.item === undefined) return undefined;
  return everyOf(
    (itemsOf(own) ?? []).map((part) => textsOf(type.item!, part, { secrets, isMerged: false })),
  );
}

/** The ways to write a field, likeliest first. Only binding one again shows that it is right. */
export function formsOf(setting: Setting, writing: Writing): string[][] {
  const { field, own } = setting;
  const flag = mainFlag(field);
  const long = field.unsetBy?.long ?? field.longs[0];
  if (field.nullable && own === null) return long === undefined ? [] : [[`--no-${long}`]];
  const isOperand = field.kind === 'positional' || field.kind === 'rest';
  if (flag === undefined && !isOperand) return [];
  const texts = [
    textsOf(field.type, own, { secrets: writing.secrets, isMerged: field.deep }),
    typedTexts(setting),
  ].filter((form) => form !== undefined);
  if (setting.isAwaited()) texts.reverse();
  if (isOperand) return texts;
  const write = (groups: readonly (readonly string[])[]): string[] =>
    groups.flatMap((group) => occurrence(flag!, group, field, writing));
  const forms = field.kind === 'switch' ? switchForms(flag!, setting) : [];
  const groups = groupedTexts(setting, writing.secrets);
  if (groups?.length) forms.push(write(groups));
  for (const form of texts) forms.push(write(chunked(form, field)));
  if (field.bare !== undefined) forms.push([flag!]);
  // An empty list may have no words of its own, and yet be what the default gives.
  return texts[0]?.length === 0 ? [...forms, []] : forms;
}
