import { withRaw } from '../base/entries/entry.js';
import { Refusal } from '../base/errors/refusal.js';
import { listOf } from '../base/text/english.js';
import { suggest } from '../base/text/suggest.js';
import { isList, isObject } from '../base/values/shape.js';
import { defineScalar, defineType } from './define.js';
import { FAILED, type Type } from './type.js';
import { unionOf } from './union.js';

/** A value that can be one of several choices. */
export type Choice = string | number | bigint | boolean;

/** A list of choices, or a TypeScript enum. */
export type Choices = readonly Choice[] | Readonly<Record<string, string | number>>;

/** The values of a list of choices or of an enum. */
export type ChoiceOf<C> = C extends readonly (infer V)[] ? V : C[Exclude<keyof C, number>];

type Member = readonly [word: string, value: Choice];

/** The words to show for the members, and the further words that are accepted for them. */
function choiceWordsOf(choices: Choices): { shown: Member[]; other: Member[] } {
  if (isList(choices)) return { shown: choices.map((value) => [String(value), value]), other: [] };
  const shown: Member[] = [];
  const other: Member[] = [];
  for (const [name, value] of Object.entries(choices)) {
    // A numeric enum also maps each number back to its name.
    if (
      typeof value === 'string' &&
      typeof choices[value] === 'number' &&
      `${choices[value]}` === name
    )
      continue;
    shown.push([typeof value === 'string' ? value : name, value]);
    other.push([typeof value === 'string' ? name : String(value), value]);
  }
  return { shown, other };
}

function expecting(words: readonly string[]): string {
  const shown = words.map((word) => (word === '' ? '""' : word));
  return shown.length > 2 ? `one of ${listOf(shown, 'or')}` : listOf(shown, 'or');
}

/** One of a list of values, or a member of an enum. Another letter case is accepted if it is clear. */
export function enumOf<const C extends Choices>(choices: C): Type<ChoiceOf<C>> {
  const { shown, other } = choiceWordsOf(isObject(choices) ? choices : []);
  const words = Object.freeze(shown.map(([word]) => word));
  const values = new Map([...other, ...shown]);
  const wordFor = (value: unknown): string | undefined =>
    shown.find((member) => member[1] === value)?.[0];
  const isValid =
    shown.length > 0 && shown.every(([, value]) => !isObject(value) && value !== undefined);
  return defineScalar({
    kind: 'enum',
    expected: expecting(words),
    placeholder: 'choice',
    choices: words,
    mistake: isValid
      ? undefined
      : 'its choices must be an enum, or a list of one or more strings or numbers',
    parse(text) {
      const exact = values.get(text) ?? values.get(text.trim());
      if (exact !== undefined) return exact;
      const typed = text.trim().toLowerCase();
      const alike = [...values].filter(([word]) => word.toLowerCase() === typed);
      if (new Set(alike.map(([, value]) => value)).size === 1) return alike[0]![1];
      return new Refusal({ suggestions: suggest(typed, words) });
    },
    accept: (value) => (wordFor(value) === undefined ? undefined : value),
    format: wordFor,
  });
}

/** The type narrowed to `choices`. In a list, set or map, the items are narrowed. */
export function withChoices(type: Type, choices: Choices): Type {
  if (type.withItem !== undefined) return type.withItem(withChoices(type.item!, choices));
  if (type.members !== undefined)
    return unionOf(type.members.map((member) => withChoices(member, choices)));
  const members = enumOf(choices);
  if (type.kind === 'string' || members.mistake !== undefined) return members;
  const values = choiceWordsOf(choices).shown.map(([, value]) => value);
  const words = Object.freeze(values.map((value) => type.format(value) ?? String(value)));
  const narrowed: Type = defineType({
    ...type,
    expected: expecting(words),
    choices: words,
    takesAsIs: undefined,
    convert(entry, context) {
      const value = type.convert(entry, context);
      if (value === FAILED || values.includes(value as Choice)) return value;
      // A choice may also be written as the text that converts to it: '1s' for a duration.
      const isChoice = (choice: Choice): boolean =>
        context.attempt(() => type.convert(withRaw(entry, choice), context)) === value;
      return values.some(isChoice) ? value : context.refuse(entry, narrowed);
    },
  });
  return narrowed;
}
