import { maskPasswords } from '../../../base/text/quote.js';
import { shownDefault, shownValue, type Notes } from '../../../output/help/notes.js';
import { isAlwaysRequired } from '../../../output/help/usage.js';
import type { Plan } from '../../../spec/plan/plan.js';
import { holdsMany } from '../../../spec/queries.js';
import type { CommandSpec, FieldSpec } from '../../../spec/spec.js';
import type { Type } from '../../../types/type.js';
import { bound } from '../json-schema/scalars.js';
import { hasShownKey, stepsTo } from '../keys.js';
import type { FieldDescription, TypeDescription } from './shape.js';

/** The command whose fields are being described. */
export interface Owner {
  readonly command: CommandSpec;
  readonly plan: Plan;
  readonly notes: Notes;
  /** The keys from the top of a config file to its fields; none if no file reaches them. */
  readonly keys: readonly string[] | undefined;
}

function describeType(type: Type, choiceHelp: FieldSpec['choiceHelp'] = {}): TypeDescription {
  const describeChoice = (choice: string): { value: string; help: string | null } => ({
    value: maskPasswords(choice),
    help: Object.hasOwn(choiceHelp, choice) ? (choiceHelp[choice] ?? null) : null,
  });
  return {
    kind: type.kind,
    expected: maskPasswords(type.expected),
    choices: type.choices?.map(describeChoice) ?? null,
    min: bound(type.min) ?? null,
    max: bound(type.max) ?? null,
    separator: type.separator ?? null,
    item: type.item === undefined ? null : describeType(type.item, choiceHelp),
    members: type.members?.map((member) => describeType(member, choiceHelp)) ?? null,
  };
}

function wordsOf(field: FieldSpec): FieldDescription['words'] {
  const { kind, arity, required, bare } = field;
  if (kind === 'switch') return { min: 0, max: 0 };
  if (kind === 'rest' || kind === 'positional')
    return { min: required ? 1 : 0, max: kind === 'rest' || holdsMany(field) ? null : 1 };
  if (arity === 'rest') return { min: 0, max: null };
  return { min: bare === undefined ? arity.min : 0, max: bound(arity.max) ?? null };
}

/** The flags of a field or a built-in with their dashes, the main one first. */
export function longsFirst({ longs, shorts }: Pick<FieldSpec, 'longs' | 'shorts'>): string[] {
  return [...longs.map((long) => `--${long}`), ...shorts.map((short) => `-${short}`)];
}

/** Those of these names that reach the field in its own command. */
function workingFlags({ command, plan }: Owner, field: FieldSpec, names: string[]): string[] {
  if (command.syntax.passThrough) return [];
  return names.filter((name) => plan.flags.get(name)?.field?.path === field.path);
}

/** One option, switch, positional or `@Rest` field. */
export function describeField(owner: Owner, field: FieldSpec): FieldDescription {
  const { command, plan, notes, keys } = owner;
  const { kind, longs, bare } = field;
  const hasKey = keys !== undefined && hasShownKey(field);
  return {
    label: field.label,
    kind: kind as FieldDescription['kind'],
    help: field.help ?? null,
    details: field.details ?? null,
    group: field.group ?? null,
    deprecated: field.deprecated ?? null,
    flags: workingFlags(owner, field, longsFirst(field)),
    negatedFlags: workingFlags(
      owner,
      field,
      longs.map((long) => `--no-${long}`),
    ),
    inherit: field.inherit,
    position: kind === 'positional' ? plan.positionals.indexOf(field) : null,
    words: wordsOf(field),
    attachedOnly: field.attachedOnly,
    repeatable: field.count || (kind === 'option' && holdsMany(field) && field.arity !== 'rest'),
    variables: [...field.env],
    fileVariables: [...field.fileEnv],
    key: hasKey ? [...keys, ...stepsTo(plan, field).map(({ name }) => name)] : null,
    placeholder: field.placeholder,
    type: describeType(field.type, field.choiceHelp),
    required: isAlwaysRequired(field, command.fields),
    default: shownDefault(field) ?? null,
    bare: bare === undefined || field.holdsSecret ? null : shownValue(field, bare),
    secret: field.holdsSecret,
    rules: notes.conditionsOf(field),
  };
}
