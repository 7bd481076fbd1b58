import type { CommandOptions } from '../decorators/options.js';
import { overlay } from '../options/rules.js';
import type { ConfigClass } from '../values/shape.js';
import { checkCommand } from './checks/index.js';
import { subcommandsOf } from './commands/subcommands.js';
import { declarationsOf } from './declarations.js';
import { commandNameOf, ownPrefixOf, type Parent, type Scope } from './scope.js';
import { addSection, type Contents } from './section.js';
import type { BuiltInSpec, FieldSpec, OwnSpec } from './spec.js';

function builtInsOf(
  settings: CommandOptions,
  fields: readonly FieldSpec[],
): readonly BuiltInSpec[] {
  const builtIn = (kind: BuiltInSpec['kind'], shorts: readonly string[]): BuiltInSpec =>
    Object.freeze({
      kind,
      longs: Object.freeze(fields.some((field) => field.longs.includes(kind)) ? [] : [kind]),
      shorts: Object.freeze(
        shorts.filter((short) => !fields.some((field) => field.shorts.includes(short))),
      ),
    });
  const builtIns = [builtIn('help', ['h'])];
  if (settings.version !== undefined) builtIns.push(builtIn('version', ['V']));
  if (settings.printConfig) builtIns.push(builtIn('print-config', []));
  return Object.freeze(builtIns.filter(({ longs, shorts }) => longs.length + shorts.length > 0));
}

/** A subcommand's settings, with those that it leaves to its parent. */
function withParent(own: CommandOptions, parent: CommandOptions = {}): CommandOptions {
  return {
    ...own,
    version: own.version ?? parent.version,
    envPrefix: own.envPrefix ?? parent.envPrefix,
    printConfig: own.printConfig ?? parent.printConfig,
    flags: own.flags ?? parent.flags,
    expand: own.expand ?? parent.expand,
    unknown: own.unknown ?? parent.unknown,
    syntax: overlay(parent.syntax, own.syntax),
  };
}

const NO_SUBCOMMANDS = { subcommands: Object.freeze([]), defaultCommand: undefined };

/** Builds and checks the spec of a class, but not yet those of its subcommands. */
export function commandOf(Class: ConfigClass, parent?: Parent): OwnSpec {
  const declarations = declarationsOf(Class);
  const settings = withParent(declarations.settings, parent?.settings);
  const name = commandNameOf(Class, settings);
  const inherited = parent?.fields ?? Object.freeze([]);
  const scope: Scope = {
    class: Class,
    path: parent?.field.path ?? '',
    flagPrefix: '',
    envPrefix: ownPrefixOf(declarations.settings.envPrefix, name, parent),
    initial: undefined,
    ancestors: parent === undefined ? [] : [...parent.scope.ancestors, parent.scope.class],
    secret: parent?.field.secret ?? false,
    hidden: false,
    group: undefined,
    transform: false,
    flags: settings.flags !== false,
    expand: parent?.field.expand,
    commandExpands: settings.expand,
  };
  const contents: Contents = {
    firstIndex: inherited.length,
    fields: [],
    groups: [],
    constraints: [],
  };
  addSection(contents, declarations, scope);

  const path = Object.freeze([...(parent?.path ?? []), name]);
  const fields = Object.freeze([...inherited, ...contents.fields]);
  const field = contents.fields.find(
    ({ kind, owner }) => kind === 'subcommand' && owner === scope.path,
  );
  const declaration = field && declarations.fields.get(field.name);
  const { subcommands, defaultCommand } =
    field && declaration
      ? subcommandsOf({ path, fields, settings, scope, field, declaration }, commandOf)
      : NO_SUBCOMMANDS;
  const examples = (settings.examples ?? []).map((example) =>
    Object.freeze(typeof example === 'string' ? { command: example } : { ...example }),
  );
  const command: OwnSpec = Object.freeze({
    name,
    path,
    class: Class,
    aliases: Object.freeze([...(settings.aliases ?? [])]),
    hidden: settings.hidden === true || parent?.field.hidden === true,
    version: settings.version,
    help: settings.help,
    details: settings.details,
    examples: Object.freeze(examples),
    envPrefix: scope.envPrefix?.slice(0, -1),
    flags: scope.flags,
    syntax: Object.freeze(settings.syntax ?? {}),
    unknown: settings.unknown ?? 'error',
    declaredUnknown: settings.unknown,
    fields: Object.freeze(contents.fields),
    inherited,
    builtIns: builtInsOf(settings, fields),
    groups: Object.freeze(contents.groups),
    constraints: Object.freeze(contents.constraints),
    subcommands,
    defaultCommand,
  });
  checkCommand(command, scope.path);
  return command;
}
