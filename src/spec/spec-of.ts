import { USED_EARLY, ownUses } from '../decorators/uses.js';
import { loadTransformer } from '../types/class-transformer.js';
import { someType } from '../types/type.js';
import type { ConfigClass } from '../values/shape.js';
import { commandOf } from './command.js';
import { misdefined } from './mistake.js';
import { checkClass } from './scope.js';
import { allCommands, type CommandSpec } from './spec.js';

const specs = new WeakMap<ConfigClass, CommandSpec>();

/** Finds the mistakes of the classes that types refer to now, not when a value first needs them. */
function checkTypeClasses(spec: CommandSpec): void {
  for (const field of allCommands(spec).flatMap((command) => command.fields)) {
    someType(field.type, (type) => {
      if (type.kind === 'object' || type.kind === 'transformed')
        checkClass(type.class, [], field.declaredAt);
      if (type.kind === 'object') specOf(type.class!);
      if (type.kind === 'transformed')
        loadTransformer((mistake) => misdefined(field.declaredAt, mistake));
      return false;
    });
  }
}

/** Legacy decorators run after static fields, and only the call stack tells that one is the caller. */
function checkDecoratorsHaveRun(Class: ConfigClass): void {
  if (ownUses(Class).length > 0 || !/\bstatic\b/.test(String(Class))) return;
  if (new Error().stack?.includes('<static_initializer>')) misdefined(Class.name, USED_EARLY);
}

/** The description of a class as frozen data, for your own generators. It is made once per class. */
export function specOf(Class: ConfigClass): CommandSpec {
  let spec = specs.get(Class);
  if (spec !== undefined) return spec;
  spec = commandOf(checkClass(Class, [], 'The config class'));
  if (spec.fields.length === 0) checkDecoratorsHaveRun(Class);
  // Stored first, because a class of records may hold itself.
  specs.set(Class, spec);
  try {
    checkTypeClasses(spec);
  } catch (error) {
    specs.delete(Class);
    throw error;
  }
  return spec;
}
