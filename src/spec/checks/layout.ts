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

/**
 * Checks that positionals, `@Subcommand`, `@Rest` and `@Extra` are declared so that each word or
 * key can belong to only one field.
 */
export function checkLayout({ fields }: OwnSpec, path: string): void {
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
