import { throwMistake } from '../mistake.js';
import { holdsMany } from '../queries.js';
import type { OwnSpec, FieldSpec } from '../spec.js';

function checkSingle(fields: readonly FieldSpec[], what: string): void {
  const [first, second] = fields;
  if (second !== undefined)
    throwMistake(second.declaredAt, `${first!.path} is already ${what}, and there can be only one`);
}

function checkPositionals(positionals: readonly FieldSpec[]): void {
  checkSingle(positionals.filter(holdsMany), 'a list positional');
  // A required positional may follow an optional list, which takes only the words that are left
  // over.
  const optional = positionals.find((field) => !field.required && !holdsMany(field));
  const late =
    optional && positionals.find((field) => field.required && field.index > optional.index);
  if (late !== undefined) {
    throwMistake(
      late.declaredAt,
      `a required positional cannot follow the optional ${optional!.path}; swap them or give it an initial value`,
    );
  }
}

function checkPassThrough({ fields, class: Class }: OwnSpec): void {
  const rival = fields.find(({ kind }) => kind === 'positional' || kind === 'subcommand');
  if (rival !== undefined)
    throwMistake(
      rival.declaredAt,
      'passThrough gives every word to the @Rest field, and so none to this one; remove one of the two',
    );
  if (!fields.some(({ kind }) => kind === 'rest'))
    throwMistake(
      Class.name,
      'passThrough needs a field for the words; add @Rest() readonly words!: readonly string[]',
    );
}

/**
 * Checks that positionals, `@Subcommand`, `@Rest` and `@Extra` are declared so that each word or
 * key can belong to only one field.
 */
export function checkLayout(command: OwnSpec, path: string): void {
  const { fields } = command;
  if (command.syntax.passThrough) checkPassThrough(command);
  const ofKind = (kind: FieldSpec['kind']): FieldSpec[] =>
    fields.filter((field) => field.kind === kind);
  const subcommands = ofKind('subcommand');
  const positionals = ofKind('positional');
  for (const field of subcommands) {
    if (field.owner !== path)
      throwMistake(
        field.declaredAt,
        'a nested class cannot have a @Subcommand; move it to the class of the command',
      );
  }
  checkSingle(subcommands, 'a @Subcommand');
  checkSingle(ofKind('rest'), 'a @Rest');
  const extras = ofKind('extra');
  for (const { owner } of extras)
    checkSingle(
      extras.filter((field) => field.owner === owner),
      'an @Extra',
    );
  const open = positionals.find((field) => !field.required || holdsMany(field));
  if (subcommands.length > 0 && open !== undefined) {
    throwMistake(
      open.declaredAt,
      'a positional beside a @Subcommand stands before the command, so it must be required and take one word; move it to the subcommands or make it an option',
    );
  }
  checkPositionals(positionals);
}
