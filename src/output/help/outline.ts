import { escapeControls, maskPasswords } from '../../base/text/quote.js';
import { allFields, flagsOf, keyOf, isSetByFiles, flaggedFields } from '../../spec/queries.js';
import type { BuiltInSpec, OwnSpec, Example, FieldSpec, SubcommandHead } from '../../spec/spec.js';
import { choicesOf } from '../../types/type.js';
import { Notes, deprecationNote } from './notes.js';
import { isListedOption, operandTerm, operandsOf, usageParts, valueSuffix } from './usage.js';

/** One thing that a reader can type or set, and what is known of it. */
export interface Row {
  /** Its flags, or its name as an argument, a command or a variable. */
  readonly names: readonly string[];
  /** What follows the last flag: ` <port>`. */
  readonly value: string;
  readonly help: string;
  readonly details: string;
  readonly notes: readonly string[];
  /** Those of its choices that have a help of their own. */
  readonly choices?: readonly (readonly [name: string, help: string])[];
  /** The title of the subcommand that the row stands for. */
  readonly command?: string;
}

/** Rows under a heading. */
export interface Block {
  readonly heading: string;
  readonly help: string;
  readonly rows: readonly Row[];
}

/** What there is to say of one command. Help and every page render this, and so cannot drift apart. */
export interface Outline {
  /** `git remote add`. */
  readonly title: string;
  readonly summary: string;
  readonly details: string;
  readonly usage: readonly string[];
  readonly blocks: readonly Block[];
  /** Sentences on the rules that belong to no one row. */
  readonly rules: readonly string[];
  /** Sentences on the dialects of its command line. */
  readonly syntax: readonly string[];
  readonly examples: readonly Required<Example>[];
}

/** Cleans a help text for printing. Line breaks are kept, and control characters are escaped. */
export function prose(text: string | undefined): string {
  const lines = (text ?? '').replace(/\r\n?/g, '\n').replaceAll('\t', '  ').split('\n');
  return lines
    .map((line) => escapeControls(line.trimEnd()))
    .join('\n')
    .replace(/^\n+|\n+$/g, '');
}

const BUILT_IN_HELP: Readonly<Record<BuiltInSpec['kind'], string>> = {
  help: 'Show help',
  version: 'Show the version',
  'print-config': 'Show each setting with its source, and exit',
};

/** One line on what a built-in flag does. */
export function builtInHelp({ kind, help }: BuiltInSpec): string {
  return prose(help ?? BUILT_IN_HELP[kind]);
}

const SYNTAX_NOTES = {
  singleDashLong: 'A long option may also start with one dash, as in -name.',
  slash: 'An option may also be written /name or /name:value.',
  abbreviations: 'A long option may be shortened while it stays unambiguous.',
  ignoreCase: 'Long options match in any letter case.',
  keyFlags: 'In a long option, letter case, - and _ do not matter.',
  switchValues: 'A switch also takes a next word that is true or false.',
  stopAtPositional:
    'Options come first: all that follows the first argument is passed on as it is.',
  passThrough: 'Every word is passed on as it is, even -- and --help.',
  responseFiles: '@file stands for the words in that file.',
} as const;

/** The fields of a command that have flags, less the flags that a command further down has taken. */
export function listedOptions(command: OwnSpec): FieldSpec[] {
  const taken = { longs: new Set<string>(), shorts: new Set<string>() };
  const claim = (field: FieldSpec, form: 'longs' | 'shorts'): string[] => {
    const free = field[form].filter((name) => !taken[form].has(name));
    for (const name of free) taken[form].add(name);
    return free;
  };
  return flaggedFields(command)
    .reverse()
    .map((field) => ({ ...field, longs: claim(field, 'longs'), shorts: claim(field, 'shorts') }))
    .reverse()
    .filter(isListedOption);
}

function namesOf(field: FieldSpec, command: OwnSpec): string[] {
  if (field.kind === 'positional' || field.kind === 'rest') return [operandTerm(field)];
  if (!isListedOption(field)) return [field.env[0] ?? keyOf(command, field)];
  return flagsOf(field).map((flag) =>
    field.negation === 'shown' ? flag.replace(/^--/, '--[no-]') : flag,
  );
}

/** The choices of a field that have a help of their own, in the order of the choices. */
export function choiceHelpOf({ type, choiceHelp = {} }: FieldSpec): [name: string, help: string][] {
  const described = choicesOf(type).filter((name) => Object.hasOwn(choiceHelp, name));
  return described.map((name) => [escapeControls(maskPasswords(name)), prose(choiceHelp[name])]);
}

function rowOf(field: FieldSpec, notes: Notes, command: OwnSpec): Row {
  const isVariable = field.kind !== 'positional' && field.kind !== 'rest' && !isListedOption(field);
  return {
    names: namesOf(field, command).map(escapeControls),
    value: isVariable ? '' : escapeControls(valueSuffix(field)),
    help: prose(field.help),
    details: prose(field.details),
    choices: choiceHelpOf(field),
    notes: notes.of(field, isVariable ? field.env[0] : undefined).map(escapeControls),
  };
}

