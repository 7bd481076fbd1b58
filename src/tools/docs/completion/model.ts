import { kebabCase } from '../../../base/text/names.js';
import { builtInHelp, listedOptions, prose } from '../../../output/help/outline.js';
import {
  allFields,
  flaggedFields,
  flagsOf,
  holdsMany,
  isInside,
  pathFrom,
} from '../../../spec/queries.js';
import type { CommandSpec, FieldSpec } from '../../../spec/spec.js';
import { leafType, someType } from '../../../types/type.js';
import { holdsPassword } from '../file-value.js';
import { visibleCommands } from '../page.js';

/** What a shell can offer for a value. */
export type Values = 'files' | 'folders' | Words;

/** The words that a value may be. */
export interface Words {
  readonly words: readonly string[];
  /** One line on each word, where the field has `choiceHelp`. */
  readonly helps?: readonly string[];
  /** The path of the field, where the program must be asked for its words. */
  readonly live?: string;
  /** A list has several of them in one word, with this between them. */
  readonly separator?: string;
}

const NOTHING: Words = { words: [] };

/** A word to offer, under one or more names. */
export interface Offer {
  readonly names: readonly string[];
  /** One line. */
  readonly help: string;
}

export interface OptionOffer extends Offer {
  /** How many of the next words are its values; see also `isOptional`. */
  readonly takes: number;
  /** Absent for a switch. */
  readonly values?: Values;
  /** The next word is its value only if it is not an option. */
  readonly isOptional: boolean;
  /** Under `keyFlags`: its usual other spellings, which are understood but not offered. */
  readonly spellings?: readonly string[];
}

/** A command, as a state that the words typed so far lead to. */
export interface State {
  readonly id: number;
  readonly options: readonly OptionOffer[];
  readonly commands: readonly (Offer & { readonly id: number })[];
  /** The values of its positionals in order; the last may be a list, which takes all that follow. */
  readonly positionals: readonly { readonly values: Values; readonly isList: boolean }[];
  /** How many of those positionals stand before its command. Their places count up to 0 from below. */
  readonly leading: number;
  /** Under `switchValues`: the flags that take a next word that is `true` or `false`. */
  readonly valuedSwitches: readonly string[];
  /** Under `keyFlags`: what the flags that reach inside deep fields start with. */
  readonly innerStarts: readonly string[];
  /** The letters of its switches, which may stand before an option in a bundle. */
  readonly switchLetters: string;
  /** The state of its default command, if that has `passThrough`: an operand that names no command leads there. */
  readonly passesTo?: number;
}

const oneLine = (help: string | undefined): string => prose(help).split('\n')[0]!.trim();

function valuesOf(field: FieldSpec): Values {
  const { type, configFile, choiceHelp } = field;
  const separator = field.sweep ? ',' : type.separator;
  if (field.complete !== undefined) return { words: [], separator, live: field.path };
  if (type.kind === 'map') return NOTHING;
  const leaf = leafType(type);
  if (leaf.exists === 'directory') return 'folders';
  if (configFile || someType(leaf, ({ traits }) => traits.takesPath)) return 'files';
  const words = (leaf.members ?? [leaf]).flatMap(
    ({ kind, choices }) => choices ?? (kind === 'boolean' ? ['true', 'false'] : []),
  );
  const typable = words.filter(
    (word) => word !== '' && !/\p{Cc}/u.test(word) && !holdsPassword(word),
  );
  const helpOf = new Map(Object.entries(choiceHelp ?? {}));
  const helps = choiceHelp && typable.map((word) => oneLine(helpOf.get(word)));
  return { words: typable, helps, separator };
}

/** The spellings of a field's long flags that people type under `keyFlags`: `--dbHost`, `--db_host`, `--db.host`. */
function spellingsOf(field: FieldSpec, command: CommandSpec): string[] {
  if (!command.syntax.keyFlags || field.longs.length === 0) return [];
  const holder = allFields(command).findLast(
    (each) => each.kind === 'subcommand' && isInside(field, each.path),
  );
  const path = pathFrom(holder?.path ?? '', field);
  const camelCase = (long: string): string =>
    long.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase());
  const names = [
    ...field.longs.flatMap((long) => [camelCase(long), long.replaceAll('-', '_')]),
    path,
    path.split('.').map(kebabCase).join('.'),
  ];
  return [...new Set(names)]
    .filter((name) => !field.longs.includes(name))
    .map((name) => `--${name}`);
}

