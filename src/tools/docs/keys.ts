// Where a field stands in a config file. Binding is asked which field a key names.

import {
  asChoice,
  isFirstFile,
  type FileChoice,
  type ListedFile,
} from '../../base/options/bind-options.js';
import { formatOfName } from '../../files/formats/format.js';
import { isCommand } from '../../spec/plan/names.js';
import { planOf, type Plan, type Section } from '../../spec/plan/plan.js';
import { targetsOfKey } from '../../spec/plan/spellings.js';
import { isSetByFiles } from '../../spec/queries.js';
import type { CommandSpec, FieldSpec } from '../../spec/spec.js';

/** The plan of a command of a program. */
export function planOfCommand(root: CommandSpec, { path }: CommandSpec): Plan {
  let plan = planOf(root.class);
  for (const name of path.slice(1)) plan = plan.childNamed(name)!;
  return plan;
}

/** Whether the field is offered as a key. A file that a `@ConfigFile` names cannot name another. */
export function hasShownKey(field: FieldSpec): boolean {
  const hasValue = ['option', 'switch', 'positional'].includes(field.kind);
  return hasValue && !field.hidden && !field.configFile && isSetByFiles(field);
}

/** Whether any run that has the fields of this command reads config files. */
export function isReachedByFiles({ settings, commands }: CommandSpec): boolean {
  return settings.files !== false || commands.some(isReachedByFiles);
}

/** The nested fields of a command that lie around a field, from the outside in. */
export function holdersOf(plan: Plan, field: FieldSpec, outermost = plan.own): FieldSpec[] {
  const holders: FieldSpec[] = [];
  for (let path = field.owner; path !== outermost.path; path = plan.fieldAt(path).owner)
    holders.unshift(plan.fieldAt(path));
  return holders;
}

/** Whether the name of a field leads to it at a section. That of a flattened class's field may be taken. */
export function ownsItsName(plan: Plan, section: Section, field: FieldSpec): boolean {
  if (field.owner === section.path) return true;
  const [target, rival] = targetsOfKey(plan, section, field.name);
  if (target === undefined || rival !== undefined) return false;
  return !isCommand(target) && target.path === field.path;
}

/** The fields whose names lead from a section to a field. A flattened class is among them only if it must be. */
export function stepsTo(plan: Plan, field: FieldSpec, start = plan.own): FieldSpec[] {
  const steps: FieldSpec[] = [];
  let section = start;
  let skipped: FieldSpec[] = [];
  const enter = (step: FieldSpec): void => {
    steps.push(step);
    section = plan.sections.get(step.path) ?? section;
  };
  for (const step of [...holdersOf(plan, field, start), field]) {
    if (step.flattened) {
      skipped.push(step);
      continue;
    }
    for (const flattened of skipped) if (!ownsItsName(plan, section, step)) enter(flattened);
    enter(step);
    skipped = [];
  }
  return steps;
}

/** Whether `tls:` with nothing under it, which is `null` in YAML, unsets the section or is warned of. */
export function mindsNull({ kind, optional }: FieldSpec): boolean {
  return kind === 'nested' && optional;
}

function choicesIn(item: ListedFile): FileChoice[] {
  if (typeof item === 'string') return [{ path: item }];
  return isFirstFile(item) ? item.first.map(asChoice) : [item];
}

function holdsKeys({ path, format = formatOfName(path) }: FileChoice): boolean {
  return format !== 'env' && format !== 'folder';
}

/** The keys of the section that the class's config files are read from, if all of them name the same one. */
export function sectionKeysOf({ fields, settings }: CommandSpec): string[] {
  const named = fields
    .filter(({ configFile }) => configFile)
    .flatMap(({ key, first = [] }) => [key, ...first.map((choice) => choice.key ?? key)]);
  const listed = (settings.files || []).flatMap(choicesIn).filter(holdsKeys);
  const keys = named.length > 0 ? named : listed.map(({ key }) => key);
  const [key] = keys;
  return key !== undefined && keys.every((other) => other === key) ? key.split('.') : [];
}
