import { USED_EARLY, ownUses } from '../decorators/uses.js';
import { loadTransformer } from '../../types/foreign/class-transformer.js';
import { someType } from '../../types/type.js';
import type { ConfigClass } from '../../base/values/shape.js';
import { commandOf } from './command.js';
import { throwMistake } from '../mistake.js';
import { checkClass } from './scope.js';
import type { OwnSpec } from '../spec.js';

const roots = new WeakMap<ConfigClass, OwnSpec>();

/**
 * Checks the classes of a command's `t.object` and `t.transformed` types, so that a mistake in one
 * is found now and not when a value first needs it.
 */
export function checkTypeClasses({ fields }: OwnSpec): void {
  for (const { type, declaredAt } of fields) {
    someType(type, (part) => {
      if (part.kind !== 'object' && part.kind !== 'transformed') return false;
      const Class = checkClass(part.class, [], declaredAt);
      if (part.kind === 'object') rootSpecOf(Class);
      else loadTransformer((mistake) => throwMistake(declaredAt, mistake));
      return false;
    });
  }
}

/**
 * Throws if a class is being bound from a static field before its decorators have run. Legacy
 * decorators run after static fields, and only the call stack shows that a static field is the
 * caller.
 */
function checkDecoratorsHaveRun(Class: ConfigClass): void {
  if (ownUses(Class).length > 0 || !/\bstatic\b/.test(String(Class))) return;
  if (new Error().stack?.includes('<static_initializer>')) throwMistake(Class.name, USED_EARLY);
}

/** The spec of a class as a root command, made once. Its subcommands are built when they are asked for. */
export function rootSpecOf(Class: ConfigClass): OwnSpec {
  let spec = roots.get(Class);
  if (spec !== undefined) return spec;
  spec = commandOf(checkClass(Class, [], 'The config class'));
  if (spec.fields.length === 0) checkDecoratorsHaveRun(Class);
  // Stored first, because a class of records may hold itself.
  roots.set(Class, spec);
  try {
    checkTypeClasses(spec);
  } catch (error) {
    roots.delete(Class);
    throw error;
  }
  return spec;
}