function switchOffer(names: readonly string[], help: string): OptionOffer {
  return { names, help, takes: 0, isOptional: false };
}

function offersOf(field: FieldSpec, command: CommandSpec): OptionOffer[] {
  const help = oneLine(field.help);
  const names = flagsOf(field);
  const negated = field.longs.map((long) => `--no-${long}`);
  if (field.kind === 'switch')
    return [switchOffer(field.negation === 'shown' ? [...names, ...negated] : names, help)];
  const takes = field.attachedOnly
    ? 0
    : field.arity === 'rest'
      ? 9999
      : Math.max(1, field.arity.min);
  const isOptional = field.bare !== undefined || (field.arity !== 'rest' && field.arity.min === 0);
  const offer = {
    names,
    help,
    takes,
    values: valuesOf(field),
    isOptional,
    spellings: spellingsOf(field, command),
  };
  return field.nullable && negated.length > 0 ? [offer, switchOffer(negated, help)] : [offer];
}

function positionalsOf({ fields }: CommandSpec): State['positionals'] {
  const all = fields.filter(({ kind }) => kind === 'positional');
  const list = all.findIndex(holdsMany);
  return all.slice(0, list < 0 ? undefined : list + 1).map((field) => ({
    values: field.hidden ? NOTHING : valuesOf(field),
    isList: holdsMany(field),
  }));
}

/** The options that may be typed where the default command's name is left out. There `inherit: false` keeps no flag away. */
function optionsWithDefault(command: CommandSpec, fallback: CommandSpec): FieldSpec[] {
  if (fallback === command || fallback.syntax.passThrough) return listedOptions(command);
  const inherited = flaggedFields(command).map((field) => ({ ...field, inherit: true }));
  return listedOptions({ ...fallback, inherited });
}

/** The states of a program; the first is its root. Hidden fields and commands are in none. */
export function statesOf(root: CommandSpec): State[] {
  const commands = visibleCommands(root);
  return commands.map((command, id) => {
    // The default command's options and arguments may be typed without its name.
    const fallback =
      command.commands.find(({ name, hidden }) => name === command.defaultCommand && !hidden) ??
      command;
    const fields = optionsWithDefault(command, fallback);
    const options: OptionOffer[] = [
      ...fields.flatMap((field) => offersOf(field, fallback)),
      ...command.builtIns.map((builtIn) => switchOffer(flagsOf(builtIn), builtInHelp(builtIn))),
    ];
    const typedAs = (field: FieldSpec): string[] => [
      ...flagsOf(field),
      ...spellingsOf(field, fallback),
    ];
    const { keyFlags, switchValues } = fallback.syntax;
    const leading = command.commands.length > 0 ? positionalsOf(command) : [];
    const letters = options.flatMap(({ names, values }) =>
      values === undefined ? names.filter((name) => /^-[a-z\d]$/i.test(name)) : [],
    );
    return {
      id,
      options,
      commands: command.commands
        .filter(({ hidden }) => !hidden)
        .map((child) => ({
          names: [child.name, ...child.aliases],
          help: oneLine(child.help),
          id: commands.indexOf(child),
        })),
      positionals: [...leading, ...(fallback.commands.length > 0 ? [] : positionalsOf(fallback))],
      leading: leading.length,
      valuedSwitches: fields
        .filter(({ kind, count }) => switchValues && kind === 'switch' && !count)
        .flatMap(typedAs),
      innerStarts: fields
        .filter(({ deep }) => keyFlags && deep)
        .flatMap(typedAs)
        .filter((name) => name.startsWith('--'))
        .map((name) => `${name}.`),
      switchLetters: letters.map((name) => name.slice(1)).join(''),
      ...(fallback !== command &&
        fallback.syntax.passThrough && { passesTo: commands.indexOf(fallback) }),
    };
  });
}

/** The place of the first operand of a state. */
export function firstPlaceOf(states: readonly State[], id: number): number {
  return 0 - (states[id]?.leading ?? 0);
}

/** Whether a script has to start the program for any value. */
export function hasLiveValues(states: readonly State[]): boolean {
  const all = states.flatMap(({ options, positionals }) => [...options, ...positionals]);
  return all.some(({ values }) => typeof values === 'object' && values.live !== undefined);
}

/** A name for the shell function of a program. Two programs never share one. */
export function functionName(program: string): string {
  return `_optbind_${program.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0).toString(16)}`)}`;
}
