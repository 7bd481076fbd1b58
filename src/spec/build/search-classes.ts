// Answers questions about classes from their declarations alone, without building their specs.
// A class of records may hold itself, and a command that is not entered is not built.

import { isLazy } from '../decorators/lazy.js';
import { DefinitionError } from '../../base/errors/errors.js';
import { resolveType } from '../../types/resolve.js';
import { someType, type Type } from '../../types/type.js';
import { classOf } from '../../base/values/class-like.js';
import { toList, type ConfigClass } from '../../base/values/shape.js';
import { loadedClass } from './unloaded.js';
import { declarationsOf, type Declarations } from './declarations.js';
import { isSection } from '../queries.js';

type Test = (declarations: Declarations) => boolean;

interface Search {
  readonly test: Test;
  readonly seen: Set<unknown>;
  /** A lazy command that has not loaded is passed over. Otherwise it throws. */
  readonly skipsUnloaded?: boolean;
}

function searchType(type: Type, search: Search): boolean {
  return someType(type, (part) => part.kind === 'object' && searchClass(part.class, search));
}

function searchClass(like: unknown, search: Search): boolean {
  const { test, seen, skipsUnloaded } = search;
  if (skipsUnloaded && isLazy(like) && like.class === undefined) return false;
  const Class = isLazy(like) ? loadedClass(like) : classOf(like);
  if (typeof Class !== 'function' || seen.has(Class)) return false;
  seen.add(Class);
  const declarations = declarationsOf(Class as ConfigClass);
  if (test(declarations)) return true;
  return [...declarations.fields.values()].some(({ kind, options, use }) => {
    if (isSection({ kind })) return toList(use.args[0]).some((inner) => searchClass(inner, search));
    return options.type !== undefined && searchType(resolveType(options.type), search);
  });
}

/** Whether the class, or one that it holds at any depth, passes the test; `undefined` if one has a mistake or has not loaded. */
export function someClass(
  Class: ConfigClass,
  test: Test,
  skipsUnloaded = false,
): boolean | undefined {
  try {
    return searchClass(Class, { test, seen: new Set(), skipsUnloaded });
  } catch (error) {
    if (error instanceof DefinitionError) return undefined;
    throw error;
  }
}

function declaresSecret({ fields }: Declarations): boolean {
  return [...fields.values()].some(({ options }) => options.secret);
}

/** Whether the type binds, at any depth, a class that has a secret field. */
export function typeHoldsSecret(type: Type): boolean {
  return searchType(type, { test: declaresSecret, seen: new Set() });
}

const secretByClass = new WeakMap<ConfigClass, boolean>();

/** Whether any command of a program may have a secret. One that cannot be read counts as having one. */
export function programHasSecret(Class: ConfigClass): boolean {
  const hasSecret = secretByClass.get(Class) ?? someClass(Class, declaresSecret);
  if (hasSecret !== undefined) secretByClass.set(Class, hasSecret);
  return hasSecret ?? true;
}

/** The same, but of the commands that have loaded. */
export function loadedCommandsHaveSecret(Class: ConfigClass): boolean {
  return someClass(Class, declaresSecret, true) ?? true;
}
