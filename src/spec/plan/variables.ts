// Finds the field that a variable is for. This is the only place that knows how an `envSeparator`
// changes which names match.

import { keyForm } from '../../base/text/names.js';
import { toList } from '../../base/values/shape.js';
import { variablesOf, separatorOf, isSection, allVariablesOf } from '../queries.js';
import type { FieldSpec } from '../spec.js';
import {
  nameTableOf,
  findByName,
  type Spelling,
  type NameTable,
  type TargetName,
} from './names.js';

/** The form in which variables are compared under an `envSeparator`: each level as a key. */
export function levelForm(name: string): string {
  return name.split('__').map(keyForm).join('__');
}

const SPELLINGS = {
  _: { looseForm: (name) => name, dividers: ['_'] },
  __: { looseForm: levelForm, looseTiesAreAmbiguous: true, dividers: ['__'] },
} satisfies Record<string, Spelling>;

type Separator = keyof typeof SPELLINGS;

/** A longer name is not searched for a place inside a deep field. */
const MAX_NAME_LENGTH = 1000;

/** All the variables that a field declares. That of a nullable section unsets it. */
export function declaredVariablesOf(field: FieldSpec): string[] {
  const formerUnsetters = field.former?.unsetBy.variables ?? [];
  return [...allVariablesOf(field), ...toList(field.unsetBy?.variable), ...formerUnsetters];
}

function tableOf(fields: readonly FieldSpec[], separator: Separator): NameTable {
  const names: TargetName[] = [];
  for (const field of fields) {
    if (separatorOf(field) !== separator) continue;
    const former = field.former ? variablesOf(field.former) : [];
    for (const text of declaredVariablesOf(field))
      names.push({ text, target: field, depth: -field.index, isFormer: former.includes(text) });
  }
  return nameTableOf(SPELLINGS[separator], names);
}

const tables = new WeakMap<readonly FieldSpec[], Record<Separator, NameTable>>();

/** What a variable is to a field. */
export interface VariableMatch {
  /** More than one if the name is ambiguous. */
  readonly fields: readonly [FieldSpec, ...FieldSpec[]];
  /** It holds the value, names the value's file, unsets a section, or reaches inside a deep field. */
  readonly role: 'value' | 'file' | 'section' | 'inside';
  /** The declared variable that it is a spelling of, or else the part after the deep field's name. */
  readonly name: string;
  /** It reaches inside the field under an old name. */
  readonly isFormer?: boolean;
}

function matchIn(table: NameTable, name: string): VariableMatch | undefined {
  const { targets, inside, isFormer } = findByName(table, name);
  if (targets.length === 0) return undefined;
  const fields = targets as VariableMatch['fields'];
  if (inside !== undefined) return { fields, role: 'inside', name: inside, isFormer };

  const [field] = fields;
  const { looseForm } = table.spelling;
  const all = declaredVariablesOf(field);
  const declared = all.includes(name)
    ? name
    : (all.find((each) => looseForm(each) === looseForm(name)) as string);
  if (isSection(field)) return { fields, role: 'section', name: declared };
  const holdsValue = field.env.includes(declared) || field.former?.env.includes(declared);
  return { fields, role: holdsValue ? 'value' : 'file', name: declared };
}

/** Finds which of these fields a variable is for. A whole name wins over one that reaches inside a field. */
export function findVariable(
  fields: readonly FieldSpec[],
  name: string,
): VariableMatch | undefined {
  const bySeparator = tables.get(fields) ?? { _: tableOf(fields, '_'), __: tableOf(fields, '__') };
  tables.set(fields, bySeparator);
  const plain = name.length < MAX_NAME_LENGTH ? matchIn(bySeparator._, name) : undefined;
  if (plain !== undefined && plain.role !== 'inside') return plain;
  const hasLevels = bySeparator.__.exact.size > 0;
  return (hasLevels ? matchIn(bySeparator.__, name) : undefined) ?? plain;
}
