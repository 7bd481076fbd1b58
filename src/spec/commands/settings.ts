import type { CommandOptions } from '../../decorators/options.js';
import { overlay } from '../../options/rules.js';
import type { Parent } from '../scope.js';

/** A subcommand's settings, with those that it leaves to its parent. */
export function withParent(
  own: CommandOptions,
  { settings: parent, lazy }: Parent,
): CommandOptions {
  return {
    ...own,
    ...(lazy && {
      aliases: lazy.aliases,
      hidden: lazy.hidden,
      help: own.help ?? lazy.help,
      group: lazy.group ?? own.group,
    }),
    version: own.version ?? parent.version,
    envPrefix: own.envPrefix ?? parent.envPrefix,
    printConfig: own.printConfig ?? parent.printConfig,
    flags: own.flags ?? parent.flags,
    expand: own.expand ?? parent.expand,
    unknown: own.unknown ?? parent.unknown,
    syntax: overlay(parent.syntax, own.syntax),
    builtIns: own.builtIns ? overlay(parent.builtIns, own.builtIns) : parent.builtIns,
    exitCode: own.exitCode ?? parent.exitCode,
    formatHelp: own.formatHelp ?? parent.formatHelp,
  };
}
