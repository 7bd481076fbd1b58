import { notesOf } from '../../../output/help/notes.js';
import { builtInHelp } from '../../../output/help/outline.js';
import { usageParts } from '../../../output/help/usage.js';
import { isSection } from '../../../spec/queries.js';
import type { CommandSpec, FieldSpec } from '../../../spec/spec.js';
import { isReachedByFiles, planOfCommand, sectionKeysOf } from '../keys.js';
import { visibleCommands } from '../page.js';
import { describeField, longsFirst, type Owner } from './field.js';
import type { CommandDescription, Description } from './shape.js';

function isDescribed(field: FieldSpec): boolean {
  return !field.hidden && !isSection(field) && field.kind !== 'extra';
}

function describeCommand(root: CommandSpec, command: CommandSpec): CommandDescription {
  const plan = planOfCommand(root, command);
  const notes = notesOf(command);
  const keys = isReachedByFiles(command)
    ? [...sectionKeysOf(root), ...command.path.slice(1)]
    : undefined;
  const owner: Owner = { command, plan, notes, keys };
  const subcommands = command.commands.filter(({ hidden }) => !hidden).map(({ name }) => name);
  const { defaultCommand } = command;
  return {
    path: [...command.path],
    aliases: [...command.aliases],
    help: command.help ?? null,
    details: command.details ?? null,
    group: command.group ?? null,
    deprecated: command.deprecated ?? null,
    usage: usageParts(command).join(' '),
    syntax: Object.entries(command.syntax).flatMap(([name, isOn]) => (isOn ? [name] : [])),
    readsFiles: command.settings.files !== false,
    subcommands,
    needsSubcommand: plan.subcommand?.required === true && defaultCommand === undefined,
    defaultSubcommand: subcommands.find((name) => name === defaultCommand) ?? null,
    fields: command.fields.filter(isDescribed).map((field) => describeField(owner, field)),
    builtIns: command.builtIns.map((builtIn) => ({
      kind: builtIn.kind,
      flags: longsFirst(builtIn),
      help: builtInHelp(builtIn),
    })),
    rules: notes.general(),
    examples: command.examples.map(({ command: line, help }) => ({
      command: line,
      help: help ?? null,
    })),
    exitCode: command.exitCode,
  };
}

/** The description of a program. It shares no object with the spec. */
export function descriptionOf(root: CommandSpec): Description {
  return {
    format: 1,
    name: root.name,
    version: root.version ?? null,
    commands: visibleCommands(root).map((command) => describeCommand(root, command)),
  };
}
