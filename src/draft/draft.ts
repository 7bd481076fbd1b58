import { chainOf, link, sortedByRank } from '../base/entries/chain.js';
import { isUnsetting, type Entry } from '../base/entries/entry.js';
import { checkDepth } from '../base/errors/limits.js';
import type { BindOptions } from '../base/options/bind-options.js';
import { arrayOfLength } from '../base/values/shape.js';
import type { Plan } from '../spec/plan/plan.js';
import { isSection } from '../spec/queries.js';
import { inheritSettings, overrideSettings, type Settings } from '../spec/settings.js';
import type { FieldSpec } from '../spec/spec.js';
import { isOff } from '../types/boolean.js';
import type { Waiter } from '../types/context.js';
import { FAILED } from '../types/type.js';
import { NO_OPTIONS, type Call, type Outer } from './call.js';
import type { Finding } from './findings.js';
import { Notebook } from './notebook.js';
import { Report } from './report.js';
import { newSession, type Session } from './session.js';

const NO_WORDS: readonly string[] = [];

/**
 * The state of one bind: the entries that its sources gave, and the findings about them. Only its
 * own methods change it.
 */
export class Draft extends Notebook {
  readonly options: BindOptions;
  #plan: Plan;
  #entries: (Entry | undefined)[];
  #base: Entry | undefined;
  #words = NO_WORDS;
  #report: Report | undefined;
  #failed: Set<FieldSpec> | undefined;
  #session: Session | undefined;
  #settings: Settings | undefined;
  /** How many errors the report held, from an outer draft, before this one began. */
  readonly #earlierErrors: number;

  constructor(
    plan: Plan,
    readonly call: Call,
    readonly outer?: Outer,
  ) {
    super();
    this.options = call.options;
    this.#plan = plan;
    this.#entries = arrayOfLength(plan.fields.length);
    this.#session = call.session;
    this.#report = outer && outer.draft.#openReport();
    this.#earlierErrors = this.#report?.errorCount ?? 0;
  }

  /** The empty draft of a record that is a value of one of this draft's fields. */
  forRecord(plan: Plan, field: FieldSpec): Draft {
    const depth = (this.outer?.depth ?? 0) + 1;
    checkDepth(depth);
    return new Draft(plan, { ...this.call, main: undefined }, { draft: this, field, depth });
  }

