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

function searchType(type: Type, test: Test, seen: Set<unknown>): boolean {
  return someType(type, (part) => part.kind === 'object' && searchClass(part.class, test, seen));
}

function searchClass(like: unknown, test: Test, seen: Set<unknown>): boolean {
  const Class = isLazy(like) ? loadedClass(like) : classOf(like);
  if (typeof Class !== 'function' || seen.has(Class)) return false;
  seen.add(Class);
  const declarations = declarationsOf(Class as ConfigClass);
  if (test(declarations)) return true;
  return [...declarations.fields.values()].some(({ kind, options, use }) => {
    if (isSection({ kind }))
      return toList(use.args[0]).some((inner) => searchClass(inner, test, seen));
    return options.type !== undefined && searchType(resolveType(options.type), test, seen);
  });
}

/** Whether the class, or one that it holds at any depth, passes the test; `undefined` if one has a mistake or has not loaded. */
export function someClass(Class: ConfigClass, test: Test): boolean | undefined {
  try {
    return searchClass(Class, test, new Set());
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
  return searchType(type, declaresSecret, new Set());
}

const secretByClass = new WeakMap<ConfigClass, boolean>();

/** Whether any command of a program may have a secret. One that cannot be read counts as having one. */
export function programHasSecret(Class: ConfigClass): boolean {
  const hasSecret = secretByClass.get(Class) ?? someClass(Class, declaresSecret);
  if (hasSecret !== undefined) secretByClass.set(Class, hasSecret);
  return hasSecret ?? true;
}
