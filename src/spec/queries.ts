// Small questions about a spec.

import type { Settings } from './settings.js';
import type { FieldSpec, OwnSpec, SubcommandHead } from './spec.js';

/** Whether the field holds another config, and so has no value of its own to read. */
export function isSection(field: Pick<FieldSpec, 'kind'>): boolean {
  return field.kind === 'nested' || field.kind === 'subcommand';
}

/** Whether the field lies, at any depth, in the config at `path`. */
export function isInside(field: FieldSpec, path: string): boolean {
  return path === '' || field.path.startsWith(`${path}.`);
}

/** Whether the field gathers its occurrences into a list, set or map. */
export function holdsMany(field: FieldSpec): boolean {
  return field.type.gather !== undefined && !field.count;
}

/** The flags of a field or built-in with their dashes, shorts first. */
export function flagsOf({ shorts, longs }: Pick<FieldSpec, 'shorts' | 'longs'>): string[] {
  return [...shorts.map((short) => `-${short}`), ...longs.map((long) => `--${long}`)];
}

/** The variables that a field reads, each followed by its `_FILE` form if it has one. */
export function variablesOf({
  env,
  fileEnv,
}: Pick<FieldSpec, 'env' | 'fileEnv'>): readonly string[] {
  if (fileEnv.length === 0) return env;
  return env.flatMap((name) => (fileEnv.includes(`${name}_FILE`) ? [name, `${name}_FILE`] : name));
}

/** The same, and then those that it read under its old names. */
export function allVariablesOf(field: FieldSpec): readonly string[] {
  return field.former ? [...variablesOf(field), ...variablesOf(field.former)] : variablesOf(field);
}

/** What joins the levels in the names of the variables of a field or a command. */
export function separatorOf({ settings }: { readonly settings: Settings }): '_' | '__' {
  return settings.envSeparator ?? '_';
}

/**
 * Whether placeholders are filled in for a field; `undefined` if nothing says. The field wins over the
 * call, and that over its class. A field of a record otherwise follows the field that holds the record.
 */
export function expandOf(
  field: FieldSpec,
  { call, holder }: { readonly call?: boolean; readonly holder?: boolean } = {},
): boolean | undefined {
  return field.expand ?? call ?? field.settings.expand ?? holder;
}

/** Whether a config file or a mounted folder may set a field. In a record, a positional is just another key. */
export function isSetByFiles(field: FieldSpec, isInRecord = false): boolean {
  const isArgument = field.kind === 'positional' && !field.merge && !isInRecord;
  return field.file ?? !(isArgument && field.settings.strict);
}

/** The fields that work in a command: its parents', then its own. */
export function allFields({ inherited, fields }: OwnSpec): FieldSpec[] {
  return [...inherited, ...fields];
}

/** The fields whose flags are read after the name of a command. */
export function flaggedFields({ inherited, fields, syntax }: OwnSpec): FieldSpec[] {
  if (syntax.passThrough) return [];
  return [...inherited.filter(({ inherit }) => inherit), ...fields];
}

/** The positionals that stand before the name of a command, on the way to this command and in it. */
export function leadingPositionals(command: OwnSpec): FieldSpec[] {
  const fields = command.subcommands.length > 0 ? allFields(command) : command.inherited;
  return fields.filter(({ kind }) => kind === 'positional');
}

/** The subcommand with this name or alias. */
export function headNamed(command: OwnSpec, word: string): SubcommandHead | undefined {
  return command.subcommands.find(({ name, aliases }) => name === word || aliases.includes(word));
}

/** The flag that messages use for a field: its first long one, or else its short. */
export function mainFlag({
  shorts,
  longs,
}: Pick<FieldSpec, 'shorts' | 'longs'>): string | undefined {
  return flagsOf({ shorts: longs.length > 0 ? [] : shorts, longs })[0];
}

/** A field's path from the config at `path`, which it lies inside. */
export function pathFrom(path: string, field: FieldSpec): string {
  return path === '' ? field.path : field.path.slice(path.length + 1);
}

/** The key of a field in a config file, where a subcommand's values sit under its name. */
export function keyOf(command: OwnSpec, field: FieldSpec): string {
  const holders = command.inherited.filter(
    (each) => each.kind === 'subcommand' && isInside(field, each.path),
  );
  const names = command.path.slice(1, holders.length + 1);
  return [...names, pathFrom(holders.at(-1)?.path ?? '', field)].join('.');
}

/**
 * Converts a decorator's `deprecated` option for the spec: `true` is `''`, and `false` is
 * `undefined`.
 */
export function deprecationOf({
  deprecated,
}: {
  readonly deprecated?: string | boolean;
}): string | undefined {
  return deprecated === true ? '' : deprecated || undefined;
}
