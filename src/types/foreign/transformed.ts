import type { Entry } from '../../base/entries/entry.js';
import { unwrap } from '../../base/entries/parsed.js';
import { messageOf } from '../../base/errors/fault.js';
import { checkDepth } from '../../base/errors/limits.js';
import { Refusal } from '../../base/errors/refusal.js';
import type { ClassLike } from '../../base/values/class-like.js';
import { copyData, mutableCopy } from '../../base/values/copy.js';
import { lock } from '../../base/values/lock.js';
import { setOwn, tagOf, type ConfigClass } from '../../base/values/shape.js';
import type { Context } from '../context.js';
import { recordType } from '../object.js';
import type { Type } from '../type.js';
import { loadTransformer, type Transformer } from './class-transformer.js';
import { observedInstance } from './observed-transform.js';

/**
 * Freezes an instance, and the nested instances that its `@Type`s describe. An instance that
 * class-transformer has just made is frozen in place, which keeps its `#private` state. A default
 * is cloned first. An instance that a `@Transform` returned may be shared with other code, and is
 * left as it is.
 */
function freezeInstance(
  instance: object,
  made: ReadonlySet<object>,
  transformer: Transformer,
  depth: number,
): object {
  checkDepth(depth);
  const { api, storage } = transformer;
  const Class = instance.constructor as ConfigClass;
  const result = made.has(instance)
    ? instance
    : (Object.create(Object.getPrototypeOf(instance) as object) as object);
  for (const [key, value] of Object.entries(instance)) {
    const isTyped = storage.findTypeMetadata(Class, key) !== undefined;
    const hasTransform =
      storage.findTransformMetadatas(Class, key, api.TransformationType.PLAIN_TO_CLASS).length > 0;
    const other = (child: object): object => {
      if (!isTyped || tagOf(child) !== 'Object') return child;
      const isSettled = made.has(child) ? Object.isFrozen(child) : hasTransform;
      return isSettled ? child : freezeInstance(child, made, transformer, depth + 1);
    };
    setOwn(result, key, copyData(value, { finish: lock, other }));
  }
  return Object.freeze(result);
}

/** JSON text or an object, made an instance by class-transformer and frozen. Nothing is checked. */
export function transformed<T extends object>(Class: ClassLike<T>): Type<T> {
  const load = (context: Context): Transformer =>
    loadTransformer((mistake) => context.misdefined(mistake));
  const build = (entry: Entry, context: Context): unknown => {
    const transformer = load(context);
    const plain = mutableCopy(unwrap(entry.raw));
    const made = new Set<object>();
    let instance: object;
    try {
      instance = observedInstance(transformer, type.class!, plain, made);
    } catch (error) {
      return context.refuse(entry, type, new Refusal({ thrown: messageOf(error) }));
    }
    return freezeInstance(instance, made, transformer, 0);
  };
  const type: Type<T> = recordType('transformed', Class, build, (entry, context) =>
    freezeInstance(entry.raw as object, new Set(), load(context), 0),
  );
  return type;
}
