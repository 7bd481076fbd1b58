// An `env` replaces the usual variable of a field: the one that its prefix and its keys would give it.

import { lettersOf } from '../../../base/text/names.js';
import { isSection } from '../../../spec/queries.js';
import type { FieldSpec, OwnSpec } from '../../../spec/spec.js';

/** Aliases multiply the names at each level of nesting, and the first names are the usual ones. */
const MAX_NAMES = 16;

/** The shown fields that have a variable, by the letters of each name that would be usual for them. */
function fieldsByUsualName(command: OwnSpec): Map<string, FieldSpec> {
  const fields = new Map<string, FieldSpec>();
  const ownStarts = command.envPrefix === undefined ? [] : [command.envPrefix];
  const startsBySection = new Map<string, string[]>();
  for (const field of command.fields) {
    const starts = startsBySection.get(field.owner) ?? ownStarts;
    const under = (above: readonly string[]): string[] =>
      above.flatMap((start) => field.keys.map((key) => start + key)).slice(0, MAX_NAMES);
    if (isSection(field)) {
      const chosen = field.envPrefix === undefined ? [] : [field.envPrefix];
      startsBySection.set(field.path, [...chosen, ...(field.flattened ? starts : under(starts))]);
    } else if (field.env.length > 0 && !field.hidden) {
      // With nothing before it, a name such as `HOST` may be any program's.
      for (const name of under(starts.filter((start) => start !== '')))
        if (!fields.has(lettersOf(name))) fields.set(lettersOf(name), field);
    }
  }
  return fields;
}

const byCommand = new WeakMap<OwnSpec, Map<string, FieldSpec>>();

/** A field, and the variable that it reads in place of some other name. */
interface Replacement {
  readonly field: FieldSpec;
  readonly variable: string;
}

/** What an `env` has put in place of a name, or of the name that it is the `_FILE` form of. */
export function replacementOf(command: OwnSpec, name: string): Replacement | undefined {
  const fields = byCommand.get(command) ?? fieldsByUsualName(command);
  byCommand.set(command, fields);
  const isFileForm = name.endsWith('_FILE') && !fields.has(lettersOf(name));
  const letters = lettersOf(isFileForm ? name.slice(0, -'_FILE'.length) : name);
  const field = fields.get(letters);
  // The field may read its usual name, of which this is only another spelling.
  if (field === undefined || field.env.some((own) => lettersOf(own) === letters)) return undefined;
  const [variable] = isFileForm ? field.fileEnv : field.env;
  return variable === undefined ? undefined : { field, variable };
}
