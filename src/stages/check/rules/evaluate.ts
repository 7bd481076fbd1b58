import type { Combinator, ConditionSpec } from '../../../spec/conditions/condition.js';
import type { Built } from '../../../draft/built.js';
import { isDeepEqual } from '../../../base/values/equal.js';
import { isObject } from '../../../base/values/shape.js';
import { callUser } from './user-code.js';

/** Whether a condition holds; `undefined` when it rests on a field that has failed. */
export type Truth = boolean | undefined;

function isMet(kind: Combinator, held: number, parts: number): boolean {
  if (kind === 'allOf') return held === parts;
  if (kind === 'anyOf') return held > 0;
  return held === (kind === 'oneOf' ? 1 : 0);
}

function isEqual(wanted: unknown, value: unknown): boolean {
  return wanted === value || (isObject(wanted) && isDeepEqual(wanted, value));
}

/** Judges the conditions of one rule against a config. */
export class Judge {
  /** What a `when` threw, if one did. */
  thrown: string | undefined;
  private tested: Map<ConditionSpec, Truth> | undefined;

  constructor(
    readonly built: Built,
    /** A switch that is on by default counts as given. */
    private readonly countsDefaults: boolean,
  ) {}

  holds(condition: ConditionSpec): Truth {
    if (condition.kind === 'when') return this.test(condition);
    if ('parts' in condition) return this.combine(condition);
    const { draft, values } = this.built;
    const field = draft.plan.fieldAt(condition.field);
    if (draft.hasFailed(field)) return undefined;
    const value = values[field.index];
    if (condition.kind === 'is') return condition.values.some((wanted) => isEqual(wanted, value));
    if (this.countsDefaults && field.kind === 'switch') return Boolean(value);
    return draft.givenEntry(field) !== undefined;
  }

  private combine({ kind, parts }: Extract<ConditionSpec, { parts: unknown }>): Truth {
    let held = 0;
    let unknown = 0;
    for (const part of parts) {
      const truth = this.holds(part);
      if (truth === undefined) unknown++;
      else if (truth) held++;
    }
    // The outcome is known only if it is the same however the unknown parts turn out.
    const verdict = isMet(kind, held, parts.length);
    for (let more = 1; more <= unknown; more++)
      if (isMet(kind, held + more, parts.length) !== verdict) return undefined;
    return verdict;
  }

  /**
   * Runs the test of a `when` and remembers the result, because building a finding asks for it
   * again.
   */
  private test(condition: Extract<ConditionSpec, { kind: 'when' }>): Truth {
    this.tested ??= new Map();
    if (this.tested.has(condition)) return this.tested.get(condition);
    const { owner, description, test } = condition;
    const answer = callUser(
      this.built,
      { of: condition, owner, what: `the test of "${description}"` },
      test,
    );
    const hasJudged = answer !== undefined && answer.thrown === undefined;
    const truth = hasJudged ? Boolean(answer.result) : undefined;
    this.thrown ??= answer?.thrown;
    this.tested.set(condition, truth);
    return truth;
  }
}
