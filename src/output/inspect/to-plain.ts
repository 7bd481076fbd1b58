import { mutableCopy } from '../../base/values/copy.js';
import {
  isList,
  isObject,
  isPlainRecord,
  setOwn,
  tagOf,
  type ConfigClass,
  type Properties,
} from '../../base/values/shape.js';
import { planOf } from '../../spec/plan/plan.js';
import { isSection } from '../../spec/queries.js';
import { builtOf, provenanceOf } from '../../stages/freeze/provenance.js';
import type { HasQuestionMark, Method } from '../../types/bound.js';
import { someType, type Type } from '../../types/type.js';

type PlainValue<V> = V extends
  Method | Date | RegExp | ArrayBufferView | { readonly searchParams: unknown }
  ? V
  : V extends ReadonlySet<infer Item>
    ? Set<PlainValue<Item>>
    : V extends readonly (infer Item)[]
      ? PlainValue<Item>[]
      : V extends object
        ? Plain<V>
        : V;

/** Without `strictNullChecks`, only its `?` tells a field that holds a function from a method. */
type IfOptional<T, K> = HasQuestionMark<T, K> extends true ? K : never;

/** The fields of a config as mutable data, without its methods. */
export type Plain<T> = {
  -readonly [K in keyof T as T[K] extends Method ? IfOptional<T, K> : K]: PlainValue<T[K]>;
};

/** An instance that class-transformer made, as data. Others, such as a `Buffer`, stay as they are. */
function plainInstance(value: object): unknown {
  return Object.isFrozen(value) && tagOf(value) === 'Object'
    ? mutableCopy({ ...value }, plainInstance)
    : value;
}

function plainValue(type: Type, value: unknown): unknown {
  const { item } = type;
  if (!isObject(value) || (type.traits.passesByIdentity && !Object.isFrozen(value))) return value;
  if (item !== undefined && isList(value)) return value.map((part) => plainValue(item, part));
  if (item !== undefined && isPlainRecord(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, part]) => [key, plainValue(item, part)]),
    );
  }
  const isOf = (instance: object, kind: string): boolean =>
    someType(type, (part) => part.kind === kind && instance instanceof part.class!);
  return mutableCopy(value, (instance) => {
    if (isOf(instance, 'object')) return toPlain(instance);
    return isOf(instance, 'transformed') ? plainInstance(instance) : instance;
  });
}

/** A plain, mutable copy of the decorated fields, secrets included, in declaration order. */
export function toPlain<T extends object>(config: T): Plain<T> {
  if (!isObject(config) || isPlainRecord(config))
    throw new TypeError('toPlain takes an instance of a config class');
  const plain = {};
  const { fields } = builtOf(config)
    ? provenanceOf('toPlain', config).section
    : planOf((config as object).constructor as ConfigClass).root;
  for (const field of fields) {
    const value = (config as Properties)[field.name];
    setOwn(
      plain,
      field.name,
      isSection(field) && isObject(value) ? toPlain(value) : plainValue(field.type, value),
    );
  }
  return plain as Plain<T>;
}
