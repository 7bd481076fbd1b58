import { allFields, flagsOf, flaggedFields } from '../queries.js';
import type { BuiltInSpec, OwnSpec, FieldSpec } from '../spec.js';

/** What a flag on the command line stands for: a field, or a request that optbind answers. */
export interface Flag {
  /** With its dashes. */
  readonly name: string;
  readonly field: FieldSpec | undefined;
  readonly builtIn: BuiltInSpec['kind'] | undefined;
  /** It is the `--no-` form of a switch. */
  readonly negated: boolean;
  /** It is an old name of its field, and so is never shown or abbreviated. */
  readonly isFormer: boolean;
  /** It is a parent's, and has `inherit: false`. It works only while no subcommand has been named. */
  readonly isOfParent: boolean;
  /** For a flag that reaches inside a deep field: the part after the field's own name. */
  readonly inside?: string;
}

/** Every flag that works in a command. A child's name wins over a parent's. */
export function flagTable(command: OwnSpec): Map<string, Flag> {
  const table = new Map<string, Flag>();
  const add = (
    name: string,
    field?: FieldSpec,
    builtIn?: Flag['builtIn'],
    negated = false,
    isFormer = false,
  ): void => {
    const isOfParent = field !== undefined && !field.inherit && command.inherited.includes(field);
    table.set(name, { name, field, builtIn, negated, isFormer, isOfParent });
  };
  const addFields = (fields: readonly FieldSpec[]): void => {
    // The `--no-` forms go first, so that a declared name replaces them.
    for (const field of fields) {
      if (field.negation !== 'none')
        for (const long of field.longs) add(`--no-${long}`, field, undefined, true);
      if (field.unsetBy?.long !== undefined)
        add(`--no-${field.unsetBy.long}`, field, undefined, true);
    }
    for (const field of fields) for (const name of flagsOf(field)) add(name, field);
  };
  // Old names go first, so that any present name replaces them.
  for (const field of allFields(command)) {
    if (field.former === undefined) continue;
    for (const name of flagsOf(field.former)) add(name, field, undefined, false, true);
    const negatable = field.negation === 'none' ? [] : field.former.longs;
    for (const long of [...negatable, ...field.former.unsetBy.longs])
      add(`--no-${long}`, field, undefined, true, true);
  }
  addFields(command.inherited.filter(({ inherit }) => !inherit));
  for (const builtIn of command.builtIns)
    for (const name of flagsOf(builtIn)) add(name, undefined, builtIn.kind);
  addFields(flaggedFields(command));
  return table;
}
