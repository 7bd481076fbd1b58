import { itemsOf } from '../../base/entries/raw.js';
import { isList, isPlainRecord, tagOf } from '../../base/values/shape.js';
import { boolean, count } from '../../types/boolean.js';
import { withChoices } from '../../types/enum.js';
import { anyData } from '../../types/identity.js';
import { sequenceOf } from '../../types/list.js';
import { mapOf } from '../../types/map.js';
import { builtInType, resolveType } from '../../types/resolve.js';
import { string } from '../../types/string.js';
import type { Type } from '../../types/type.js';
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

function inferType({ use, options, at }: FieldDeclaration, initial: unknown): Type {
  const hasChoices = options.choices !== undefined;
  if (initial !== undefined && initial !== null) {
    return (
      typeOfValue(initial, hasChoices) ??
      throwMistake(at, 'its initial value does not tell how to read text; add a type')
    );
  }
  const Reflected = use.prototype && reflectedType(use.prototype, use.member);
  const reflected = (Reflected as { name?: string } | undefined)?.name ?? '';
  if (reflected === 'Array' || isList(options.bare)) return listTypeOf(string());
  const known = hasChoices ? string() : builtInType(reflected);
  if (known !== undefined) return known;
  if (use.prototype === undefined || use.decorator === 'ConfigFile') return string();
  return throwMistake(at, 'the compiler does not tell its type; add one, such as { type: String }');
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

/** The type of a field: as declared, or else from its choices, initial value or reflected type. */
export function typeOf(declaration: FieldDeclaration, initial: unknown): Type {
  const { kind, options, at } = declaration;
  if (kind === 'switch') return switchType(declaration, initial);
  if (kind === 'rest') return listTypeOf(string());
  if (kind === 'extra') return mapOf(anyData(), undefined);
  if (isSection(declaration)) return string();
  const declared =
    options.type === undefined ? inferType(declaration, initial) : resolveType(options.type);
  const type = options.choices === undefined ? declared : withChoices(declared, options.choices);
  const mistake = declared.mistake ?? type.mistake;
  return mistake === undefined ? type : throwMistake(at, mistake);
}