/** A row with no value and no details. */
export function plainRow(names: readonly string[], help: string, notes: string[] = []): Row {
  return { names, value: '', help, details: '', notes };
}

function commandRow({ defaultCommand, path }: OwnSpec, head: SubcommandHead): Row {
  const notes = [head.name === defaultCommand && 'default', deprecationNote(head)];
  return {
    names: [head.name, ...head.aliases].map(escapeControls),
    value: '',
    help: prose(head.help),
    details: '',
    notes: notes.filter((note) => note !== false).map(escapeControls),
    command: escapeControls([...path, head.name].join(' ')),
  };
}

/** The subcommands that are in no group, and then those of each group. */
export function commandBlocks(command: OwnSpec): Block[] {
  const heads = command.subcommands.filter(({ hidden }) => !hidden);
  const groupOf = ({ group }: SubcommandHead): string => group ?? 'Commands';
  const inOrder = [...heads.filter(({ group }) => group === undefined), ...heads];
  const { help } = command.fields.find(({ kind }) => kind === 'subcommand') ?? {};
  return [...new Set(inOrder.map(groupOf))].map((heading, at) => ({
    heading: escapeControls(heading),
    help: at === 0 ? prose(help) : '',
    rows: heads
      .filter((head) => groupOf(head) === heading)
      .map((head) => commandRow(command, head)),
  }));
}

function blocksOf(command: OwnSpec, notes: Notes, variablesHeading: string): Block[] {
  const options = listedOptions(command);
  const isInherited = (field: FieldSpec): boolean =>
    command.inherited.some(({ path }) => path === field.path);
  const leading = command.inherited.filter(({ kind, hidden }) => kind === 'positional' && !hidden);
  const operands = [...leading, ...operandsOf(command).filter(({ kind }) => kind !== 'subcommand')];
  const flagless = allFields(command).filter(
    (field) =>
      !field.hidden &&
      (field.kind === 'option' || field.kind === 'switch') &&
      !isListedOption(field),
  );
  // In a command with `flags: false`, fields without flags are listed under their groups, and a
  // field that has only a key gets a row too.
  const grouped = command.flags ? [] : flagless.filter(({ group }) => group !== undefined);
  const loose = flagless.filter((field) => !grouped.includes(field));
  const variables = loose.filter(({ env }) => env.length > 0);
  const keys = command.flags
    ? []
    : loose.filter((field) => field.env.length === 0 && isSetByFiles(field));
  const own = [...operands, ...options.filter((field) => !isInherited(field)), ...grouped];
  const rows = (fields: readonly FieldSpec[]): Row[] =>
    fields.map((field) => rowOf(field, notes, command));
  const block = (heading: string, blockRows: readonly Row[], help?: string): Block => ({
    heading: escapeControls(heading),
    help: prose(help),
    rows: blockRows,
  });
  const groups = new Set([
    ...command.groups.map(({ name }) => name),
    ...own.flatMap(({ group }) => group ?? []),
  ]);
  const ungrouped = own.filter(({ group }) => group === undefined);
  const builtIns = command.builtIns.map((flag) => plainRow(flagsOf(flag), builtInHelp(flag)));
  return [
    ...commandBlocks(command),
    block('Arguments', rows(ungrouped.filter((field) => operands.includes(field)))),
    block('Options', [
      ...rows(ungrouped.filter((field) => !operands.includes(field))),
      ...builtIns,
    ]),
    ...[...groups].map((name) =>
      block(
        name,
        rows(own.filter(({ group }) => group === name)),
        command.groups.find((group) => group.name === name)?.help,
      ),
    ),
    block('Inherited options', rows(options.filter(isInherited))),
    block(variablesHeading, rows(variables)),
    block('Keys', rows(keys)),
  ].filter((each) => each.rows.length > 0);
}

/** The outline of one command. Hidden fields and commands are not in it. */
export function outlineOf(command: OwnSpec, variablesHeading = 'Environment'): Outline {
  const notes = new Notes(command);
  const deprecation = deprecationNote(command);
  return {
    title: escapeControls(command.path.join(' ')),
    summary: prose([command.help, deprecation && `[${deprecation}]`].filter(Boolean).join(' ')),
    details: prose(command.details),
    usage: usageParts(command).map(escapeControls),
    blocks: blocksOf(command, notes, variablesHeading),
    rules: notes.general().map(prose),
    syntax: Object.entries(SYNTAX_NOTES).flatMap(([name, note]) =>
      command.syntax[name as keyof typeof SYNTAX_NOTES] ? [note] : [],
    ),
    examples: command.examples.map((example) => ({
      command: prose(example.command),
      help: prose(example.help),
    })),
  };
}
