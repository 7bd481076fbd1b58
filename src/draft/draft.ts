import type { UnknownPolicy } from '../decorators/options.js';
import { isSection, type FieldSpec } from '../spec/spec.js';
import { isOff } from '../types/boolean.js';
import type { Entry } from '../values/entry.js';
import { slots } from '../values/shape.js';
import type { BindOptions } from './options.js';
import type { Plan } from './plan.js';
import { Report } from './report.js';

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

const NO_WORDS: readonly string[] = [];

/** A config in the making: what the stages of one bind hand to each other. */
export class Draft {
  /** By field index: the entry that was added last, or after merging the one that wins. */
  entries: (Entry | undefined)[];
  /** By field index: the converted value, or the instance that a section field holds. */
  readonly values: unknown[];
  /** The root instance, once the values are converted. */
  config: object | undefined = undefined;
  request: Request | undefined = undefined;
  /** The entry of the object that is bound, when the input is keys and not a command line. */
  base: Entry | undefined = undefined;
  /** The words of the command line, with those of its response files. */
  words = NO_WORDS;
  nulls: NullEntry[] | undefined = undefined;
  /** The fields that have an issue, which later checks then leave alone. */
  failed: Set<FieldSpec> | undefined = undefined;
  /** Entries came from more than one source, and need ranking. */
  isLayered = false;
  /** Part of the input could not be read, so that whatever seems to be missing may be there. */
  isPartial = false;
  /** The repeats of a `sweep` field are the values to vary. */
  isSweep = false;
  isSealed = false;
  /** A user's function has just read a field that failed, so its verdict means nothing. */
  readFailed = false;
  /** Made on the first fault or warning. */
  report: Report | undefined;
  /** How many faults the report held, from an outer draft, before this one began. */
  private readonly earlierIssues: number;

  constructor(
    /** The plan of the deepest command that has been chosen. */
    public plan: Plan,
    readonly options: BindOptions,
    readonly outer?: Outer,
  ) {
    this.entries = slots(plan.fields.length);
    this.values = slots(plan.fields.length);
    this.report = outer?.draft.ensureReport();
    this.earlierIssues = this.report?.count ?? 0;
  }

  add(field: FieldSpec, entry: Entry): void {
    const below = this.entries[field.index];
    if (below !== undefined && below.source !== entry.source) this.isLayered = true;
    entry.below = below;
    this.entries[field.index] = entry;
  }

  fail(field: FieldSpec): void {
    (this.failed ??= new Set()).add(field);
  }

  /** Whether the field, or one inside it, has an issue. */
  hasFailed(field: FieldSpec): boolean {
    const { failed } = this;
    if (failed === undefined) return false;
    return (
      failed.has(field) ||
      (isSection(field) && this.plan.inside(field).some((inner) => failed.has(inner)))
    );
  }

  /** The entry that makes the field given: any but a default, unless it turns a switch off. */
  givenEntry(field: FieldSpec): Entry | undefined {
    if (field.kind === 'nested') {
      const given = this.plan
        .inside(field)
        .find((inner) => !isSection(inner) && this.givenEntry(inner) !== undefined);
      return given && this.entries[given.index];
    }
    const entry = this.entries[field.index];
    return entry !== undefined && field.kind === 'switch' && isOff(entry.raw) ? undefined : entry;
  }

  /** The instance at a path; `undefined` for an optional section that is absent. */
  configAt(path: string): object | undefined {
    return path === ''
      ? this.config
      : (this.values[this.plan.byPath.get(path)!.index] as object | undefined);
  }

  get unknownPolicy(): UnknownPolicy {
    return (
      this.options.unknown ??
      this.plan.command.declaredUnknown ??
      this.outer?.draft.unknownPolicy ??
      'error'
    );
  }

  /** Whether the input may hold a secret anywhere, so that none of it is echoed. */
  get hasSecret(): boolean {
    return this.plan.hasSecret || (this.outer?.draft.hasSecret ?? false);
  }

  ensureReport(): Report {
    return (this.report ??= new Report());
  }

  get hasIssues(): boolean {
    return this.report !== undefined && this.report.count > this.earlierIssues;
  }
}
