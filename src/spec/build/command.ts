import type { ConfigClass } from '../../base/values/shape.js';
import { noteInitialValues } from '../checks/defaults.js';
import { checkCommand } from '../checks/index.js';
import { throwMistake } from '../mistake.js';
import { deprecationOf } from '../queries.js';
import { inheritSettings, type Settings } from '../settings.js';
import type { BuiltInSpec, FieldSpec, OwnSpec } from '../spec.js';
import { renameBuiltIns } from './built-ins.js';
import { declarationsOf } from './declarations.js';
import { commandNameOf, ownPrefixOf, type Parent, type Scope } from './scope.js';
import { addSection, type Contents } from './section.js';
import { subcommandsOf, subcommandSettings } from './subcommands.js';

function usualBuiltIns({ version, printConfig }: Settings): BuiltInSpec[] {
  const builtIns: BuiltInSpec[] = [{ kind: 'help', longs: ['help'], shorts: ['h'] }];
  if (version !== undefined) builtIns.push({ kind: 'version', longs: ['version'], shorts: ['V'] });
  if (printConfig) builtIns.push({ kind: 'print-config', longs: ['print-config'], shorts: [] });
  return builtIns;
}

/**
 * Removes from each built-in the flags that a field has, and drops a built-in that has none left.
 */
function freeBuiltIns(
  builtIns: readonly BuiltInSpec[],
  fields: readonly FieldSpec[],
): readonly BuiltInSpec[] {
  const free: BuiltInSpec[] = [];
  for (const builtIn of builtIns) {
    const longs = builtIn.longs.filter(
      (long) => !fields.some((field) => field.longs.includes(long)),
    );
    const shorts = builtIn.shorts.filter(
      (short) => !fields.some((field) => field.shorts.includes(short)),
    );
    if (longs.length + shorts.length > 0)
      free.push(
        Object.freeze({ ...builtIn, longs: Object.freeze(longs), shorts: Object.freeze(shorts) }),
      );
  }
  return Object.freeze(free);
}

/** With `fileVariables`, `LOG_FILE` does not name a file for `LOG` if it is some field's own variable. */
function dropDeclaredFileVariables(fields: FieldSpec[], inherited: readonly FieldSpec[]): void {
  for (const [at, field] of fields.entries()) {
    if (field.secret || field.fileEnv.length === 0) continue;
    const isFree = (name: string): boolean =>
      ![...inherited, ...fields].some(({ env }) => env.includes(name));
    fields[at] = Object.freeze({ ...field, fileEnv: Object.freeze(field.fileEnv.filter(isFree)) });
  }
}

const NO_SUBCOMMANDS = { subcommands: Object.freeze([]), defaultCommand: undefined };

/** Builds and checks the spec of a class, but not yet those of its subcommands. With `isStrict`, it inherits `strict` as a record. */
export function commandOf(Class: ConfigClass, parent?: Parent, isStrict = false): OwnSpec {
  const declarations = declarationsOf(Class);
  const own = isStrict
    ? inheritSettings({ strict: true }, declarations.settings, 'record')
    : declarations.settings;
  const settings = parent === undefined ? own : subcommandSettings(own, parent);
  const name = commandNameOf(Class, settings);
  const inherited = parent?.fields ?? Object.freeze([]);
  const scope: Scope = {
    class: Class,
    path: parent?.field.path ?? '',
    flagPrefix: '',
    envPrefix: ownPrefixOf(own, name, parent),
    formerPrefixes: [],
    settings,
    initial: undefined,
    ancestors: parent === undefined ? [] : [...parent.scope.ancestors, parent.scope.class],
    secret: parent?.field.secret ?? false,
    hidden: false,
    file: parent?.field.file,
    group: undefined,

    expand: parent?.field.expand,
  };
  if (own.unknownVariables !== undefined && !scope.envPrefix)
    throwMistake(
      Class.name,
      "unknownVariables needs an envPrefix that is not empty, to tell its variables from other programs'",
    );
  const contents: Contents = {
    firstIndex: inherited.length,
    fields: [],
    groups: [],
    constraints: [],
    initials: new Map(),
  };
  addSection(contents, declarations, scope);
  dropDeclaredFileVariables(contents.fields, inherited);

  const path = Object.freeze([...(parent?.path ?? []), name]);
  const fields = Object.freeze([...inherited, ...contents.fields]);
  const field = contents.fields.find(
    ({ kind, owner }) => kind === 'subcommand' && owner === scope.path,
  );
  const declaration = field && declarations.fields.get(field.name);
  const { subcommands, defaultCommand } =
    field && declaration
      ? subcommandsOf({ path, fields, scope, field, declaration }, commandOf)
      : NO_SUBCOMMANDS;
  const examples = (settings.examples ?? []).map((example) =>
    Object.freeze(typeof example === 'string' ? { command: example } : { ...example }),
  );
  const flagged = [...inherited.filter(({ inherit }) => inherit), ...contents.fields];
  const usual = usualBuiltIns(settings);
  const builtIns =
    settings.builtIns === undefined
      ? usual
      : renameBuiltIns(usual, settings, own, flagged, Class.name);
  const command: OwnSpec = Object.freeze({
    name,
    path,
    class: Class,
    aliases: Object.freeze([...(settings.aliases ?? [])]),
    hidden: settings.hidden === true || parent?.field.hidden === true,
    group: settings.group,
    deprecated: deprecationOf(settings),
    exitCode: settings.exitCode ?? 2,

    version: settings.version,
    help: settings.help,
    details: settings.details,
    examples: Object.freeze(examples),
    envPrefix: scope.envPrefix?.slice(0, -1),
    envSeparator: settings.envSeparator,
    unknownVariables: settings.unknownVariables,
    flags: settings.flags !== false,
    syntax: Object.freeze({ ...settings.syntax }),
    unknown: settings.unknown ?? 'error',
    extendsKey: settings.extendsKey,
    settings,
    fields: Object.freeze(contents.fields),
    inherited,
    builtIns: freeBuiltIns(settings.syntax?.passThrough ? [] : builtIns, flagged),
    groups: Object.freeze(contents.groups),
    constraints: Object.freeze(contents.constraints),
    subcommands,
    defaultCommand,
  });
  checkCommand(command, scope.path);
  if (contents.initials.size > 0) noteInitialValues(command, contents.initials);
  return command;
}
