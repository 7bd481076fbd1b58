import { copyData } from '../../base/values/copy.js';
import { tagOf, type ConfigClass, type Properties } from '../../base/values/shape.js';
import { transformsOf, type TransformFunction, type Transformer } from './class-transformer.js';

/** What class-transformer hands to a `@Transform`. */
interface Parameters {
  readonly value: unknown;
  readonly obj: unknown;
}

/** Runs the transforms of a property in turn, and tells `onRead` what each of them looks at. */
function runAll(
  transforms: readonly TransformFunction[],
  parameters: Parameters,
  onRead: (name: string | symbol) => void = () => undefined,
): unknown {
  const watching: ProxyHandler<Properties> = {
    get(target, name) {
      onRead(name);
      return target[name];
    },
  };
  let { value } = parameters;
  for (const transform of transforms)
    value = transform(new Proxy({ ...parameters, value }, watching));
  return value;
}

/** What `Number`, `String` and `new Date` make of a value that is not there. */
function isNothing(value: unknown): boolean {
  const plain = tagOf(value) === 'Date' ? Number(value) : value;
  return plain === undefined || plain === 'undefined' || Number.isNaN(plain);
}

/**
 * The value of an exposed property that the input lacks. A transform that computes it from other
 * keys has the say. One that only converts `value` must not spoil the default, or fail for lack of one.
 */
function absentValue(
  transforms: readonly TransformFunction[],
  parameters: Parameters,
  initial: unknown,
): unknown {
  const read = new Set<string | symbol>();
  const isComputed = (): boolean => read.has('obj') || !read.has('value');
  try {
    const value = runAll(transforms, parameters, (name) => read.add(name));
    if (isComputed()) return value === undefined ? initial : value;
    return initial !== undefined || isNothing(value) ? initial : value;
  } catch (error) {
    if (isComputed()) throw error;
    return initial;
  }
}

/**
 * Runs `plainToInstance`, and notes in `made` the instances that class-transformer itself makes.
 * It has no hook for that, nor an option that both keeps defaults and runs computed properties, so
 * for the length of the call every property gets a transform of ours around its own.
 */
export function observedInstance(
  { api, storage }: Transformer,
  Class: ConfigClass,
  plain: unknown,
  made: Set<object>,
): object {
  const noting = { finish: (copy: object) => copy, other: (value: object) => made.add(value) };
  const unobserved = Object.getPrototypeOf(storage) as Transformer['storage'];
  const { findTransformMetadatas: outer } = Object.getOwnPropertyDescriptors(storage);
  storage.findTransformMetadatas = (Owner, key, direction) => {
    const records = unobserved.findTransformMetadatas.call(storage, Owner, key, direction);
    if (direction !== api.TransformationType.PLAIN_TO_CLASS || Owner === undefined) return records;
    const transformFn = (given: object): unknown => {
      const parameters = given as Parameters;
      const transforms = transformsOf(records);
      if (parameters.value === undefined)
        return absentValue(transforms, parameters, (new Owner() as Properties)[key]);
      if (storage.findTypeMetadata(Owner, key) !== undefined) copyData(parameters.value, noting);
      return runAll(transforms, parameters);
    };
    return [{ transformFn }];
  };
  try {
    const instance = api.plainToInstance(Class, plain) as object;
    made.add(instance);
    return instance;
  } finally {
    // A transform may itself bind, and then the outer call goes on observing.
    if (outer === undefined) Reflect.deleteProperty(storage, 'findTransformMetadatas');
    else Object.defineProperty(storage, 'findTransformMetadatas', outer);
  }
}
