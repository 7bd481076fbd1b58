import type { ConfigClass } from '../../base/values/shape.js';
import { someType } from '../../types/type.js';
import type { CommandSpec, OwnSpec } from '../spec.js';
import { checkTypeClasses, rootSpecOf, recordSpecOf } from './root.js';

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

const specs = new WeakMap<OwnSpec, CommandSpec>();

/** Builds the whole spec of each `t.object` class, to find the mistakes in its subcommands too. */
function checkRecordClasses(spec: CommandSpec): void {
  for (const field of allCommands(spec).flatMap((command) => command.fields)) {
    someType(field.type, (type) => {
      if (type.kind === 'object' && type.class !== undefined) checkedSpecOf(recordSpecOf(type));
      return false;
    });
  }
}

/** @internal The whole spec of a root command, made once, with all its commands and records checked. */
export function checkedSpecOf(root: OwnSpec): CommandSpec {
  let spec = specs.get(root);
  if (spec !== undefined) return spec;
  spec = wholeSpecOf(root);
  // Stored first, because a class of records may hold itself.
  specs.set(root, spec);
  try {
    checkRecordClasses(spec);
  } catch (error) {
    specs.delete(root);
    throw error;
  }
  return spec;
}

/** The description of a class as frozen data, for your own generators. It finds every mistake in it. */
export function specOf(Class: ConfigClass): CommandSpec {
  return checkedSpecOf(rootSpecOf(Class));
}
