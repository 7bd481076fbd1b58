import { fieldsOf, type ConditionSpec } from '../conditions/condition.js';
import type { Draft } from '../draft/draft.js';
import { util } from '../values/builtin.js';
import { isObject } from '../values/shape.js';
import { callUser } from './user-code.js';

/** Whether a condition holds; `undefined` when it rests on a field that has failed. */
export type Truth = boolean | undefined;

/** Judges the conditions of one rule against a draft. */
export class Judge {
  /** What a `when` threw, if one did. */
  thrown: string | undefined;
  private tested: Map<ConditionSpec, Truth> | undefined;

  constructor(
    readonly draft: Draft,
    /** A switch that is on by default counts as given. */
    private readonly countsDefaults: boolean,
  ) {}

  holds(condition: ConditionSpec): Truth {
    if (condition.kind === 'when') return this.test(condition);
    if ('parts' in condition) return this.combine(condition);
    const { draft } = this;
    const field = draft.plan.byPath.get(condition.field)!;
    if (draft.hasFailed(field)) return undefined;
    const value = draft.values[field.index];
    if (condition.kind === 'is') {
      return condition.values.some(
        (wanted) =>
          wanted === value || (isObject(wanted) && util().isDeepStrictEqual(wanted, value)),
      );
    }
    return this.countsDefaults && field.kind === 'switch'
      ? Boolean(value)
      : draft.givenEntry(field) !== undefined;
  }

  /** Whether any field that the condition names is given. */
  isTouched(condition: ConditionSpec): boolean {
    return fieldsOf(condition).some((field) => this.holds({ kind: 'given', field }));
  }

  private combine({ kind, parts }: Extract<ConditionSpec, { parts: unknown }>): Truth {
    let held = 0;
    let unknown = 0;
    for (const part of parts) {
      const truth = this.holds(part);
      if (truth === undefined) unknown++;
      else if (truth) held++;
    }
    const verdict = (count: number): boolean =>
      kind === 'allOf'
        ? count === parts.length
        : kind === 'anyOf'
          ? count > 0
          : count === (kind === 'oneOf' ? 1 : 0);
    // The outcome is known only if it is the same however the unknown parts turn out.
    for (let more = 1; more <= unknown; more++)
      if (verdict(held + more) !== verdict(held)) return undefined;
    return verdict(held);
  }

  /** Each `when` runs once, though a message may ask about it again. */
  private test(condition: Extract<ConditionSpec, { kind: 'when' }>): Truth {
    this.tested ??= new Map();
    if (!this.tested.has(condition)) {
      const outcome = callUser(
        this.draft,
        condition.owner,
        `the test of "${condition.description}"`,
        condition.test,
      );
      this.thrown ??= outcome?.thrown;
      this.tested.set(
        condition,
        outcome === undefined || outcome.thrown !== undefined ? undefined : Boolean(outcome.result),
      );
    }
    return this.tested.get(condition);
  }
}
