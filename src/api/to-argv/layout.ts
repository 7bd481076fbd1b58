import type { Plan } from '../../spec/plan/plan.js';
import type { FieldSpec } from '../../spec/spec.js';
import { escapeWord, type Writing } from './forms.js';

/** Where the positionals go. An option of open arity, or a dash in a word, rules some out. */
export const LAYOUTS = ['after-options', 'after-dashes', 'before-options'] as const;

export type Layout = (typeof LAYOUTS)[number];

/** Puts the words of the fields in the order of a command line, down to the last command in `chain`. */
export function layOut(
  chain: readonly Plan[],
  words: ReadonlyMap<FieldSpec, readonly string[]>,
  layout: Layout,
  writing: Writing,
): string[] {
  const wordsOf = (test: (field: FieldSpec) => boolean): string[] =>
    [...words].flatMap(([field, own]) => (test(field) ? own : []));
  const isOption = (field: FieldSpec): boolean =>
    field.kind !== 'positional' && field.kind !== 'rest' && field.arity !== 'rest';
  const isLeading = (field: FieldSpec): boolean =>
    chain.some(({ leading }) => leading.includes(field));
  const operands = wordsOf((field) => field.kind === 'positional' && !isLeading(field));
  const open = operands.map((word) => escapeWord(word, writing));
  const last = chain.at(-1)!;
  // A parent's options stand before the subcommand, whose own names would win after it.
  const line = chain.flatMap((plan, depth) => [
    ...(depth === 0 ? [] : [plan.command.name]),
    ...wordsOf((field) => isLeading(field) && plan.positionals.includes(field)).map((word) =>
      escapeWord(word, writing),
    ),
    ...(plan === last && layout === 'before-options' ? open : []),
    ...wordsOf((field) => isOption(field) && plan.command.fields.includes(field)),
  ]);
  const rest = wordsOf((field) => field.kind === 'rest');
  if (last.command.syntax.passThrough) return [...line, ...rest];
  const tail = layout === 'after-dashes' ? [...operands, ...rest] : rest;
  return [
    ...line,
    ...(layout === 'after-options' ? open : []),
    ...wordsOf((field) => field.arity === 'rest'),
    ...(tail.length === 0 ? [] : ['--', ...tail]),
  ];
}
