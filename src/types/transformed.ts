import { messageOf } from '../errors/fault.js';
import { checkDepth } from '../errors/limits.js';
import { copyData, mutableCopy } from '../values/copy.js';
import type { Entry } from '../values/entry.js';
import { lock } from '../values/lock.js';
import { unwrap } from '../values/parsed.js';
import { setOwn, tagOf, type ConfigClass, type Properties } from '../values/shape.js';
import { loadTransformer, type Transformer } from './class-transformer.js';
import { recordType } from './object.js';
import { Refusal, type Context, type Type } from './type.js';

/**
 * Freezes an instance with the instances that its `@Type`s describe. What class-transformer has
 * just made is frozen in place, which keeps `#private` state; what the program owns is cloned.
 */
function freezeInstance(
  instance: object,
  isOurs: boolean,
  transformer: Transformer,
  depth: number,
): object {
  checkDepth(depth);
  const Class = instance.constructor as ConfigClass;
  const result = isOurs
    ? instance
    : (Object.create(Object.getPrototypeOf(instance) as object) as object);
  const defaults = (isOurs ? new Class() : {}) as Properties;
  for (const [key, value] of Object.entries(instance)) {
    const isTyped = transformer.storage.findTypeMetadata(Class, key) !== undefined;
    const isFresh = isOurs && value !== defaults[key];
    const other = (child: object): object =>
      isTyped && tagOf(child) === 'Object'
        ? freezeInstance(child, isFresh, transformer, depth + 1)
        : child;
    setOwn(result, key, copyData(value, { finish: lock, other }));
  }
  return Object.freeze(result);
}

/** JSON text or an object, made an instance by class-transformer and frozen. Nothing is checked. */
export function transformed<T extends object>(Class: ConfigClass<T>): Type<T> {
  const load = (context: Context): Transformer =>
    loadTransformer((mistake) => context.misdefined(mistake));
  const build = (entry: Entry, context: Context): unknown => {
    const transformer = load(context);
    const plain = mutableCopy(unwrap(entry.raw));
    let instance: object;
    try {
      instance = transformer.api.plainToInstance(Class, plain, { exposeDefaultValues: true });
    } catch (error) {
      return context.refuse(entry, type, new Refusal({ thrown: messageOf(error) }));
    }
    return freezeInstance(instance, true, transformer, 0);
  };
  const type: Type<T> = recordType('transformed', Class, build, (entry, context) =>
    freezeInstance(entry.raw as object, false, load(context), 0),
  );
  return type;
}
