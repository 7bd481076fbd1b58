import {
  allFields,
  holdsMany,
  isInside,
  isSection,
  mainFlag,
  flaggedFields,
} from '../../spec/queries.js';
import type { OwnSpec, FieldSpec } from '../../spec/spec.js';

/** Whether help lists the field as an option. */
export function isListedOption(field: FieldSpec): boolean {
  return !field.hidden && mainFlag(field) !== undefined;
}

/** What follows an option's flag: ` <port>`, ` [when]`, `[=<when>]`, ` <file>...`. */
export function valueSuffix(field: FieldSpec): string {
  if (field.kind !== 'option') return '';
  const { arity, placeholder, type } = field;
  const one = `<${placeholder}>${type.separator === undefined ? '' : `${type.separator}...`}`;
  if (arity === 'rest') return ` [${one}...]`;
  const isOptional = field.bare !== undefined || arity.min === 0;
  const isSpelledOut = arity.min === arity.max && arity.max <= 4;
  const words =
    isSpelledOut || arity.max === 1
      ? Array.from({ length: arity.max }, () => one).join(' ')
      : `<${placeholder}>...`;
  const gap = field.attachedOnly ? (field.longs.length > 0 ? '=' : '') : ' ';
  if (!isOptional) return gap + words;
  return field.attachedOnly ? `[${gap}${words}]` : ` [${words}]`;
}

/** `<src>...`, `[root]`, `[-- args...]`. */
export function operandTerm(field: FieldSpec): string {
  const { placeholder, required } = field;
  if (field.kind === 'rest' && field.settings.syntax?.passThrough)
    return required ? `<${placeholder}>...` : `[${placeholder}...]`;
  if (field.kind === 'rest') return required ? `-- <${placeholder}>...` : `[-- ${placeholder}...]`;
  const more = holdsMany(field) ? '...' : '';
  return required ? `<${placeholder}>${more}` : `[${placeholder}${more}]`;
}

const optionalSections = new WeakMap<readonly FieldSpec[], readonly FieldSpec[]>();

/** Whether a field is required in every case. One inside an optional section is not. */
export function isAlwaysRequired(field: FieldSpec, fields: readonly FieldSpec[]): boolean {
  if (!field.required) return false;
  // It is asked of each field in turn, so the list is searched only once.
  const sections =
    optionalSections.get(fields) ?? fields.filter((each) => each.optional && isSection(each));
  optionalSections.set(fields, sections);
  return !sections.some(({ path }) => isInside(field, path));
}

/** The operands of a command in their order: positionals, subcommand, then the `@Rest` field. */
export function operandsOf(command: OwnSpec): FieldSpec[] {
  const rest = allFields(command).findLast((field) => field.kind === 'rest');
  const operands = ['positional', 'subcommand'].flatMap((kind) =>
    command.fields.filter((field) => field.kind === kind),
  );
  return [...operands, ...(rest === undefined ? [] : [rest])].filter((field) => !field.hidden);
}

/** The names that lead to a command, each with the positionals that stand before the next: `tool <env> deploy`. */
function pathWords({ path, inherited }: OwnSpec): string[] {
  const holders = inherited.filter(({ kind }) => kind === 'subcommand');
  const depthOf = (field: FieldSpec): number =>
    holders.filter((holder) => isInside(field, holder.path)).length;
  const leading = inherited.filter(({ kind }) => kind === 'positional');
  return path.flatMap((name, depth) => [
    name,
    ...leading.filter((field) => depthOf(field) === depth).map(operandTerm),
  ]);
}

/** The parts of a command's synopsis, each of which should stay on one line. */
export function usageParts(command: OwnSpec): string[] {
  const all = allFields(command);
  const required = flaggedFields(command).filter(
    (field) => isListedOption(field) && isAlwaysRequired(field, all) && field.env.length === 0,
  );
  return [
    ...pathWords(command),
    ...(command.syntax.passThrough ? [] : ['[options]']),
    ...required.map((field) => field.label + valueSuffix(field)),
    ...operandsOf(command).map(operandTerm),
  ];
}
