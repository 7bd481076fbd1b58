import type { Draft } from '../../draft/draft.js';
import type { Finding, FindingKinds } from '../../draft/findings.js';
import type { Entry } from '../../base/entries/entry.js';
import type { Warning } from '../../base/errors/issue.js';
import type { Plan } from '../../spec/plan/plan.js';
import type { FieldSpec } from '../../spec/spec.js';

/** A finding in English, with what an issue and its caret need to know. */
export interface Worded {
  readonly code: Warning['code'];
  readonly message: string;
  /** An unknown name is no field's issue, even if its finding has the field that it comes near. */
  readonly field?: FieldSpec;
  /** The entry that the issue is about. A word of argv is underlined from the entry's offset. */
  readonly entry?: Entry;
  /** Where the underline ends, when that is before the end of the word. */
  readonly markTo?: number;
  /** The error is not in any single word, so none is underlined. */
  readonly isUnmarked?: boolean;
  /** They are added to the message, unless the message is the field's own `error` option. */
  readonly suggestions?: readonly string[];
  /**
   * Where the value was given. It is set only when the message is the field's own `error` option.
   */
  readonly place?: string;
  /** The option of `@Command` that would accept the input as it is. */
  readonly setting?: string;
}

/** A function for each kind of finding in a group. `plan` is the command that was current at the time. */
export type Wording<Group extends keyof FindingKinds> = {
  readonly [Kind in FindingKinds[Group]]: (
    finding: Finding<Kind>,
    draft: Draft,
    plan: Plan,
  ) => Worded;
};

/** The functions of several groups together. */
export type AnyWords = Partial<Record<Finding['kind'], unknown>>;
