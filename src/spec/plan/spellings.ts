// The names that files, stores and flags have for the fields. `variables.ts` has those of variables.

import { keyForm } from '../../base/text/names.js';
import { toList } from '../../base/values/shape.js';
import { isSection } from '../queries.js';
import type { FieldSpec } from '../spec.js';
import {
  findByName,
  isCommand,
  nameTableOf,
  type TargetName,
  type NameTable,
  type Spelling,
  type Target,
} from './names.js';
import type { Plan, Section } from './plan.js';

/**
 * The most key paths that are kept for one field. Aliases multiply the paths at each level of
 * nesting, and the first paths are the usual ones.
 */
const MAX_PATHS = 64;

/** How one kind of source names what lies in a section and below it. */
interface SourceNames extends Spelling {
  readonly namesIn: (plan: Plan, section: Section) => TargetName[];
}

const tables = new WeakMap<Plan, Map<Section, NameTable[]>>();

/** The table of a section, by default the root's. It is made on first need. */
function tableOf(source: SourceNames, plan: Plan, section = plan.root): NameTable {
  const bySection = tables.get(plan) ?? new Map<Section, NameTable[]>();
  const made = bySection.get(section) ?? [];
  let table = made.find((each) => each.spelling === source);
  if (table !== undefined) return table;
  table = nameTableOf(source, source.namesIn(plan, section));
  tables.set(plan, bySection.set(section, [...made, table]));
  return table;
}

/** A field or a subcommand, with sequences of keys that lead to it: its present ones, or its old ones. */
interface Reached {
  readonly target: Target;
  readonly paths: readonly (readonly string[])[];
  readonly depth: number;
  readonly isFormer: boolean;
}

/** The keys that lead through a field that holds a section. A flattened one needs none. */
function stepsThrough(plan: Plan, field: FieldSpec): string[][] {
  const command = plan.chain.find(({ own }) => own.field === field)?.command;
  if (command !== undefined) return [command.name, ...command.aliases].map((name) => [name]);
  return [...(field.flattened ? [[]] : []), ...field.keys.map((key) => [key])];
}

/**
 * Lists the fields and subcommands of a section and of its nested classes. With `entersCommands`,
 * it also lists those of the chosen subcommands.
 */
function reachedFrom(plan: Plan, start: Section, entersCommands: boolean): Reached[] {
  const reached: Reached[] = [];
  const visit = (
    section: Section,
    above: Reached['paths'],
    depth: number,
    isUnderFormer: boolean,
  ): void => {
    const under = (steps: readonly string[][]): string[][] =>
      above.flatMap((path) => steps.map((step) => [...path, ...step])).slice(0, MAX_PATHS);
    const asSteps = (keys: readonly string[]): string[][] => keys.map((key) => [key]);
    const add = (target: Target, keys: readonly string[], isFormer = isUnderFormer): void =>
      void reached.push({ target, paths: under(asSteps(keys)), depth, isFormer });

    for (const field of section.fields) {
      if (field.kind === 'extra') continue;
      add(field, field.keys);
      if (field.former?.keys.length) add(field, field.former.keys, true);
    }
    const owner = plan.chain.find(({ own }) => own === section);
    for (const head of owner?.command.subcommands ?? []) add(head, [head.name, ...head.aliases]);
    for (const field of section.fields) {
      const inner = plan.sections.get(field.path);
      if (inner === undefined || (field.kind !== 'nested' && !entersCommands)) continue;
      visit(inner, under(stepsThrough(plan, field)), depth + 1, isUnderFormer);
      if (field.former?.keys.length)
        visit(inner, under(asSteps(field.former.keys)), depth + 1, true);
    }
  };
  visit(start, [[]], 1, false);
  return reached;
}

/** `a.b.c`, `a-b.c` and `a-b-c`: a dash may join the keys up to the first dot. */
function flatKeys(path: readonly string[]): string[] {
  return path.map((_key, last) =>
    [path.slice(0, last + 1).join('-'), ...path.slice(last + 1)].join('.'),
  );
}

function keyNames(plan: Plan, section: Section, entersCommands: boolean): TargetName[] {
  const names: TargetName[] = [];
  for (const { target, paths, depth, isFormer } of reachedFrom(plan, section, entersCommands))
    for (const text of paths.flatMap(flatKeys)) names.push({ text, target, depth, isFormer });
  return names;
}

