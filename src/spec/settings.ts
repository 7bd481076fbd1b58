// The settings of `@Command`. Each is one row of the table below, which is all that says how it is
// checked, who inherits it and who may override it.

import { LOADERS_RULE, withoutListed, FILES_RULE } from '../base/options/bind-options.js';
import {
  optionsMistake,
  TEXT,
  isVariableName,
  overlay,
  FILLED_TEXT,
  NAMES,
  BOOLEAN,
  either,
  OBJECT,
  FUNCTION,
  among,
  type OptionRule,
  type OptionRules,
} from '../base/options/rules.js';
import { frozenCopy } from '../base/values/copy.js';
import { isObject, isList, type Properties } from '../base/values/shape.js';
import type { CommandOptions } from './decorators/options.js';

/** The settings that hold for a command, or for the fields of one class in it. */
export type Settings = CommandOptions;

/** A class that takes a setting from the one above it, unless it has its own. */
type Heir = 'subclass' | 'subcommand' | 'record';

/** What may replace a command's setting. A nested class does so for its own fields. */
type Overrider = 'nested' | 'call';

interface Setting<Value> {
  readonly rule: OptionRule;
  readonly heirs: readonly Heir[];
  readonly overriders?: readonly Overrider[];
  /** Combines a value with the one that it would otherwise replace. */
  merge?(lower: Value | undefined, higher: Value, by: Heir | Overrider): Value;
}

const NOBODY: readonly Heir[] = [];
const SUBCLASSES: readonly Heir[] = ['subclass'];
const COMMANDS: readonly Heir[] = ['subclass', 'subcommand'];
const ALL: readonly Heir[] = ['subclass', 'subcommand', 'record'];

const isExample = (value: unknown): boolean =>
  typeof value === 'string' ||
  (isObject(value) &&
    typeof value.command === 'string' &&
    !optionsMistake('', value, { command: TEXT, help: TEXT }));

const EXAMPLES: OptionRule = [
  'a list of command lines, or of { command, help }',
  (v) => isList(v) && v.every(isExample),
];
const EXIT_CODE: OptionRule = [
  'a whole number from 1 to 255',
  (v) => Number.isInteger(v) && (v as number) >= 1 && (v as number) <= 255,
];
const PREFIX: OptionRule = ["the start of a variable's name", (v) => v === '' || isVariableName(v)];

type BuiltIns = NonNullable<Settings['builtIns']>;

/** A subcommand changes single names of its parent's built-ins. A subclass replaces them all. */
function mergeBuiltIns(lower: BuiltIns | undefined, own: BuiltIns, by: string): BuiltIns {
  if (lower === undefined || by === 'subclass') return own;
  const merged = { ...overlay(lower, own) };
  for (const kind of ['help', 'version', 'printConfig'] as const)
    if (lower[kind] && own[kind]) merged[kind] = overlay(lower[kind], own[kind]);
  return merged;
}

type Files = NonNullable<Settings['files']>;

/** A subcommand adds to its parent's files, which still set the parent's fields. A subclass replaces them. */
function mergeFiles(lower: Files | undefined, own: Files, by: string): Files {
  return !lower || !own || by === 'subclass' ? own : [...withoutListed(lower, own), ...own];
}

