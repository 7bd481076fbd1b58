import { someType } from '../../types/type.js';
import type { ConfigClass } from '../../base/values/shape.js';
import { checkTypeClasses, rootSpecOf } from './root.js';
import type { CommandSpec, OwnSpec } from '../spec.js';

/**
 * Builds and checks the specs of a command's subcommands, at any depth. With `isLoadedOnly`, lazy
 * commands that have not loaded are left out.
 */
export function wholeSpecOf(own: OwnSpec, isLoadedOnly = false): CommandSpec {
  checkTypeClasses(own);
  const heads = own.subcommands.filter((head) => !isLoadedOnly || head.class !== undefined);
  const commands = Object.freeze(heads.map((head) => wholeSpecOf(head.spec(), isLoadedOnly)));
  const whole = { ...own, commands };
  // The internal `subcommands` is made non-enumerable, so that it does not show when users walk or
  // print the spec.
  return Object.freeze(Object.defineProperty(whole, 'subcommands', { enumerable: false }));
}

/** The command and all that lie below it. */
function allCommands(command: CommandSpec): CommandSpec[] {
  return [command, ...command.commands.flatMap(allCommands)];
}

const specs = new WeakMap<ConfigClass, CommandSpec>();

/** Builds the whole spec of each `t.object` class, to find the mistakes in its subcommands too. */
function checkRecordClasses(spec: CommandSpec): void {
  for (const field of allCommands(spec).flatMap((command) => command.fields)) {
    someType(field.type, (type) => {
      if (type.kind === 'object' && type.class !== undefined) specOf(type.class);
      return false;
    });
  }
}

/** The description of a class as frozen data, for your own generators. It finds every mistake in it. */
export function specOf(Class: ConfigClass): CommandSpec {
  let spec = specs.get(Class);
  if (spec !== undefined) return spec;
  spec = wholeSpecOf(rootSpecOf(Class));
  // Stored first, because a class of records may hold itself.
  specs.set(Class, spec);
  try {
    checkRecordClasses(spec);
  } catch (error) {
    specs.delete(Class);
    throw error;
  }
  return spec;
}
