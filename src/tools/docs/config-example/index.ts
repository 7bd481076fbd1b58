// A config file to start from. A line that starts with one # sets a default, and one with ## is a note.

import { escapeControls } from '../../../base/text/quote.js';
import { shownDefault } from '../../../output/help/notes.js';
import { isAlwaysRequired } from '../../../output/help/usage.js';
import { isInside, isSetByFiles } from '../../../spec/queries.js';
import type { CommandSpec, FieldSpec } from '../../../spec/spec.js';
import { commentLines, notesAbove } from '../example.js';
import { visibleCommands } from '../page.js';
import { dataText, keyText, type ExampleFormat } from './syntax.js';
import { defaultDataOf } from './values.js';

/** How a key stands in the file. */
type Standing = 'required' | 'default' | 'note';

const MARKS: Readonly<Record<Standing, string>> = { required: '', default: '# ', note: '## ' };

/** One field of the file. */
interface Setting {
  /** The keys from the top of the file down to it. */
  readonly keys: readonly string[];
  readonly notes: readonly string[];
  readonly standing: Standing;
  /** What follows the key. */
  readonly text: string;
}

function isShown(field: FieldSpec): boolean {
  const hasKey = field.kind === 'option' || field.kind === 'switch' || field.kind === 'positional';
  // A file that a `@ConfigFile` names cannot name another.
  return hasKey && !field.hidden && !field.configFile && isSetByFiles(field);
}

/** A flattened class adds no key of its own. */
function keysOf(command: CommandSpec, field: FieldSpec): string[] {
  const holders = command.fields.filter((other) => !other.flattened && isInside(field, other.path));
  return [...command.path.slice(1), ...holders.map(({ name }) => name), field.name];
}

function settingOf(command: CommandSpec, field: FieldSpec, format: ExampleFormat): Setting {
  const data = defaultDataOf(command, field);
  // TOML has no null.
  const hasData = data !== undefined && (data !== null || format === 'yaml');
  const shown = hasData || field.defaultText || field.derive ? undefined : shownDefault(field);
  const notes = notesAbove(command, field, shown === undefined ? [] : [`default: ${shown}`]);
  const keys = keysOf(command, field);
  // An empty key of YAML counts as not given. Any value of TOML would satisfy the requirement.
  if (format === 'yaml' && command.path.length === 1 && isAlwaysRequired(field, command.fields))
    return { keys, notes, standing: 'required', text: '' };
  if (hasData) return { keys, notes, standing: 'default', text: dataText(data, format) };
  return { keys, notes, standing: 'note', text: escapeControls(`<${field.type.placeholder}>`) };
}

/** Dotted keys need no table header, which a reader could forget to uncomment. */
function tomlBlocks(settings: readonly Setting[]): string[][] {
  return settings.map(({ keys, notes, standing, text }) => [
    ...commentLines(notes, '##'),
    `${MARKS[standing]}${keys.map((key) => keyText(key, 'toml')).join('.')} = ${text}`,
  ]);
}

/** The key of a section stands as the most active of the keys in it does. */
function yamlBlocks(settings: readonly Setting[], depth = 0): string[][] {
  const indent = '  '.repeat(depth);
  const blocks: string[][] = [];
  for (const key of new Set(settings.map(({ keys }) => keys[depth] ?? ''))) {
    const own = settings.filter(({ keys }) => keys[depth] === key);
    const inner = own.filter(({ keys }) => keys.length > depth + 1);
    const lineOf = (standing: Standing, text = ''): string =>
      `${indent}${MARKS[standing]}${keyText(key, 'yaml')}: ${text}`.trimEnd();
    // A field and a subcommand may share a name, and a file can have only one of the two.
    const leaf = inner.length === 0 ? own[0] : undefined;
    if (leaf !== undefined) {
      blocks.push([...commentLines(leaf.notes, `${indent}##`), lineOf(leaf.standing, leaf.text)]);
      continue;
    }
    const standings = inner.map(({ standing }) => standing);
    const standing =
      (['required', 'default'] as const).find((each) => standings.includes(each)) ?? 'note';
    const [first = [], ...others] = yamlBlocks(inner, depth + 1);
    blocks.push([lineOf(standing), ...first], ...others);
  }
  return blocks;
}

/** The keys of the section that the class's config files are read from, if all of them name the same one. */
function sectionKeysOf({ fields }: CommandSpec): string[] {
  const keys = fields
    .filter(({ configFile }) => configFile)
    .flatMap(({ key, first = [] }) => [key, ...first.map((choice) => choice.key ?? key)]);
  const [key] = keys;
  return key !== undefined && keys.every((other) => other === key) ? key.split('.') : [];
}

function titleOf({ name, extendsKey, fields }: CommandSpec): string[] {
  const profile = fields.find(({ profilesKey }) => profilesKey !== undefined);
  const sentences = [
    `The settings of ${name}. A line with one # shows a default: remove the # to change it.`,
    extendsKey === undefined ? '' : `The key ${extendsKey} names files that this one builds on.`,
    profile === undefined
      ? ''
      : `The key ${profile.profilesKey} holds named sets of these settings, which ${profile.label} chooses.`,
  ];
  return commentLines(sentences.map(escapeControls), '##');
}

/** A commented config file with every key of a class. In YAML, the required ones are not commented out. */
export function configExampleOf(spec: CommandSpec, format: ExampleFormat): string {
  const section = sectionKeysOf(spec);
  const settings = visibleCommands(spec)
    .flatMap((command) =>
      command.fields.filter(isShown).map((field) => settingOf(command, field, format)),
    )
    .map((setting) => ({ ...setting, keys: [...section, ...setting.keys] }));
  const blocks = format === 'yaml' ? yamlBlocks(settings) : tomlBlocks(settings);
  return `${[titleOf(spec), ...blocks].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
