import type { UnknownPolicy } from '../base/options/bind-options.js';
import { isUnsetting, type Entry } from '../base/entries/entry.js';
import { MAX_ISSUES } from '../base/errors/limits.js';
import type { BindOptions } from '../base/options/bind-options.js';
import type { Plan } from '../spec/plan/plan.js';
import { isSection } from '../spec/queries.js';
import type { FieldSpec } from '../spec/spec.js';
import { isOff } from '../types/boolean.js';
import type { Waiter } from '../types/type.js';
import { slots } from '../base/values/shape.js';
import type { Finding } from './findings.js';
import { newSession, type Session } from './session.js';

/** What a command line may ask for in place of a run. */
export type Request = 'short-help' | 'long-help' | 'version' | 'print-config';

/** The field whose value a `t.object` class is being bound for. */
export interface Outer {
  readonly draft: Draft;
  readonly field: FieldSpec;
  readonly depth: number;
}

/** A `null` that a source gave to a field, and that counts as not given. */
export interface NullEntry {
  readonly field: FieldSpec;
  readonly entry: Entry;
}

/** Which sources gave a deep field, or a part of one, and the same for its own parts. */
export interface Layers {
  /** Lowest first. */
  readonly history: readonly Entry[];
  readonly children: ReadonlyMap<string, Layers> | undefined;
}

/** How a `derive` went. */
export interface Derivation {
  readonly reads: readonly FieldSpec[];
  readonly thrown: string | undefined;
}

/** The main input of a bind, kept so that `watch` can read it again. */
export interface MainInput {
  readonly read: (draft: Draft, input: unknown) => Request | void;
  readonly input: unknown;
}

/** A finding with the draft that it is of, and the command that was the current one then. */
export interface Noted {
  readonly finding: Finding;
  readonly draft: Draft;
  readonly plan: Plan;
}

/** What one bind has found, its records included. */
export class Report {
  readonly faults: Noted[] = [];
  readonly warnings: Noted[] = [];
  /** How many faults there are, with those past the limit, which are not kept. */
  count = 0;
  /** The drafts whose input was not read to its end. */
  readonly partial = new Set<Draft>();

  /** An attempt is the try of one member of a union: nobody will read its faults. */
  constructor(
    readonly isAttempt = false,
    readonly isStrict = false,
  ) {}
}

const NO_WORDS: readonly string[] = [];

/** A config in the making: what its sources have given, and what is wrong with that. */
export class Draft {
  /** By field index: the entry that was added last, or after merging the one that wins. */
  entries: (Entry | undefined)[];
  /** The entry of the object that is bound, when the input is keys and not a command line. */
  base: Entry | undefined = undefined;
  /** The words of the command line, with those of its response files. */
  words = NO_WORDS;
  nulls: NullEntry[] | undefined = undefined;
  layers: Map<FieldSpec, Layers> | undefined = undefined;
  derivations: Map<FieldSpec, Derivation> | undefined = undefined;
  /** The fields that are secret in this bind only, having taken text from a secret. */
  concealed: Set<FieldSpec> | undefined = undefined;
  /** Made when it is first needed. */
  knownSession: Session | undefined = undefined;
  call: MainInput | undefined = undefined;
  /** The fields that have an issue, which later checks then leave alone. */
  failed: Set<FieldSpec> | undefined = undefined;
  /** Made on the first fault or warning. */
  report: Report | undefined;
  /** How many faults the report held, from an outer draft, before this one began. */
  private readonly earlierFaults: number;

  constructor(
    /** The plan of the deepest command that has been chosen. */
    public plan: Plan,
    readonly options: BindOptions,
    readonly outer?: Outer,
  ) {
    this.entries = slots(plan.fields.length);
    this.report = outer === undefined ? undefined : (outer.draft.report ??= new Report());
    this.earlierFaults = this.report?.count ?? 0;
  }

  add(field: FieldSpec, entry: Entry): void {
    entry.below = this.entries[field.index];
    this.entries[field.index] = entry;
  }

