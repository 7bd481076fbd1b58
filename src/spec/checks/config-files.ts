// The checks of `first`, `extendsKey` and `profilesKey`.

import { keyForm } from '../../base/text/names.js';
import { toList } from '../../base/values/shape.js';
import type { Type } from '../../types/type.js';
import { throwMistake } from '../mistake.js';
import { allFields, isSetByFiles } from '../queries.js';
import type { FieldSpec, OwnSpec } from '../spec.js';

/** Whether a field's key stands at the top of a config file. */
function isAtTop(field: FieldSpec, fields: readonly FieldSpec[]): boolean {
  const holder = fields.find(({ path }) => path === field.owner);
  return holder === undefined || (holder.flattened && isAtTop(holder, fields));
}

/** A key that optbind reads at the top of a config file must not be that of a field or a subcommand too. */
export function checkKeyIsFree(
  command: OwnSpec,
  setting: 'extendsKey' | 'profilesKey',
  key: string,
): void {
  const fields = allFields(command);
  const isSame = (name: string): boolean => keyForm(name) === keyForm(key);
  const fix = `${setting} "${key}" is the same key in a config file; rename one of the two`;
  const field = fields.find(
    (each) => isSetByFiles(each) && each.keys.some(isSame) && isAtTop(each, fields),
  );
  if (field !== undefined) throwMistake(field.declaredAt, fix);
  const heads = command.path.length === 1 ? command.subcommands : [];
  const head = heads.find(({ name, aliases }) => [name, ...aliases].some(isSame));
  if (head !== undefined)
    throwMistake(command.class.name, `it has the command ${head.name}, and ${fix}`);
  if (
    setting === 'extendsKey' &&
    fields.some(({ profilesKey }) => profilesKey !== undefined && isSame(profilesKey))
  )
    throwMistake(command.class.name, `it has the profilesKey "${key}", and ${fix}`);
}

function givesNames(type: Type): boolean {
  if (type.members !== undefined) return type.members.every(givesNames);
  if (type.item !== undefined)
    return type.kind !== 'map' && type.item.item === undefined && givesNames(type.item);
  return (
    type.kind === 'string' ||
    type.kind === 'enum' ||
    type.kind === 'custom' ||
    type.kind === 'schema'
  );
}

function profileMistakeOf(field: FieldSpec, fields: readonly FieldSpec[]): string | undefined {
  if (field.owner !== '')
    return 'profilesKey belongs on an option of the root class; move it there';
  const other = fields.find((each) => each !== field && each.profilesKey !== undefined);
  if (other !== undefined) return `${other.path} has a profilesKey too, and there can be only one`;
  if (!givesNames(field.type))
    return 'a profile is named by text; give it a string type, or a list of strings';
  if (field.secret) return 'the name of a profile shows in messages; remove secret';
  const isImplied = fields.some(({ implies }) => implies.some((each) => each.field === field.path));
  const obstacles = {
    derive: field.derive !== undefined,
    sweep: field.sweep,
    prompt: field.prompt !== false,
    '@Implies': isImplied || field.implies.length > 0,
    "merge: 'deep'": field.deep,
  };
  const [obstacle] = Object.entries(obstacles).find(([, isThere]) => isThere) ?? [];
  return (
    obstacle &&
    `a profile is chosen once, as the files are read, so it cannot have ${obstacle}; remove one of the two`
  );
}

/** Throws the `DefinitionError` for a mistake in how a command finds and orders its config files. */
export function checkConfigFiles(command: OwnSpec): void {
  const { fields, extendsKey } = command;
  if (extendsKey !== undefined) checkKeyIsFree(command, 'extendsKey', extendsKey);
  for (const field of fields) {
    const { first, profilesKey, declaredAt } = field;
    const hasDefault = toList(field.default).some(Boolean);
    if (first !== undefined && hasDefault)
      throwMistake(declaredAt, 'first takes the place of an initial value; keep one');
    if (profilesKey === undefined) continue;
    const mistake = profileMistakeOf(field, fields);
    if (mistake !== undefined) throwMistake(declaredAt, mistake);
    checkKeyIsFree(command, 'profilesKey', profilesKey);
  }
}
