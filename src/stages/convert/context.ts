import { placeKey, type Entry } from '../../base/entries/entry.js';
import { fileOf } from '../../base/entries/origin.js';
import { MAX_ISSUES, checkDepth } from '../../base/errors/limits.js';
import type { Refusal } from '../../base/errors/refusal.js';
import type { ConfigClass } from '../../base/values/shape.js';
import type { Built } from '../../draft/built.js';
import { Draft, Report } from '../../draft/draft.js';
import { absolutePath } from '../../files/paths.js';
import { misdefined } from '../../spec/mistake.js';
import { planOf, type Plan } from '../../spec/plan/plan.js';
import type { FieldSpec } from '../../spec/spec.js';
import {
  FAILED,
  type Answer,
  type Context,
  type Doubt,
  type Type,
  type Waiter,
} from '../../types/type.js';
import { builtOf } from '../freeze/provenance.js';
import { chooseRepeated } from '../merge/repeats.js';
import { isRuledOut, refuseVariants } from './variants.js';

/** Takes the draft of a record, and the object for it, through every stage. */
export type RecordBinder = (draft: Draft, entry: Entry) => Built | undefined;

/** What the converters of one draft work in. `field` is the one being converted. */
export class Conversion implements Context {
  field!: FieldSpec;

  constructor(
    readonly draft: Draft,
    private readonly runRecord: RecordBinder,
  ) {}

  refuse(entry: Entry, { expected }: Pick<Type, 'expected'>, refusal: Refusal = {}): typeof FAILED {
    const { draft, field } = this;
    // The class's own message would only be said again, for each bad item.
    const isSaid = field.error !== undefined && draft.hasIssues;
    if ((isSaid || refusal.isTooFew) && draft.hasFailed(field)) return FAILED;
    const isPartial = field.configFile && !entry.ready && draft.outer === undefined;
    draft.refuseField({ kind: 'invalid-value', field, entry, expected, refusal, isPartial });
    return FAILED;
  }

  doubt(entry: Entry, cause: Doubt): void {
    this.draft.warn({ kind: 'suspicious-value', field: this.field, entry, cause });
  }

  get waiter(): Waiter | undefined {
    return this.draft.waiter;
  }

  callOnce(type: Type, entry: Entry, step: string, run: () => unknown): Answer | undefined {
    const key = `${this.field.path} ${placeKey(entry)} ${step}`;
    const answer = this.waiter?.call({ of: type, key, run });
    if (answer === undefined) this.suspend();
    return answer;
  }

  suspend(): typeof FAILED {
    this.draft.suspend(this.field);
    return FAILED;
  }

  /** The conversion of another draft of the same bind. */
  beside(draft: Draft): Conversion {
    return new Conversion(draft, this.runRecord);
  }

  get isAttempt(): boolean {
    return this.draft.report?.isAttempt === true;
  }

  get isStrict(): boolean {
    return this.draft.report?.isStrict === true;
  }

  attempt(convert: () => unknown, isStrict = this.isStrict): unknown {
    const { draft } = this;
    const { report, failed } = draft;
    const trial = new Report(true, isStrict);
    [draft.report, draft.failed] = [trial, undefined];
    let value: unknown;
    try {
      value = convert();
    } finally {
      [draft.report, draft.failed] = [report, failed];
    }
    if (value !== FAILED && trial.warnings.length > 0) {
      const { warnings } = (draft.report ??= new Report());
      warnings.push(...trial.warnings.slice(0, MAX_ISSUES - warnings.length));
    }
    return value;
  }

  chooseRepeated(first: Entry, second: Entry): Entry | typeof FAILED {
    return chooseRepeated(this.draft, this.field, first, second);
  }

  bindRecord(Class: ConfigClass, entry: Entry): unknown {
    if (entry.raw instanceof Class && builtOf(entry.raw) !== undefined) return entry.raw;
    const inner = this.inside(planOf(Class));
    const isHopeless = this.isAttempt && isRuledOut(inner, entry);
    const waits = this.waiter?.waits;
    const built = isHopeless ? undefined : this.runRecord(inner.draft, entry);
    if (this.waiter?.waits !== waits) return this.suspend();
    if (built !== undefined && !inner.draft.hasIssues) return built.config;
    this.draft.fail(this.field);
    return FAILED;
  }

  /** The conversion of a record that is a value of the current field. */
  inside(plan: Plan): Conversion {
    const { draft, field } = this;
    const depth = (draft.outer?.depth ?? 0) + 1;
    checkDepth(depth);
    return this.beside(new Draft(plan, draft.options, { draft, field, depth }));
  }

  refuseVariants(variants: readonly Type[], entry: Entry): void {
    refuseVariants(this, variants, entry);
  }

  resolvePath(text: string, entry: Entry): string | Refusal {
    return absolutePath(text, fileOf(entry.origin)?.folder, this.draft.options);
  }

  misdefined(mistake: string): never {
    return misdefined(this.field.declaredAt, mistake);
  }
}
