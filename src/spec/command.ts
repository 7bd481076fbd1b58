import type { CommandOptions } from '../decorators/options.js';
import { kebabCase, variableCase } from '../text/names.js';
import { classOf } from '../values/class-like.js';
import { overlay } from '../values/options.js';
import { isList, type ConfigClass } from '../values/shape.js';
import { checkCommand } from './checks/index.js';
import { declarationsOf, type FieldDeclaration } from './declarations.js';
import { misdefined } from './mistake.js';
import { checkClass, type Scope } from './scope.js';
import { addSection, envPrefixUnder, type Contents } from './section.js';
import type { BuiltInSpec, CommandSpec, FieldSpec } from './spec.js';

/** What a subcommand takes over from the commands above it. */
interface Parent {
  readonly path: readonly string[];
  readonly fields: readonly FieldSpec[];
  readonly settings: CommandOptions;
  readonly scope: Scope;
  /** The parent's `@Subcommand` field, and its declaration. */
  readonly field: FieldSpec;
  readonly declaration: FieldDeclaration;
}

function envPrefixOf(
  own: string | undefined,
  name: string,
  parent: Parent | undefined,
): string | undefined {
  // A subcommand that shares a base class with its parent has not chosen a prefix of its own.
  if (own !== undefined && own !== parent?.settings.envPrefix) return `${own.replace(/_$/, '')}_`;
  const above = parent && envPrefixUnder(parent.declaration, parent.scope.envPrefix);
  return above === undefined ? undefined : `${above}${variableCase(name)}_`;
}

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
    unknown: own.unknown ?? parent.unknown,
    syntax: overlay(parent.syntax, own.syntax),
  };
}

function subcommandsOf(parent: Parent): CommandSpec[] {
  const { use, options, at } = parent.declaration;
  const [classes] = use.args;
  if (!isList(classes) || classes.length === 0)
    misdefined(at, '@Subcommand takes a list of one or more classes');
  const fallback = options.default && checkClass(options.default, [], at);
  if (fallback !== undefined && !classes.map(classOf).includes(fallback))
    misdefined(at, `its default, ${fallback.name}, must be in its list of classes`);
  const ancestors = [...parent.scope.ancestors, parent.scope.class];
  return classes.map((Class) => commandOf(checkClass(Class, ancestors, at), parent));
}

/** Builds and checks the spec of a class, with those of its subcommands. */
export function commandOf(Class: ConfigClass, parent?: Parent): CommandSpec {
  const declarations = declarationsOf(Class);
  const settings = withParent(declarations.settings, parent?.settings);
  const name = settings.name ?? (kebabCase(Class.name) || 'command');
  if (parent !== undefined && settings.name === undefined && Class.name === '') {
    misdefined(
      parent.field.declaredAt,
      'one of its classes has no name, as happens in a bundle; give it one in @Command',
    );
  }
  const inherited = parent?.fields ?? Object.freeze([]);
  const scope: Scope = {
    class: Class,
    path: parent?.field.path ?? '',
    flagPrefix: '',
    envPrefix: envPrefixOf(declarations.settings.envPrefix, name, parent),
    initial: undefined,
    ancestors: parent === undefined ? [] : [...parent.scope.ancestors, parent.scope.class],
    secret: parent?.field.secret ?? false,
    hidden: false,
    group: undefined,
    transform: false,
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
  const declaration = field && declarations.fields.get(field.name)!;
  const commands =
    field && declaration
      ? subcommandsOf({ path, fields, settings, scope, field, declaration })
      : [];
  const examples = (settings.examples ?? []).map((example) =>
    Object.freeze(typeof example === 'string' ? { command: example } : { ...example }),
  );
  const command: CommandSpec = Object.freeze({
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
    syntax: Object.freeze(settings.syntax!),
    unknown: settings.unknown ?? 'error',
    declaredUnknown: settings.unknown,
    fields: Object.freeze(contents.fields),
    inherited,
    builtIns: builtInsOf(settings, fields),
    groups: Object.freeze(contents.groups),
    constraints: Object.freeze(contents.constraints),
    commands: Object.freeze(commands),
    defaultCommand: commands.find((child) => child.class === classOf(declaration?.options.default))
      ?.name,
  });
  checkCommand(command, scope.path);
  return command;
}
