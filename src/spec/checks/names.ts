import { misdefined } from '../mistake.js';
import { flagsOf, variablesOf, type CommandSpec, type FieldSpec } from '../spec.js';

function checkUnique(
  fields: readonly FieldSpec[],
  namesOf: (field: FieldSpec) => readonly string[],
  what: string,
  fix: string,
): void {
  const owners = new Map<string, FieldSpec>();
  for (const field of fields) {
    for (const name of namesOf(field)) {
      const other = owners.get(name) ?? field;
      if (other !== field)
        misdefined(
          field.declaredAt,
          `${other.path} and ${field.path} both have the ${what} ${name}; ${fix}`,
        );
      owners.set(name, field);
    }
  }
}

/** No two fields of a command share a flag or a variable, and no two subcommands a name. */
export function checkNames({ fields, commands }: CommandSpec): void {
  checkUnique(fields, flagsOf, 'flag', 'give one of them another long, short or alias');
  checkUnique(fields, variablesOf, 'variable', 'give one of them another env');
  const owners = new Map<string, CommandSpec>();
  for (const command of commands) {
    for (const name of new Set([command.name, ...command.aliases])) {
      const other = owners.get(name);
      if (other !== undefined)
        misdefined(
          command.class.name,
          `${other.class.name} is also named "${name}"; rename one in its @Command`,
        );
      if (/^-|\s/.test(name))
        misdefined(
          command.class.name,
          `a subcommand's name must be one word with no leading dash, not "${name}"`,
        );
      owners.set(name, command);
    }
  }
}
