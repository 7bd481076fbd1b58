import type { CommandOptions } from '../decorators/options.js';
import { overlay } from '../../base/options/rules.js';
import type { Parent } from './scope.js';

type BuiltIns = CommandOptions['builtIns'];

function inheritBuiltIns(parent: BuiltIns, own: BuiltIns): BuiltIns {
  if (parent === undefined || own === undefined) return own ?? parent;
  const merged = { ...overlay(parent, own) };
  for (const kind of ['help', 'version', 'printConfig'] as const)
    if (parent[kind] && own[kind]) merged[kind] = overlay(parent[kind], own[kind]);
  return merged;
}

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
      deprecated: lazy.deprecated ?? own.deprecated,
    }),
    version: own.version ?? parent.version,
    envPrefix: own.envPrefix ?? parent.envPrefix,
    envSeparator: own.envSeparator ?? parent.envSeparator,
    fileVariables: own.fileVariables ?? parent.fileVariables,
    unknownVariables: own.unknownVariables ?? parent.unknownVariables,
    allowEmpty: own.allowEmpty ?? parent.allowEmpty,
    printConfig: own.printConfig ?? parent.printConfig,
    flags: own.flags ?? parent.flags,
    expand: own.expand ?? parent.expand,
    extendsKey: own.extendsKey ?? parent.extendsKey,
    loaders: (own.loaders ?? parent.loaders) && overlay(parent.loaders, own.loaders),
    unknown: own.unknown ?? parent.unknown,
    syntax: overlay(parent.syntax, own.syntax),
    builtIns: inheritBuiltIns(parent.builtIns, own.builtIns),
    exitCode: own.exitCode ?? parent.exitCode,
    formatError: own.formatError ?? parent.formatError,
    formatHelp: own.formatHelp ?? parent.formatHelp,
  };
}
