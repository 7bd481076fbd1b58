import { messageOf } from '../errors/fault.js';
import { classOf } from '../values/class-like.js';
import type { ConfigClass, Properties } from '../values/shape.js';
import { misdefined } from './mistake.js';

/** What the place of a class, in a command or under a nested field, means for its fields. */
export interface Scope {
  readonly class: ConfigClass;
  /** The path of its config; empty for the root. */
  readonly path: string;
  /** What its long flags start with: `db-`. */
  readonly flagPrefix: string;
  /** What its variables start with: `APP_DB_`. */
  readonly envPrefix: string | undefined;
  /** The initial value of the nested field, whose values outrank the class's own. */
  readonly initial: unknown;
  /** The classes around it. */
  readonly ancestors: readonly ConfigClass[];
  readonly secret: boolean;
  readonly hidden: boolean;
  readonly group: string | undefined;
  readonly transform: boolean;
}

/** The class that is named, or deferred. Refuses what is none, or is one of those around it. */
export function checkClass(
  like: unknown,
  ancestors: readonly ConfigClass[],
  at: string,
): ConfigClass {
  const Class = classOf(like);
  if (typeof Class !== 'function' || Class.prototype === undefined) {
    misdefined(
      at,
      `expected a class, but got ${Class === undefined ? 'undefined; is it defined before this one? If not, write () => Class' : typeof Class}`,
    );
  }
  if (ancestors.includes(Class as ConfigClass)) {
    misdefined(
      at,
      `${Class.name} is nested in itself; for a tree of records, use t.object(() => ${Class.name})`,
    );
  }
  return Class as ConfigClass;
}

/** An instance to read the initial values from. */
export function sampleOf(Class: ConfigClass): Properties {
  let sample: object;
  try {
    sample = new Class();
  } catch (error) {
    return misdefined(
      Class.name,
      `its constructor must work without arguments, but threw: ${messageOf(error)}`,
    );
  }
  if (!Object.isExtensible(sample))
    misdefined(Class.name, 'its constructor must not freeze or seal it; binding does that');
  return sample as Properties;
}

/** A field's initial value: that of the nested field's initial instance, or else the class's own. */
export function initialValue(instance: object, outerInitial: unknown, name: string): unknown {
  const outer =
    outerInitial === undefined || outerInitial === null
      ? undefined
      : (outerInitial as Properties)[name];
  const value = outer === undefined ? (instance as Properties)[name] : outer;
  // A field named `toString` with no initial value must not find the one that all objects have.
  return typeof value === 'function' && value === (Object.prototype as Properties)[name]
    ? undefined
    : value;
}
