import type { ConfigClass } from '../../base/values/shape.js';
import { loadTransformer } from '../../types/foreign/class-transformer.js';
import { someType, type Type } from '../../types/type.js';
import { checkInitialValues } from '../checks/defaults.js';
import { checkInnerFiles } from '../checks/inner-files.js';
import { USED_EARLY, ownUses } from '../decorators/uses.js';
import { throwMistake } from '../mistake.js';
import type { OwnSpec } from '../spec.js';
import { commandOf } from './command.js';
import { checkClass } from './scope.js';

const roots = new WeakMap<ConfigClass, OwnSpec>();
const strictRoots = new WeakMap<ConfigClass, OwnSpec>();

/**
 * Checks the classes of a command's `t.object` and `t.transformed` types, so that a mistake in one
 * is found now and not when a value first needs it. Then it checks the initial values, which may hold such classes.
 */
export function checkTypeClasses(command: OwnSpec): void {
  for (const { type, declaredAt } of command.fields) {
    someType(type, (part) => {
      if (part.kind !== 'object' && part.kind !== 'transformed') return false;
      const { name } = checkClass(part.class, [], declaredAt);
      if (part.kind === 'object')
        checkInnerFiles(name, recordSpecOf(part).settings, command.settings, declaredAt);
      else loadTransformer((mistake) => throwMistake(declaredAt, mistake));
      return false;
    });
  }
  checkInitialValues(command, recordSpecOf);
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

/**
 * The spec of a class as a root command, made once. Its subcommands are built when they are asked for.
 * With `isStrict` it inherits `strict`, as the record of a strict class does.
 */
export function rootSpecOf(Class: ConfigClass, isStrict = false): OwnSpec {
  const made = isStrict ? strictRoots : roots;
  let spec = made.get(Class);
  if (spec !== undefined) return spec;
  spec = commandOf(checkClass(Class, [], 'The config class'), undefined, isStrict);
  if (spec.fields.length === 0) checkDecoratorsHaveRun(Class);
  // Stored first, because a class of records may hold itself.
  made.set(Class, spec);
  try {
    checkTypeClasses(spec);
  } catch (error) {
    made.delete(Class);
    throw error;
  }
  return spec;
}

/** The spec of the class of a `t.object`. */
export function recordSpecOf(type: Type): OwnSpec {
  return rootSpecOf(type.class as ConfigClass, type.traits.isStrict);
}
