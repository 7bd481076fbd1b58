import { placeKey, type Entry } from '../../base/entries/entry.js';
import { contentPathOf, fileOf } from '../../base/entries/origin.js';
import type { Refusal } from '../../base/errors/refusal.js';
import type { ConfigClass } from '../../base/values/shape.js';
import { Draft } from '../../draft/draft.js';
import { absolutePath } from '../../files/paths.js';
import { recordSpecOf } from '../../spec/build/root.js';
import { instanceMisfit } from '../../spec/checks/defaults.js';
import { throwMistake } from '../../spec/mistake.js';
import { planOf, type Plan } from '../../spec/plan/plan.js';
import type { FieldSpec } from '../../spec/spec.js';
import type { Answer, Context, Waiter } from '../../types/context.js';
import { FAILED, type Type } from '../../types/type.js';
import { builtOf } from '../freeze/provenance.js';
import { chooseRepeated } from '../merge/repeats.js';
import { noteFileText, readFileText } from './file-texts.js';
import { rememberTrial } from './trials.js';
import { isRuledOut, refuseVariants } from './variants.js';

/** Whether an instance is the result of a bind, and holds all that the plan of its record demands. */
function isBoundFor({ command }: Plan, instance: object): boolean {
  const built = builtOf(instance);
  if (built === undefined) return false;
  if (!command.settings.strict || built.draft.plan.command.settings.strict) return true;
  return instanceMisfit(command, '', instance, recordSpecOf) === undefined;
}

/** The `Context` that a type is given while it converts the value of one field. */
export class Conversion implements Context {
  constructor(
    readonly draft: Draft,
    readonly field: FieldSpec,
  ) {}

  refuse(entry: Entry, { expected }: Pick<Type, 'expected'>, refusal: Refusal = {}): typeof FAILED {
    const { draft, field } = this;
    // A field's own `error` message is reported only once, and not again for each bad item.
    const isSaid = field.error !== undefined && draft.hasIssues;
    if ((isSaid || refusal.isTooFew) && draft.hasFailed(field)) return FAILED;
    const isPartial = field.configFile && !entry.ready && draft.outer === undefined;
    draft.refuseField({ kind: 'invalid-value', field, entry, expected, refusal, isPartial });
    return FAILED;
  }

  warn(entry: Entry, advice: string): void {
    this.draft.warn({ kind: 'suspicious-value', field: this.field, entry, advice });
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

  get isAttempt(): boolean {
    return this.draft.report?.isAttempt === true;
  }

  get isFirstRound(): boolean {
    return this.draft.report?.isFirstRound === true;
  }

  attempt(convert: () => unknown, isFirstRound?: boolean): unknown {
    return this.draft.attempt(convert, isFirstRound);
  }

  chooseRepeated(first: Entry, second: Entry): Entry | typeof FAILED {
    return chooseRepeated(this.draft, this.field, first, second);
  }

  bindRecord(Class: ConfigClass, entry: Entry, isStrict = false): unknown {
    const plan = planOf(Class, isStrict);
    if (entry.raw instanceof Class && isBoundFor(plan, entry.raw)) return entry.raw;
    const bind = (): unknown => this.bindNewRecord(plan, entry);
    const value = this.isAttempt ? rememberTrial(this, plan, entry, bind) : bind();
    if (value === FAILED) this.draft.fail(this.field);
    return value;
  }

  private bindNewRecord(plan: Plan, entry: Entry): unknown {
    const inner = this.draft.forRecord(plan, this.field);
    const isHopeless = this.isAttempt && isRuledOut(this, inner, entry);
    const waits = this.waiter?.waits;
    const built = isHopeless ? undefined : inner.call.bindRecord(inner, entry);
    if (this.waiter?.waits !== waits) return this.suspend();
    return built === undefined || inner.hasIssues ? FAILED : built.config;
  }

  /** Returns the context for converting one field of a record that lies inside this field. */
  within(record: Draft, field: FieldSpec): Conversion {
    return new Conversion(record, field);
  }

  refuseVariants(variants: readonly Type[], entry: Entry): void {
    refuseVariants(this, variants, entry);
  }

  resolvePath(text: string, entry: Entry): string | Refusal {
    return absolutePath(text, fileOf(entry.origin)?.folder, this.draft.options);
  }

  readText(absolute: string, entry: Entry): string | Refusal {
    return readFileText(this.draft, this.field, absolute, entry);
  }

  keepText(text: string, entry: Entry): string {
    noteFileText(this.draft, this.field, entry, text, contentPathOf(entry.origin));
    return text;
  }

  misdefined(mistake: string): never {
    return throwMistake(this.field.declaredAt, mistake);
  }
}