  /**
   * Returns a draft with copies of this one's entries and none of its findings. The fork records no
   * warnings, and cannot be watched.
   */
  fork(): Draft {
    const options = { ...this.options, onWarning: undefined };
    const call = { ...this.call, options, main: undefined, session: this.#session };
    const fork = new Draft(this.#plan, call);
    fork.#entries = this.#entries.map((head) => link(chainOf(head).map((entry) => ({ ...entry }))));
    fork.#base = this.#base;
    fork.#words = this.#words;
    fork.copyNotesOf(this);
    return fork;
  }

  /** The outermost draft. That is this one, unless this is the draft of a record. */
  get root(): Draft {
    return this.outer?.draft.root ?? this;
  }

  /** Whether it is the draft of a record that is, or lies in, the value of a secret. */
  get isInSecret(): boolean {
    const { outer } = this;
    return outer !== undefined && (outer.draft.isSecret(outer.field) || outer.draft.isInSecret);
  }

  // The input.

  /** The plan of the deepest command that has been chosen. */
  get plan(): Plan {
    return this.#plan;
  }

  /** Makes a subcommand the current one. `name` is the entry that named it; a default command has none. */
  enter(plan: Plan, name?: Entry): void {
    if (name !== undefined && plan.own.field !== undefined) this.add(plan.own.field, name);
    this.#plan = plan;
    this.#settings = undefined;
  }

  /** The settings of the current command, with those of the call, and for a record those of its holder. */
  get settings(): Settings {
    const own = this.#plan.command.settings;
    if (this.options === NO_OPTIONS && this.outer === undefined) return own;
    if (this.#settings !== undefined) return this.#settings;
    const inherited = this.outer && inheritSettings(this.outer.draft.settings, own, 'record');
    return (this.#settings = overrideSettings(inherited ?? own, this.options, 'call'));
  }

  /** Enters the default commands below the last one that the input named. */
  enterDefaults(): void {
    for (let plan = this.#plan.defaultChild(); plan !== undefined; plan = plan.defaultChild())
      this.enter(plan);
  }

  /** The entry of the object that is bound, when the main input is keys and not a command line. */
  get base(): Entry | undefined {
    return this.#base;
  }

  setBase(base: Entry): void {
    this.#base = base;
  }

  /** The words of the command line, with those of its response files. */
  get words(): readonly string[] {
    return this.#words;
  }

  setWords(words: readonly string[]): void {
    this.#words = words;
  }

  /** What this draft shares with those of its records. It is made on first need. */
  get session(): Session {
    return (this.#session ??= this.outer?.draft.session ?? newSession(this.options.env));
  }

  /** Whether the bind has looked for a file in vain, or by a pattern. Asking makes no session. */
  get hasMissedFiles(): boolean {
    return Boolean(this.#session?.configFiles.missed.length);
  }

  /** Present if the bind is an asynchronous one. */
  get waiter(): Waiter | undefined {
    return this.call.session?.waiter;
  }

  // The entries.

  /** The entry of a field that was added last. After merging, it is the one that wins. */
  entryOf(field: FieldSpec): Entry | undefined {
    return this.#entries[field.index];
  }

  /**
   * Returns the entry that makes a field count as given, if there is one. A switch that is turned
   * off does not count as given, and neither does a field that `null` has unset.
   */
  givenEntry(field: FieldSpec): Entry | undefined {
    if (field.kind === 'nested') {
      const isGiven = (inner: FieldSpec): boolean =>
        !isSection(inner) && this.givenEntry(inner) !== undefined;
      const given = this.#plan.inside(field).find(isGiven);
      return given && this.entryOf(given);
    }
    const entry = this.entryOf(field);
    if (entry === undefined || (field.nullable && isUnsetting(entry))) return undefined;
    return field.kind === 'switch' && isOff(entry.raw) ? undefined : entry;
  }

  /** Whether a field is required, and no source has given it. */
  lacks(field: FieldSpec): boolean {
    return field.required && this.givenEntry(field) === undefined;
  }

  /** Puts an entry on top of those that a field has. */
  add(field: FieldSpec, entry: Entry): void {
    entry.below = this.#entries[field.index];
    this.#entries[field.index] = entry;
  }

  /** Replaces the entries of a field with this one and those below it, or with none. */
  replace(field: FieldSpec, head: Entry | undefined): void {
    this.#entries[field.index] = head;
  }

  /** Orders the entries of each field by the rank of their sources. */
  sortEntries(): void {
    this.#entries = this.#entries.map(sortedByRank);
  }

  // The findings.

  /** Absent until the first error or warning. */
  get report(): Report | undefined {
    return this.#report;
  }

  #openReport(): Report {
    return (this.#report ??= new Report());
  }

  get hasIssues(): boolean {
    return this.#report !== undefined && this.#report.errorCount > this.#earlierErrors;
  }

  /** Whether part of the input could not be read, so that whatever seems to be missing may be there. */
  get isPartial(): boolean {
    return this.#report !== undefined && this.#report.partial.has(this);
  }

  /** Records an error in the input. */
  refuse(finding: Finding): void {
    this.#openReport().addError({ finding, draft: this, plan: this.#plan });
    if (finding.isPartial) this.leaveUnread();
  }

  /** Records an error of one field, which has then failed. */
  refuseField(finding: Finding & { readonly field: FieldSpec }): void {
    this.fail(finding.field);
    this.refuse(finding);
  }

  /** Counts an error without recording a finding for it. */
  countError(): void {
    this.#openReport().errorCount++;
  }

  /** Records a warning, if the call listens for them. */
  warn(finding: Finding): void {
    if (this.options.onWarning !== undefined)
      this.#openReport().addWarnings([{ finding, draft: this, plan: this.#plan }]);
  }

  /** Notes that a source was not read, because of an error that is recorded elsewhere. */
  leaveUnread(): void {
    this.#openReport().partial.add(this);
  }

  /** Notes that a promise has not settled yet. Until the stage runs again, that counts as an error. */
  suspend(field: FieldSpec | undefined): void {
    if (field !== undefined) this.fail(field);
    this.leaveUnread();
    this.countError();
  }

  /** The fields that have an error. Later checks skip them. */
  get failed(): ReadonlySet<FieldSpec> | undefined {
    return this.#failed;
  }

  fail(field: FieldSpec): void {
    (this.#failed ??= new Set()).add(field);
  }

  /** Whether the field, or one inside it, has an error. */
  hasFailed(field: FieldSpec): boolean {
    const failed = this.#failed;
    if (failed === undefined) return false;
    if (failed.has(field)) return true;
    return isSection(field) && this.#plan.inside(field).some((inner) => failed.has(inner));
  }

  /** Runs a trial conversion, and drops its errors. Its warnings are kept unless it gives `FAILED`. */
  attempt(convert: () => unknown, isFirstRound = this.#report?.isFirstRound === true): unknown {
    const [report, failed] = [this.#report, this.#failed];
    const trial = new Report(true, isFirstRound);
    [this.#report, this.#failed] = [trial, undefined];
    let value: unknown;
    try {
      value = convert();
    } finally {
      [this.#report, this.#failed] = [report, failed];
    }
    if (value !== FAILED && trial.warnings.length > 0)
      this.#openReport().addWarnings(trial.warnings);
    return value;
  }

  /** Returns a function that restores the findings and the failed fields to what they are now. */
  checkpoint(): () => void {
    const [report, failed] = [this.#report?.copy(), this.#failed && new Set(this.#failed)];
    return () => {
      [this.#report, this.#failed] = [report, failed];
    };
  }
}
