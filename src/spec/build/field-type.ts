import { itemsOf } from '../../base/entries/raw.js';
import { isList, isPlainRecord, tagOf } from '../../base/values/shape.js';
import { boolean, count } from '../../types/boolean.js';
import { withChoices } from '../../types/enum.js';
import { anyData } from '../../types/identity.js';
import { sequenceOf } from '../../types/list.js';
import { mapOf } from '../../types/map.js';
import { withStrictRecords } from '../../types/object.js';
import { builtInType, resolveType } from '../../types/resolve.js';
import { string } from '../../types/string.js';
import { hasKind, type Type } from '../../types/type.js';
import { reflectedType } from '../decorators/reflection.js';
import { throwMistake } from '../mistake.js';
import { isSection } from '../queries.js';
import type { FieldDeclaration } from './declarations.js';

const listTypeOf = (item: Type): Type => sequenceOf('list', item, undefined);

/**
 * Infers a type from an initial value, or returns `undefined` if it cannot. With `choices`, it
 * infers only whether the value is a list, a set or a map.
 */
function typeOfValue(value: unknown, hasChoices: boolean): Type | undefined {
  const items = isPlainRecord(value) ? Object.values(value) : itemsOf(value);
  if (items === undefined) return hasChoices ? string() : builtInType(tagOf(value));
  const [first = ''] = items;
  const isUniform = hasChoices || items.every((item) => tagOf(item) === tagOf(first));
  const item =
    isUniform && !isPlainRecord(first) && !isList(first)
      ? typeOfValue(first, hasChoices)
      : undefined;
  if (item === undefined) return undefined;
  if (isPlainRecord(value)) return mapOf(item, undefined);
  return isList(value) ? listTypeOf(item) : sequenceOf('set', item, undefined);
}

/** The class that the compiler reflected as the type of a field, if it did. */
export function reflectedClassOf({
  use,
}: FieldDeclaration): { readonly name?: string } | undefined {
  return use.prototype && (reflectedType(use.prototype, use.member) as object | undefined);
}

/** The type of a field that declares none; nothing if that cannot be told. */
export function inferType(
  declaration: FieldDeclaration,
  initial: unknown,
  isStrict: boolean,
): Type | undefined {
  const { use, options } = declaration;
  const hasChoices = options.choices !== undefined;
  if (initial !== undefined && initial !== null) return typeOfValue(initial, hasChoices);
  const reflected = reflectedClassOf(declaration)?.name ?? '';
  if (reflected === 'Array' || isList(options.bare)) return listTypeOf(string());
  const known = hasChoices ? string() : builtInType(reflected);
  // Where no types are reflected, text is a guess.
  const isTakenForText =
    use.decorator === 'ConfigFile' || (use.prototype === undefined && !isStrict);
  return known ?? (isTakenForText ? string() : undefined);
}

function switchType({ options, at }: FieldDeclaration, initial: unknown): Type {
  const wanted = options.count ? 'number' : 'boolean';
  if (initial !== undefined && typeof initial !== wanted) {
    throwMistake(
      at,
      `its initial value must be a ${wanted}: a switch is a boolean, or a number with count: true`,
    );
  }
  return options.count ? count() : boolean();
}

/** The type of a field: as declared, or else from its choices, initial value or reflected type. Nothing if it needs a `type`. */
export function typeOf(
  declaration: FieldDeclaration,
  initial: unknown,
  isStrict: boolean,
): Type | undefined {
  const { kind, options, at } = declaration;
  if (kind === 'switch') return switchType(declaration, initial);
  if (kind === 'rest') return listTypeOf(string());
  if (kind === 'extra') return mapOf(anyData(), undefined);
  if (isSection(declaration)) return string();
  const declared =
    options.type === undefined
      ? inferType(declaration, initial, isStrict)
      : resolveType(options.type);
  if (declared === undefined) return undefined;
  const type = options.choices === undefined ? declared : withChoices(declared, options.choices);
  const mistake = declared.mistake ?? type.mistake;
  if (mistake !== undefined) throwMistake(at, mistake);
  if (!isStrict) return type;
  if (kind === 'option' && type.kind === 'boolean' && options.type === undefined)
    throwMistake(
      at,
      'a boolean @Option takes the next word as its value; write @Switch, or add type: Boolean if that is meant',
    );
  return hasKind(type, 'object') ? withStrictRecords(type) : type;
}