  /** Records a fault in the input. */
  refuse(finding: Finding): void {
    const report = (this.report ??= new Report());
    if (report.count++ < MAX_ISSUES) report.faults.push({ finding, draft: this, plan: this.plan });
    if (finding.isPartial) report.partial.add(this);
  }

  /** Records a fault of one field, which has then failed. */
  refuseField(finding: Finding & { readonly field: FieldSpec }): void {
    this.fail(finding.field);
    this.refuse(finding);
  }

  /** Records what the author of the input should hear of, if anybody listens. */
  warn(finding: Finding): void {
    if (this.options.onWarning === undefined) return;
    const { warnings } = (this.report ??= new Report());
    if (warnings.length < MAX_ISSUES) warnings.push({ finding, draft: this, plan: this.plan });
  }

  /** Notes that a source was not read, because of a fault that is recorded elsewhere. */
  leaveUnread(): void {
    (this.report ??= new Report()).partial.add(this);
  }

  /** Notes that an answer is still to come. Until the stage runs again, that counts as a fault. */
  suspend(field: FieldSpec | undefined): void {
    if (field !== undefined) this.fail(field);
    this.leaveUnread();
    (this.report as Report).count++;
  }

  fail(field: FieldSpec): void {
    (this.failed ??= new Set()).add(field);
  }

  /** Whether the field, or one inside it, has an issue. */
  hasFailed(field: FieldSpec): boolean {
    const { failed } = this;
    if (failed === undefined) return false;
    if (failed.has(field)) return true;
    return isSection(field) && this.plan.inside(field).some((inner) => failed.has(inner));
  }

  /** The entry that makes the field given: any but a default, unless it turns a switch off or is a `null`. */
  givenEntry(field: FieldSpec): Entry | undefined {
    if (field.kind === 'nested') {
      const isGiven = (inner: FieldSpec): boolean =>
        !isSection(inner) && this.givenEntry(inner) !== undefined;
      const given = this.plan.inside(field).find(isGiven);
      return given && this.entries[given.index];
    }
    const entry = this.entries[field.index];
    if (entry === undefined || (field.nullable && isUnsetting(entry))) return undefined;
    return field.kind === 'switch' && isOff(entry.raw) ? undefined : entry;
  }

  conceal(field: FieldSpec): void {
    (this.concealed ??= new Set()).add(field);
  }

  /** Whether the value of a field is a secret, always or in this bind. */
  isSecret(field: FieldSpec): boolean {
    return field.secret || this.concealed?.has(field) === true;
  }

  /** Whether placeholders are filled in for a field; `undefined` if nobody has said. */
  expansionOf(field: FieldSpec): boolean | undefined {
    const { outer } = this;
    if (outer === undefined) return field.expand ?? this.options.expand ?? field.commandExpands;
    return field.expand ?? field.commandExpands ?? outer.draft.expansionOf(outer.field);
  }

  /** Whether they are for any field, or have been for the value that holds this record. */
  get mayExpand(): boolean {
    return this.plan.expands || (this.outer?.draft.mayExpand ?? this.options.expand === true);
  }

  get session(): Session {
    return (this.knownSession ??= this.outer?.draft.session ?? newSession(this.options.env));
  }

  get waiter(): Waiter | undefined {
    return this.outer === undefined ? this.knownSession?.waiter : this.outer.draft.waiter;
  }

  get unknownPolicy(): UnknownPolicy {
    return (
      this.options.unknown ??
      this.plan.command.declaredUnknown ??
      this.outer?.draft.unknownPolicy ??
      'error'
    );
  }

  get hasIssues(): boolean {
    return this.report !== undefined && this.report.count > this.earlierFaults;
  }

  /** Whether part of the input could not be read, so that whatever seems to be missing may be there. */
  get isPartial(): boolean {
    return this.report !== undefined && this.report.partial.has(this);
  }
}
