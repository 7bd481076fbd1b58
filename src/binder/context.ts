import { Draft } from '../draft/draft.js';
import { absolutePath } from '../draft/paths.js';
import { planOf, type Plan } from '../draft/plan.js';
import { refuseValue } from '../draft/refuse.js';
import { chooseRepeated } from '../draft/repeats.js';
import { Report } from '../draft/report.js';
import { isBound } from '../draft/provenance.js';
import { checkDepth } from '../errors/limits.js';
import { readBase } from '../sources/object.js';
import { misdefined } from '../spec/mistake.js';
import type { FieldSpec } from '../spec/spec.js';
import { FAILED, type Context, type Doubt, type Refusal, type Type } from '../types/type.js';
import type { Entry } from '../values/entry.js';
import type { ConfigClass } from '../values/shape.js';
import { suspect } from '../suspicions/wording.js';
import { isRuledOut, refuseVariants } from './variants.js';

/** Takes a draft whose input has been read through the remaining stages. */
export type Finish = (draft: Draft) => object | undefined;

/** What the converters of one draft work in. `field` is the one being converted. */
export class Conversion implements Context {
  field!: FieldSpec;

  constructor(
    readonly draft: Draft,
    private readonly finish: Finish,
  ) {}

  refuse(entry: Entry, type: Type, refusal?: Refusal): typeof FAILED {
    if (refusal?.isTooFew && this.draft.hasFailed(this.field)) return FAILED;
    return refuseValue(this.draft, this.field, entry, type.expected, refusal);
  }

  doubt(entry: Entry, doubt: Doubt): void {
    if (this.draft.options.onWarning !== undefined)
      suspect(this.draft, { kind: doubt, field: this.field, entry });
  }

  get isAttempt(): boolean {
    return this.draft.report?.isAttempt === true;
  }

  attempt(convert: () => unknown): unknown {
    const { draft } = this;
    const { report, failed } = draft;
    const trial = new Report(true);
    [draft.report, draft.failed] = [trial, undefined];
    let value: unknown;
    try {
      value = convert();
    } finally {
      [draft.report, draft.failed] = [report, failed];
    }
    if (value !== FAILED)
      for (const warning of trial.warnings) draft.ensureReport().warn(() => warning);
    return value;
  }

  chooseRepeated(first: Entry, second: Entry): Entry | typeof FAILED {
    return chooseRepeated(this.draft, this.field, first, second);
  }

  bindRecord(Class: ConfigClass, entry: Entry): unknown {
    if (entry.raw instanceof Class && isBound(entry.raw)) return entry.raw;
    const inner = this.inside(planOf(Class));
    readBase(inner.draft, entry);
    const config = this.isAttempt && isRuledOut(inner) ? undefined : this.finish(inner.draft);
    if (config === undefined) this.draft.fail(this.field);
    return config ?? FAILED;
  }

  /** The conversion of a record that is a value of the current field. */
  inside(plan: Plan): Conversion {
    const { draft, field } = this;
    const depth = (draft.outer?.depth ?? 0) + 1;
    checkDepth(depth);
    return new Conversion(new Draft(plan, draft.options, { draft, field, depth }), this.finish);
  }

  refuseVariants(variants: readonly Type[], entry: Entry): void {
    refuseVariants(this, variants, entry);
  }

  resolvePath(text: string, entry: Entry): string | Refusal {
    return absolutePath(text, entry.source.folder, this.draft.options);
  }

  misdefined(mistake: string): never {
    return misdefined(this.field.declaredAt, mistake);
  }
}
