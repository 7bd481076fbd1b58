// What a field is when no source gives it.

import { valueForAbsent } from '../../types/foreign/schema-defaults.js';
import type { Type } from '../../types/type.js';
import { throwMistake } from '../mistake.js';
import type { FieldSpec } from '../spec.js';
import type { FieldDeclaration } from './declarations.js';

/** The parts of a field's spec that say so. */
export interface Absence extends Pick<
  FieldSpec,
  'required' | 'optional' | 'declaredRequired' | 'hasSchemaDefault'
> {
  /** Its initial value, or else the default of its schema. */
  readonly value: unknown;
}

/** Whether a field is required where its declaration does not say, and it has no default. */
function isRequiredAnyway(
  { kind, use, options, rules }: FieldDeclaration,
  isStrict: boolean,
): boolean {
  if (kind === 'positional' || kind === 'subcommand') return true;
  if (use.decorator !== 'Option' || !(isStrict || options.optional === false)) return false;
  return options.derive === undefined && !rules.some((rule) => rule.decorator === 'RequiredIf');
}

/** What a strict field's schema gives for an absent value; nothing if it refuses that. */
function answerOfSchema(
  { options, at }: FieldDeclaration,
  { schema }: Type,
): { value: unknown } | undefined {
  if (schema === undefined || options.required || options.derive !== undefined) return undefined;
  const answer = valueForAbsent(schema);
  if (answer !== 'asynchronous')
    return options.optional === false && answer?.value === undefined ? undefined : answer;
  if (options.optional || options.required === false) return undefined;
  return throwMistake(
    at,
    'its schema is asynchronous, and so cannot be asked for a default; give the field an initial value, required: true or optional: true',
  );
}

function isChoice({ choices, format }: Type, value: unknown): boolean {
  return choices === undefined || value === null || choices.includes(format(value) ?? '');
}

/** What to say of a `prompt` on a field that may be absent. */
function promptMistakeOf({ kind, options }: FieldDeclaration): string {
  const rule = 'only a required field is asked for, or one that has a default';
  if (kind === 'switch') return `${rule}; remove prompt, or optional`;
  if (options.optional) return `${rule}; remove prompt, or replace optional with required: true`;
  const cure = options.required === false ? 'say required: true' : 'add required: true';
  return `${rule}; ${cure}, give it an initial value, or remove prompt`;
}

/** Works out whether a field is required, and what it holds if not. */
export function absenceOf(
  declaration: FieldDeclaration,
  type: Type,
  initial: unknown,
  isStrict: boolean,
): Absence {
  const { kind, options, at } = declaration;
  if (options.optional && options.required)
    throwMistake(at, 'it cannot be both optional and required; keep one');
  const answer = isStrict && initial === undefined ? answerOfSchema(declaration, type) : undefined;
  const value = answer === undefined ? initial : answer.value;
  if (answer?.value !== undefined && !isChoice(type, answer.value))
    throwMistake(at, "its schema's default is none of its choices; change one of them");

  const isDeclaredOptional = options.optional || (answer !== undefined && value === undefined);
  const declaredRequired = isDeclaredOptional ? false : options.required;
  const hasDefault = kind === 'subcommand' ? options.default !== undefined : value !== undefined;
  const required =
    kind === 'subcommand' && hasDefault
      ? false
      : (declaredRequired ?? (!hasDefault && isRequiredAnyway(declaration, isStrict)));

  // A switch and a section have a value even when absent, unless they are optional.
  const isOptionalSection = kind === 'nested' && isStrict && options.required === false;
  const optional =
    isOptionalSection || (options.optional === true && (kind === 'switch' || kind === 'nested'));
  const isNeverAbsent = required || hasDefault || (kind === 'switch' && !optional);
  if (options.prompt && !isNeverAbsent && options.derive === undefined)
    throwMistake(at, promptMistakeOf(declaration));
  return {
    value,
    required,
    optional,
    declaredRequired,
    hasSchemaDefault: answer?.value !== undefined,
  };
}
