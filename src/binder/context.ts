import { Draft } from '../draft/draft.js';
import { absolutePath } from '../draft/paths.js';
import { planOf } from '../draft/plan.js';
import { refuseValue } from '../draft/refuse.js';
import { chooseRepeated } from '../draft/repeats.js';
import { Report } from '../draft/report.js';
import { isBound } from '../draft/provenance.js';
import { checkDepth } from '../errors/limits.js';
import { readBase } from '../sources/object.js';
import { misdefined } from '../spec/mistake.js';
import type { FieldSpec } from '../spec/spec.js';
import { FAILED, type Context, type Refusal, type Type } from '../types/type.js';
import type { Entry } from '../values/entry.js';
import type { ConfigClass } from '../values/shape.js';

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
    return refuseValue(this.draft, this.field, entry, type.expected, refusal);
  }

  attempt(convert: () => unknown): unknown {
    const { draft } = this;
    const { report, failed } = draft;
    const trial = new Report();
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
    const { draft, field } = this;
    const depth = (draft.outer?.depth ?? 0) + 1;
    checkDepth(depth);
    const inner = new Draft(planOf(Class), draft.options, { draft, field, depth });
    readBase(inner, entry);
    const config = this.finish(inner);
    if (config === undefined) draft.fail(field);
    return config ?? FAILED;
  }

  resolvePath(text: string, entry: Entry): string | Refusal {
    return absolutePath(text, entry.source.folder, this.draft.options);
  }

  misdefined(mistake: string): never {
    return misdefined(this.field.declaredAt, mistake);
  }
}