const KEYS: SourceNames = {
  namesIn: (plan, section) => keyNames(plan, section, false),
  looseForm: keyForm,
  dividers: [],
};

/** The keys of a file or an object at one section: `dbHost`, `db_host`, `db.host`. */
export function keyTableOf(plan: Plan, section?: Section): NameTable {
  return tableOf(KEYS, plan, section);
}

/** What one key of a file or an object names at a section. */
export function targetsOfKey(plan: Plan, section: Section, key: string): readonly Target[] {
  return findByName(keyTableOf(plan, section), key).targets;
}

/** The keys to suggest at a section, each with what it names. */
export function shownKeysOf(plan: Plan, section: Section): Map<string, Target> {
  const shown = reachedFrom(plan, section, false).filter(
    ({ target, isFormer }) => !target.hidden && !isFormer,
  );
  return new Map(shown.map(({ target, paths }) => [paths[0]?.join('.') ?? '', target]));
}

/** The field that keeps the unknown keys of a section: its own `@Extra`, or that of a flattened class in it. */
export function extraFieldOf(plan: Plan, { fields }: Section): FieldSpec | undefined {
  let extra = fields.find(({ kind }) => kind === 'extra');
  for (const field of fields)
    if (field.flattened) extra ??= extraFieldOf(plan, plan.sectionAt(field.path));
  return extra;
}

const STORE_KEYS: SourceNames = {
  namesIn(plan, section) {
    const leaves = plan.fields.filter((field) => !isSection(field) && field.kind !== 'extra');
    const paths = leaves.map((field) => ({ text: field.path, target: field, depth: 0 }));
    return [...paths, ...keyNames(plan, section, true)];
  },
  looseForm: keyForm,
  dividers: ['.'],
};

/** The keys of a provider: as in a file, or a field's `path`. They also reach into commands and deep fields. */
export function storeTableOf(plan: Plan): NameTable {
  return tableOf(STORE_KEYS, plan);
}

const FILE_NAMES: SourceNames = {
  namesIn(plan, section) {
    const names: TargetName[] = [];
    for (const { target, paths, isFormer } of reachedFrom(plan, section, true)) {
      if (isCommand(target) || (isSection(target) && !target.nullable)) continue;
      const keys = paths.flatMap((path) => [path.join('.'), path.join('/')]);
      const add = (texts: readonly string[], isFormer: boolean): void => {
        for (const text of texts) names.push({ text, target, depth: target.index, isFormer });
      };
      add(keys, isFormer);
      add([...target.env, ...toList(target.unsetBy?.variable)], false);
      if (target.former) add([...target.former.env, ...target.former.unsetBy.variables], true);
    }
    return names;
  },
  looseForm: (name) => keyForm(name).replace(/[./]/g, ''),
  looseTiesAreAmbiguous: true,
  dividers: ['-', '_', '.', '/'],
};

/** The names of the files in a mounted folder: keys or variables, with any punctuation. */
export function fileTableOf(plan: Plan): NameTable {
  return tableOf(FILE_NAMES, plan);
}

/** More than the depth of any nested class, so that the name of a subcommand's field wins over its parent's. */
const COMMAND_DEPTH = 1000;

const KEY_FLAGS: SourceNames = {
  namesIn(plan) {
    const names: TargetName[] = [];
    for (const [level, { own }] of plan.chain.entries()) {
      for (const { target, paths, depth, isFormer } of reachedFrom(plan, own, false)) {
        if (isCommand(target)) continue;
        const longs = isFormer
          ? [...(target.former?.longs ?? []), ...(target.former?.unsetBy.longs ?? [])]
          : [...target.longs, ...toList(target.unsetBy?.long)];
        if (longs.length === 0) continue;
        for (const text of [...longs, ...paths.flatMap(flatKeys)])
          names.push({ text, target, depth: depth - level * COMMAND_DEPTH, isFormer });
      }
    }
    return names;
  },
  looseForm: keyForm,
  dividers: ['.'],
};

/** The long flags under `keyFlags`, without their dashes: the keys of each command, from its own class. */
export function flagTableOf(plan: Plan): NameTable {
  return tableOf(KEY_FLAGS, plan);
}
