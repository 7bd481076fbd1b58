// Programs may rely on the functions of reflect-metadata once optbind is imported. But loading that
// package takes a sixth of the start-up time, and most programs never call them. So each function
// is a getter on `Reflect` that loads the package when it is first read. Legacy decorators call
// `decorate` and `metadata`, so those two have stand-ins, which store the metadata until then.

import { requireReflectMetadata } from '../../base/runtime/require-reflect-metadata.js';

type Member = string | symbol | undefined;
type Note = readonly [key: unknown, value: unknown, target: object, member: Member];
type Decorator = (target: unknown, member?: Member, descriptor?: unknown) => unknown;

const reflect = Reflect as unknown as {
  defineMetadata(...note: Note): void;
  getOwnMetadata?(key: unknown, target: object, member: Member): unknown;
};

/**
 * The most targets to store metadata for, after which reflect-metadata is loaded. Unlike that
 * package, `notes` keeps its classes from being garbage collected.
 */
const MAX_TARGETS = 1000;

/**
 * The metadata to pass to reflect-metadata when it loads, by target. It is `undefined` after that.
 */
let notes: Map<object, Note[]> | undefined;

function metadata(key: unknown, value: unknown): (target: object, member?: Member) => void {
  return (target, member) => {
    const note: Note = [key, value, target, member];
    if (notes === undefined || notes.size > MAX_TARGETS) return reflect.defineMetadata(...note);
    if (!notes.has(target)) notes.set(target, []);
    notes.get(target)?.push(note);
  };
}

function decorate(
  decorators: readonly Decorator[],
  target: object,
  member?: Member,
  descriptor?: unknown,
): unknown {
  let result = member === undefined ? target : (descriptor ?? undefined);
  for (const decorator of decorators.toReversed())
    result =
      (member === undefined ? decorator(result) : decorator(target, member, result)) ?? result;
  return result;
}

const STAND_INS: Readonly<Record<string | symbol, unknown>> = { decorate, metadata };

const NAMES = [
  'decorate',
  'metadata',
  'defineMetadata',
  'hasMetadata',
  'hasOwnMetadata',
  'getMetadata',
  'getOwnMetadata',
  'getMetadataKeys',
  'getOwnMetadataKeys',
  'deleteMetadata',
  // Another copy of reflect-metadata reads this key when it loads. That must load our copy first,
  // so that the two share their data.
  Symbol.for('@reflect-metadata:registry'),
];

const getters = new Map<string | symbol, unknown>();

function load(): void {
  for (const [name, get] of getters)
    if (Object.getOwnPropertyDescriptor(Reflect, name)?.get === get)
      Reflect.deleteProperty(Reflect, name);
  const waiting = [...(notes?.values() ?? [])].flat();
  notes = undefined;
  requireReflectMetadata();
  for (const note of waiting) reflect.defineMetadata(...note);
}

/** Gives `Reflect` the functions of reflect-metadata, unless it has them. */
export function provideReflection(): void {
  if ('getOwnMetadata' in Reflect) return;
  notes = new Map();
  for (const name of NAMES) {
    if (name in Reflect) continue;
    const get = (): unknown => {
      if (name in STAND_INS) return STAND_INS[name];
      load();
      return Reflect.get(Reflect, name);
    };
    const set = (value: unknown): void => {
      load();
      Reflect.set(Reflect, name, value);
    };
    getters.set(name, get);
    Object.defineProperty(Reflect, name, { get, set, configurable: true });
  }
}

/** The class that the compiler reflected as the type of a field, if it did. */
export function reflectedType(prototype: object, member: Member): unknown {
  if (notes === undefined) return reflect.getOwnMetadata?.('design:type', prototype, member);
  return notes
    .get(prototype)
    ?.findLast((note) => note[0] === 'design:type' && note[3] === member)?.[1];
}
