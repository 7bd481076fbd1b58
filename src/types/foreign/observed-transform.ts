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

/** Whether the value is `undefined`, or what `Number`, `String` or `new Date` makes of that. */
function isNothing(value: unknown): boolean {
  const plain = tagOf(value) === 'Date' ? Number(value) : value;
  return plain === undefined || plain === 'undefined' || Number.isNaN(plain);
}

/**
 * Returns the value of an exposed property that the input lacks. If its transforms compute it from
 * other keys, their result is used. If they only convert `value`, the initial value wins over their
 * result, and an error that they throw is ignored.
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
 * Runs `plainToInstance`, and adds to `made` the instances that class-transformer itself creates.
 * class-transformer has no hook for that, and no option that both keeps defaults and runs computed
 * properties. So during the call, the transforms of every property are wrapped in one that does
 * both jobs.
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
