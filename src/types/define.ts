import type { Entry } from '../base/entries/entry.js';
import { textOf } from '../base/entries/raw.js';
import { Refusal } from '../base/errors/refusal.js';
import { classOf, isDeferred } from '../base/values/class-like.js';
import { frozenCopy } from '../base/values/copy.js';
import { isObject, type Properties } from '../base/values/shape.js';
import type { Type } from './type.js';

type Optional = 'adopt' | 'format' | 'traits';
export type TypeParts = Omit<Type, Optional | '~output'> & Partial<Pick<Type, Optional>>;

const TYPE = Symbol.for('optbind.type');

/** Goes up whenever `Entry`, `Context` or the internal members of `Type` change. Release 0.1 has `true` here. */
const TYPE_VERSION = 2;

const adoptCopy = (entry: Entry): unknown => frozenCopy(entry.raw);

function formatPrimitive(value: unknown): string | undefined {
  if (isObject(value) || typeof value === 'function' || value === undefined) return undefined;
  return Object.is(value, -0) ? '-0' : String(value as string | number);
}

/**
 * Makes a frozen type from its parts. Every type gets every property, in the same order, because V8
 * reads properties fastest from objects of one shape.
 */
export function defineType<T>(parts: TypeParts): Type<T> {
  const type = {
    kind: parts.kind,
    expected: parts.expected,
    placeholder: parts.placeholder,
    choices: parts.choices,
    item: parts.item,
    members: parts.members,
    class: parts.class,
    min: parts.min,
    max: parts.max,
    pattern: parts.pattern,
    separator: parts.separator,
    exists: parts.exists,
    unit: parts.unit,
    traits: Object.freeze(parts.traits ?? {}),
    mistake: parts.mistake,
    schema: parts.schema,
    takesAsIs: parts.takesAsIs,
    convert: parts.convert,
    gather: parts.gather,
    split: parts.split,
    withItem: parts.withItem,
    adopt: parts.adopt ?? adoptCopy,
    format: parts.format ?? formatPrimitive,
    [TYPE]: TYPE_VERSION,
  };
  // A class that is given as `() => Class` may not exist yet, so a getter looks it up later.
  if (isDeferred(parts.class))
    Object.defineProperty(type, 'class', { get: () => classOf(parts.class) });
  return Object.freeze(type);
}

export function isType(value: unknown): value is Type {
  return isObject(value) && TYPE in value;
}

/** Whether a type was made by a copy of the package whose types work as ours do. */
export function isOfThisVersion(type: Type): boolean {
  return (type as unknown as Properties)[TYPE] === TYPE_VERSION;
}

/**
 * The parts of a scalar type. `parse` converts text, and `accept` converts any other value. Each
 * returns the value, a `Refusal`, or `undefined` to refuse with the usual message.
 */
export interface ScalarParts extends Omit<TypeParts, 'convert'> {
  readonly parse: (text: string) => unknown;
  readonly accept?: (value: unknown) => unknown;
}

/** Makes a type for a single value, from its `parse` and `accept` functions. */
export function defineScalar<T>({ parse, accept, ...parts }: ScalarParts): Type<T> {
  const type: Type<T> = defineType({
    ...parts,
    convert(entry, context) {
      const text = textOf(entry.raw);
      const value = text === undefined ? accept?.(entry.raw) : parse(text);
      if (typeof value === 'object' && value instanceof Refusal)
        return context.refuse(entry, type, value);
      return value === undefined ? context.refuse(entry, type) : value;
    },
  });
  return type;
}

/** Returns the message of a mistake if `min` is above `max`. */
export function boundsMistake(min: unknown, max: unknown): string | undefined {
  if (min === undefined || max === undefined || (min as number) <= (max as number))
    return undefined;
  return 'its lower bound is above its upper bound; swap them';
}
