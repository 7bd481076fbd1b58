import type { OwnSpec } from '../spec.js';
import { checkAlwaysGiven } from './always-given.js';
import { checkConfigFiles } from './config-files.js';
import { checkFieldOptions } from './field-options.js';
import { checkLayout } from './layout.js';
import { checkNames } from './names.js';
import { checkRuleFields } from './rule-fields.js';

/** Throws a `DefinitionError` for the first mistake of a command whose config is at `path`. */
export function checkCommand(command: OwnSpec, path: string): void {
  checkNames(command);
  checkLayout(command, path);
  command.fields.forEach(checkFieldOptions);
  checkRuleFields(command);
  if (command.fields.some(({ settings }) => settings.strict)) checkAlwaysGiven(command);
  const hasFileSettings = command.fields.some((field) => field.first ?? field.profilesKey);
  if (hasFileSettings || command.extendsKey !== undefined) checkConfigFiles(command);
}
