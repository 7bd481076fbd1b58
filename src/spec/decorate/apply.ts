// Calls decorators as a compiler calls standard ones, and collects what they record.

import { messageOf } from '../../base/errors/fault.js';
import { isList, isPlainRecord } from '../../base/values/shape.js';
import { isType } from '../../types/define.js';
import { CLASS_DECORATORS, KINDS } from '../build/declarations.js';
import { ownUses, type Use } from '../decorators/uses.js';
import { throwMistake } from '../mistake.js';

interface AnyClass {
  readonly name: string;
  readonly prototype: unknown;
}

/** Where decorators are applied. */
interface Place {
  /** `Class` or `Class.field`. */
  readonly at: string;
  readonly target: AnyClass | undefined;
  readonly context: object;
}

const FIELD_RULES = ['DependsOn', 'ConflictsWith', 'RequiredIf', 'Implies'];

/** Whether the function makes decorators, as `Option` does. It may be of another copy of the package. */
function isFactory({ name }: { readonly name: string }): boolean {
  return Object.hasOwn(KINDS, name) || CLASS_DECORATORS.has(name) || FIELD_RULES.includes(name);
}

function isClass(value: unknown): boolean {
  return typeof value === 'function' && /^class\b/.test(Function.prototype.toString.call(value));
}

/** What to write in place of a value that is no decorator. */
function formFor(value: unknown, { target }: Place): string {
  if (target !== undefined) return 'Command({ ... })';
  if (isClass(value) && value !== URL) return `Nested(${(value as AnyClass).name})`;
  if (isType(value) || typeof value === 'function') return 'Option({ type: ... })';
  return isPlainRecord(value)
    ? 'Option({ ... })'
    : 'Option(), and give the field its initial value';
}

function usesOf(decorator: unknown, place: Place): readonly Use[] {
  const metadata = {};
  if (typeof decorator === 'function' && !isClass(decorator)) {
    const { name } = decorator;
    if (isFactory(decorator)) throwMistake(place.at, `${name} must be called: write ${name}()`);
    // A program's own decorator may call several of ours. `Number` and its kin are types.
    if (Reflect.get(globalThis, name) !== decorator)
      callDecorator(decorator as Decorator, place, metadata);
  }
  const uses = ownUses(metadata);
  if (uses.length > 0) return uses;
  return throwMistake(
    place.at,
    `expected a decorator of optbind; write ${formFor(decorator, place)}`,
  );
}

type Decorator = (target: unknown, context: object) => unknown;

function callDecorator(decorator: Decorator, place: Place, metadata: object): void {
  try {
    decorator(place.target, { ...place.context, metadata });
  } catch (error) {
    throwMistake(
      place.at,
      `its decorator must work as a standard one, but threw: ${messageOf(error)}`,
    );
  }
}

/** The uses of a stack of decorators, which run from the bottom up. */
function usesOfStack(decorators: readonly unknown[], place: Place): Use[] {
  return decorators.toReversed().flatMap((decorator) => usesOf(decorator, place));
}

/** Whether the class, or a base class, has a method or an accessor of this name. */
function isOnPrototype(Class: AnyClass, name: string | symbol): boolean {
  let holder = Class.prototype as object;
  // The last of the chain is `Object.prototype`, whose names a field may have.
  for (; Object.getPrototypeOf(holder) !== null; holder = Object.getPrototypeOf(holder) as object) {
    const member = Object.getOwnPropertyDescriptor(holder, name);
    if (member !== undefined)
      return typeof (member.get ?? member.set ?? member.value) === 'function';
  }
  return false;
}

/** What one decorator of a field, or a list of them, declares. */
export function usesOnField(Class: AnyClass, name: string | symbol, given: unknown): Use[] {
  const at = `${Class.name}.${String(name)}`;
  if (isOnPrototype(Class, name))
    throwMistake(at, 'it is a method or an accessor; make it a plain instance field');
  const context = { kind: 'field', name, static: false, private: false };
  const uses = usesOfStack(isList(given) ? given : [given], { at, target: undefined, context });
  const stray = uses.find(({ decorator }) => CLASS_DECORATORS.has(decorator))?.decorator;
  if (stray !== undefined) {
    throwMistake(
      at,
      `${stray} belongs on the class; write decorate(${Class.name}, { ... }, ${stray}(...))`,
    );
  }
  return uses;
}

/** What the decorators of a class declare. */
export function usesOnClass(Class: AnyClass, decorators: readonly unknown[]): Use[] {
  const context = { kind: 'class', name: Class.name };
  const uses = usesOfStack(decorators, { at: Class.name, target: Class, context });
  const stray = uses.find(({ decorator }) => !CLASS_DECORATORS.has(decorator))?.decorator;
  if (stray !== undefined) {
    throwMistake(
      Class.name,
      `${stray} belongs on a field; write decorate(${Class.name}, { field: ${stray}(...) })`,
    );
  }
  return uses;
}
