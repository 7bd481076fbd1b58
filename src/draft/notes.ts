// What one stage notes in a draft for a later stage, or for `explain`.

import type { Entry } from '../base/entries/entry.js';
import type { FieldSpec } from '../spec/spec.js';

/** A `null` that a source gave to a field that is not nullable, where it counts as not given. */
export interface IgnoredNull {
  readonly field: FieldSpec;
  readonly entry: Entry;
}

/** Values by key, in their order. They may be made only when they are asked for. */
export interface ByKey<Value> extends Iterable<[string, Value]> {
  readonly size: number;
  get(key: string): Value | undefined;
}

/** Which sources gave a deep field, or a part of one, and the same for its own parts. */
export interface Lineage {
  /** Lowest first. */
  readonly history: readonly Entry[];
  readonly children: ByKey<Lineage> | undefined;
}

/** How a `derive` went: the fields that it read, and the message of what it threw. */
export interface Derivation {
  readonly reads: readonly FieldSpec[];
  readonly thrown: string | undefined;
}

/** The file that a text of `t.fileText` is from, and the key of the entry that named it. */
export interface TextPath {
  readonly text: string;
  readonly path: string;
  readonly key: string;
}

/** The notes of one draft. */
export class StageNotes {
  readonly nulls: IgnoredNull[] = [];
  /** By raw value: the empty values of YAML files whose text was read as a comment or as an anchor. */
  readonly lostTexts = new Map<unknown, IgnoredNull>();
  readonly lineages = new Map<FieldSpec, Lineage>();
  readonly derivations = new Map<FieldSpec, Derivation>();
  /** For a `@ConfigFile` with `first`: the path that was found, which stands in for its initial value. */
  readonly found = new Map<FieldSpec, string>();
  /** By a default path that has placeholders: the same path with them filled in. */
  readonly filledPaths = new Map<string, string>();
  /** For a field of `t.fileText`: the files of its texts, in the order of reading. A second conversion adds none. */
  readonly textPaths = new Map<FieldSpec, Map<string, TextPath>>();
  /** The values that stand in for initial ones, from a config that the call passed as its `defaults`, or in a reload from a schema. */
  readonly kept = new Map<FieldSpec, unknown>();
  /** In a reload: the initial values of the earlier binds, which stand in for those of new instances. */
  readonly initials = new Map<FieldSpec, unknown>();
  /** By text: the path of each `t.fileText` in the config of `defaults`. */
  readonly keptTexts = new Map<string, string>();
  /** What was typed for each field that was asked for. */
  readonly answers = new Map<FieldSpec, string>();

  /** The notes for a fork, which converts again and so needs only those of reading and merging. */
  fork(): StageNotes {
    const fork = new StageNotes();
    for (const [field, lineage] of this.lineages) fork.lineages.set(field, lineage);
    for (const [field, path] of this.found) fork.found.set(field, path);
    for (const [template, path] of this.filledPaths) fork.filledPaths.set(template, path);
    for (const [field, value] of this.kept) fork.kept.set(field, value);
    for (const [field, value] of this.initials) fork.initials.set(field, value);
    for (const [text, path] of this.keptTexts) fork.keptTexts.set(text, path);
    return fork;
  }

  addTextPath(field: FieldSpec, { word, line, key }: Entry, text: string, path: string): void {
    const known = this.textPaths.get(field) ?? new Map<string, TextPath>();
    this.textPaths.set(field, known.set([word, line, key, path].join('\0'), { text, path, key }));
  }
}
