import type { ConditionSpec } from '../conditions/condition.js';
import type { Vocabulary } from '../conditions/english.js';
import type { Draft } from '../draft/draft.js';
import { isConcealed, nameOf, ruleNameOf } from '../draft/naming.js';
import { displayValue } from '../spec/display.js';
import { listOf } from '../text/english.js';
import { excerpt } from '../text/quote.js';
import { MASK } from '../text/mask.js';
import type { Judge } from './evaluate.js';

/** Names fields by their flags or keys; with `bySource`, a given one by where it was given. */
export function vocabularyOf(draft: Draft, bySource = false): Vocabulary {
  const { byPath } = draft.plan;
  return {
    name: (path) => (bySource ? ruleNameOf : nameOf)(draft, byPath.get(path)!),
    value(path, value) {
      const field = byPath.get(path)!;
      return isConcealed(draft, field) && value !== undefined
        ? MASK
        : excerpt(displayValue(field.type, value));
    },
  };
}

type Leaf = Exclude<ConditionSpec, { parts: unknown }>;

/** The simple conditions that make this one come out as it does. */
function causesOf(judge: Judge, condition: ConditionSpec): Leaf[] {
  if (!('parts' in condition)) return [condition];
  const { kind, parts } = condition;
  const held = parts.filter((part) => judge.holds(part) === true);
  const unheld = parts.filter((part) => judge.holds(part) === false);
  // One part that fails decides an `allOf`; for the others, it is the parts that hold.
  const [deciding, others] = kind === 'allOf' ? [unheld, held] : [held, unheld];
  let causes = deciding.length > 0 ? deciding : others;
  // Of alternatives that all fail, those that the user has begun on say most.
  const begun = causes.filter((part) => 'parts' in part && judge.isTouched(part));
  if (held.length === 0 && kind !== 'allOf' && begun.length > 0) causes = begun;
  return causes.flatMap((part) => causesOf(judge, part));
}

/** The paths of the given fields that make a condition hold. */
export function givenCauses(judge: Judge, condition: ConditionSpec): string[] {
  return causesOf(judge, condition).flatMap((leaf) =>
    leaf.kind === 'given' && judge.holds(leaf) ? [leaf.field] : [],
  );
}

/** Says which parts of a failed condition are unmet: `; --b is missing`. Empty if that is all of it. */
export function describeUnmet(judge: Judge, condition: ConditionSpec): string {
  const words = vocabularyOf(judge.draft, true);
  const given = new Set<string>();
  const missing = new Set<string>();
  const facts = new Set<string>();
  const causes = causesOf(judge, condition);
  for (const leaf of causes) {
    if (leaf.kind === 'given') {
      (judge.holds(leaf) ? given : missing).add(words.name(leaf.field));
    } else if (leaf.kind === 'is') {
      const value = judge.draft.values[judge.draft.plan.byPath.get(leaf.field)!.index];
      facts.add(
        `${words.name(leaf.field)} is ${value === undefined ? 'not given' : words.value(leaf.field, value)}`,
      );
    } else if (leaf !== condition) {
      facts.add(judge.holds(leaf) ? leaf.description : `it is not so that ${leaf.description}`);
    }
  }
  const isAllMissing = given.size === 0 && facts.size === 0 && !judge.isTouched(condition);
  const say = (names: Set<string>, state: string): string[] =>
    names.size === 0
      ? []
      : [`${listOf([...names], 'and')} ${names.size === 1 ? 'is' : 'are'} ${state}`];
  return isAllMissing
    ? ''
    : `; ${[...say(given, 'given'), ...say(missing, 'missing'), ...facts].join(', and ')}`;
}
