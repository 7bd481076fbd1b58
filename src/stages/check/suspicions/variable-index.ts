// Picks the few fields whose variables resemble a name, so that no name is compared with all of them.

import { lettersOf } from '../../../base/text/names.js';
import { levelForm } from '../../../spec/plan/variables.js';
import { separatorOf, variablesOf } from '../../../spec/queries.js';
import type { FieldSpec, OwnSpec } from '../../../spec/spec.js';

interface VariableIndex {
  /** The fields, by each of the `typoKeysOf` their variables. */
  readonly byTypoKey: Map<string, FieldSpec[]>;
  /** The fields, by each of the `startsOf` their variables. */
  readonly byStart: Map<string, FieldSpec[]>;
  /** The first levels of the variables under an `envSeparator`. */
  readonly firstLevels: Set<string | undefined>;
  /** The most letters that a variable has. */
  longest: number;
}

/** A text, and what is left without each one of its letters. Two texts that are one typo apart share one of these. */
function typoKeysOf(letters: string): string[] {
  const keys = [letters];
  for (let at = 0; at < letters.length; at++)
    keys.push(letters.slice(0, at) + letters.slice(at + 1));
  return keys;
}

/** The letters of a name up to each place where a word of it may end, but no more than `longest`. */
function startsOf(name: string, longest = Infinity): Set<string> {
  const starts = new Set<string>();
  let letters = '';
  for (const [word] of name.matchAll(/\d+[^-_.:\d]*|[^-_.:\d]+/g)) {
    letters += lettersOf(word);
    if (letters.length > longest) break;
    starts.add(letters);
  }
  return starts;
}

function firstLevelOf(variable: string): string | undefined {
  return /^.+?__/.exec(levelForm(variable))?.[0];
}

function file(fields: Map<string, FieldSpec[]>, key: string, field: FieldSpec): void {
  const filed = fields.get(key);
  if (filed === undefined) fields.set(key, [field]);
  else filed.push(field);
}

const indexes = new WeakMap<OwnSpec, VariableIndex>();

function indexOf(command: OwnSpec): VariableIndex {
  let index = indexes.get(command);
  if (index !== undefined) return index;
  index = { byTypoKey: new Map(), byStart: new Map(), firstLevels: new Set(), longest: 0 };
  for (const field of command.fields) {
    if (separatorOf(field) === '__')
      for (const variable of field.env) index.firstLevels.add(firstLevelOf(variable));
    for (const variable of field.hidden ? [] : variablesOf(field)) {
      const letters = lettersOf(variable);
      index.longest = Math.max(index.longest, letters.length);
      for (const key of typoKeysOf(letters)) file(index.byTypoKey, key, field);
      for (const start of startsOf(variable)) file(index.byStart, start, field);
    }
  }
  indexes.set(command, index);
  return index;
}

const inOrder = (fields: readonly FieldSpec[]): FieldSpec[] =>
  [...new Set(fields)].sort((a, b) => a.index - b.index);

/** The shown fields with a variable that may be within one typo of a name, or of the first words of it. */
export function fieldsResembling(command: OwnSpec, name: string): FieldSpec[] {
  const { byTypoKey, longest } = indexOf(command);
  const keys = [...startsOf(name, longest + 1)].flatMap(typoKeysOf);
  return inOrder(keys.flatMap((key) => byTypoKey.get(key) ?? []));
}

/** The shown fields with a variable whose first words have the letters of a name. */
export function fieldsStartingWith(command: OwnSpec, name: string): FieldSpec[] {
  return inOrder(indexOf(command).byStart.get(lettersOf(name)) ?? []);
}

/** Whether a name has levels, and its first is that of a declared variable under an `envSeparator`. */
export function startsWithOurLevel(command: OwnSpec, name: string): boolean {
  const level = firstLevelOf(name);
  return level !== undefined && indexOf(command).firstLevels.has(level);
}
