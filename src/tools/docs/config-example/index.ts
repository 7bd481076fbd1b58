// A config file to start from. A line that starts with one # sets a default, and one with ## is a note.

import { escapeControls } from '../../../base/text/quote.js';
import { notesOf, shownDefault } from '../../../output/help/notes.js';
import { isAlwaysRequired } from '../../../output/help/usage.js';
import type { Plan } from '../../../spec/plan/plan.js';
import type { CommandSpec, FieldSpec } from '../../../spec/spec.js';
import { commentLines, notesAbove } from '../example.js';
import {
  hasShownKey,
  isReachedByFiles,
  mindsNull,
  planOfCommand,
  sectionKeysOf,
  stepsTo,
} from '../keys.js';
import { visibleCommands } from '../page.js';
import { dataText, keyText, type ExampleFormat } from './syntax.js';
import { Defaults } from './values.js';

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
  readonly isNullable: boolean;
}

/** The keys of a field in its command. In YAML, a section that must not stand empty is joined to the keys in it. */
function keysOf(plan: Plan, field: FieldSpec, format: ExampleFormat): string[] {
  const steps = stepsTo(plan, field);
  const names = steps.map(({ name }) => name);
  const joinsAt = format === 'yaml' ? steps.findIndex(mindsNull) : -1;
  return joinsAt < 0 ? names : [...names.slice(0, joinsAt), names.slice(joinsAt).join('.')];
}

function settingsOf(root: CommandSpec, command: CommandSpec, format: ExampleFormat): Setting[] {
  const plan = planOfCommand(root, command);
  const above = [...sectionKeysOf(root), ...command.path.slice(1)];
  const [defaults, facts] = [new Defaults(plan), notesOf(command)];
  return command.fields.filter(hasShownKey).map((field) => {
    const data = defaults.dataOf(field);
    // TOML has no null.
    const hasData = data !== undefined && (data !== null || format === 'yaml');
    const shown = hasData || field.defaultText || field.derive ? undefined : shownDefault(field);
    const notes = notesAbove(facts, field, shown);
    const keys = [...above, ...keysOf(plan, field, format)];
    const setting = { keys, notes, isNullable: field.nullable };
    // An empty key of YAML counts as not given. Any value of TOML would satisfy the requirement.
    if (format === 'yaml' && command === root && isAlwaysRequired(field, command.fields))
      return { ...setting, standing: 'required', text: '' };
    if (hasData) return { ...setting, standing: 'default', text: dataText(data, format) };
    return { ...setting, standing: 'note', text: escapeControls(`<${field.type.placeholder}>`) };
  });
}

/** Dotted keys need no table header, which a reader could forget to uncomment. */
function tomlBlocks(settings: readonly Setting[]): string[][] {
  return settings.map(({ keys, notes, standing, text }) => [
    ...commentLines(notes, '##'),
    `${MARKS[standing]}${keys.map((key) => keyText(key, 'toml')).join('.')} = ${text}`,
  ]);
}

/** A setting with its keys from `depth` on, on one line: `port: 80`, or `serve: { port: 80 }`. */
function yamlLines({ keys, notes, standing, text }: Setting, depth: number): string[] {
  const indent = '  '.repeat(depth);
  const [key, ...inner] = keys.slice(depth).map((each) => keyText(each, 'yaml'));
  const value = inner.reduceRight((held, name) => `{ ${name}: ${held} }`, text);
  const line = `${indent}${MARKS[standing]}${key}: ${value}`.trimEnd();
  return [...commentLines(notes, `${indent}##`), line];
}

function groupedByKey(settings: readonly Setting[], depth: number): Map<string, Setting[]> {
  const groups = new Map<string, Setting[]>();
  for (const setting of settings) {
    const key = setting.keys[depth]!;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(setting);
  }
  return groups;
}

/** The key of a section is never commented out, or a key under it would land in the section above. */
function yamlBlocks(settings: readonly Setting[], depth = 0): string[][] {
  return [...groupedByKey(settings, depth)].flatMap(([key, own]) => {
    const inner = own.filter(({ keys }) => keys.length > depth + 1);
    // A field and a subcommand may share a key, and a file can have only one of the two. Empty, it would unset a nullable field.
    const unsetsField = own.some(({ keys, isNullable }) => isNullable && keys.length === depth + 1);
    if (inner.length === 0 || unsetsField) return own.map((setting) => yamlLines(setting, depth));
    const [first = [], ...others] = yamlBlocks(inner, depth + 1);
    return [[`${'  '.repeat(depth)}${keyText(key, 'yaml')}:`, ...first], ...others];
  });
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
  const settings = visibleCommands(spec)
    .filter(isReachedByFiles)
    .flatMap((command) => settingsOf(spec, command, format));
  const blocks = format === 'yaml' ? yamlBlocks(settings) : tomlBlocks(settings);
  return `${[titleOf(spec), ...blocks].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