const SETTINGS: { readonly [Name in keyof Settings]-?: Setting<NonNullable<Settings[Name]>> } = {
  name: { rule: FILLED_TEXT, heirs: NOBODY },
  help: { rule: TEXT, heirs: SUBCLASSES },
  aliases: { rule: NAMES, heirs: NOBODY },
  hidden: { rule: BOOLEAN, heirs: NOBODY },
  group: { rule: FILLED_TEXT, heirs: SUBCLASSES },
  deprecated: { rule: either(TEXT, BOOLEAN), heirs: NOBODY },
  version: { rule: FILLED_TEXT, heirs: COMMANDS },
  strict: { rule: BOOLEAN, heirs: ALL, overriders: ['nested'] },
  details: { rule: TEXT, heirs: SUBCLASSES },
  examples: { rule: EXAMPLES, heirs: SUBCLASSES },
  builtIns: { rule: OBJECT, heirs: COMMANDS, merge: mergeBuiltIns },
  exitCode: { rule: EXIT_CODE, heirs: COMMANDS },
  formatHelp: { rule: FUNCTION, heirs: COMMANDS },
  formatError: { rule: FUNCTION, heirs: COMMANDS },
  envPrefix: { rule: PREFIX, heirs: COMMANDS },
  envSeparator: { rule: among('__'), heirs: COMMANDS },
  fileVariables: { rule: BOOLEAN, heirs: COMMANDS, overriders: ['nested'] },
  unknownVariables: { rule: among('warn', 'error'), heirs: COMMANDS },
  allowEmpty: { rule: BOOLEAN, heirs: COMMANDS, overriders: ['nested'] },
  flags: { rule: BOOLEAN, heirs: COMMANDS, overriders: ['nested'] },
  // A field may have an `expand` too, and a record follows its field. See `expandOf`.
  expand: { rule: BOOLEAN, heirs: COMMANDS, overriders: ['nested', 'call'] },
  printConfig: { rule: BOOLEAN, heirs: COMMANDS },
  transform: { rule: BOOLEAN, heirs: SUBCLASSES, overriders: ['nested'] },
  syntax: { rule: OBJECT, heirs: COMMANDS, overriders: ['call'], merge: overlay },
  unknown: { rule: among('error', 'warn', 'ignore'), heirs: ALL, overriders: ['call'] },
  // A call's `files` rank above these, and do not replace them.
  files: { rule: either(FILES_RULE, among(false)), heirs: COMMANDS, merge: mergeFiles },
  extendsKey: { rule: FILLED_TEXT, heirs: COMMANDS, overriders: ['call'] },
  loaders: { rule: LOADERS_RULE, heirs: COMMANDS, overriders: ['call'], merge: overlay },
};

type Name = keyof Settings;

const ALL_NAMES = Object.keys(SETTINGS) as Name[];

const overriddenBy = (overrider: Overrider): Name[] =>
  ALL_NAMES.filter((name) => SETTINGS[name].overriders?.includes(overrider));

const OVERRIDDEN = { nested: overriddenBy('nested'), call: overriddenBy('call') };

/** What these settings may be; by default, all of them. */
export function rulesOfSettings(names: readonly Name[] = ALL_NAMES): OptionRules {
  return Object.fromEntries(names.map((name) => [name, SETTINGS[name].rule]));
}

/** What the settings may be that a call overrides. */
export const CALL_SETTING_RULES: OptionRules = rulesOfSettings(OVERRIDDEN.call);

/** The settings of a class that has none. */
export const NO_SETTINGS: Settings = Object.freeze({});

function laidOver(name: Name, lower: unknown, higher: unknown, by: Heir | Overrider): unknown {
  const setting: Setting<unknown> = SETTINGS[name];
  if (higher === undefined) return lower;
  return setting.merge ? setting.merge(lower, higher, by) : higher;
}

/** The settings of a class: its own, and those that it inherits from the class above it. */
export function inheritSettings(above: Settings, own: Settings, heir: Heir): Settings {
  const settings: Properties = {};
  for (const name of Object.keys({ ...above, ...own }) as Name[]) {
    const inherited = SETTINGS[name].heirs.includes(heir) ? above[name] : undefined;
    settings[name] = laidOver(name, inherited, own[name], heir);
  }
  return frozenCopy(settings) as Settings;
}

/** The settings of a class to which `decorate` has given a second `Command`. */
export function addSettings(earlier: Settings, later: Settings): Settings {
  const settings: Properties = { ...earlier };
  for (const name of Object.keys(later) as Name[])
    settings[name] = laidOver(name, earlier[name], later[name], 'call');
  return settings;
}

/** A command's settings, after a nested class or a call has replaced those that it may. */
export function overrideSettings(settings: Settings, higher: Settings, by: Overrider): Settings {
  let result = settings;
  for (const name of OVERRIDDEN[by]) {
    if (higher[name] === undefined) continue;
    result = Object.freeze({ ...result, [name]: laidOver(name, settings[name], higher[name], by) });
  }
  return result;
}
