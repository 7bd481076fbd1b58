import { dotted } from '../../base/text/names.js';
import { checkInnerFiles } from '../checks/inner-files.js';
import type { Use } from '../decorators/uses.js';
import { throwMistake } from '../mistake.js';
import { isInside } from '../queries.js';
import { overrideSettings } from '../settings.js';
import type { ConstraintSpec, FieldSpec, GroupSpec } from '../spec.js';
import {
  declarationsOf,
  commandSettingsOf,
  type Declarations,
  type FieldDeclaration,
} from './declarations.js';
import { optionsOf } from './decorator-options.js';
import { wordOf } from './field-names.js';
import { resolveCondition } from './field-rules.js';
import { fieldOf } from './field.js';
import { formerPrefixesUnder } from './former-names.js';
import { checkClass, initialValue, sampleOf, prefixesUnder, type Scope } from './scope.js';

/** What the class of a command and its nested classes add up to. */
export interface Contents {
  /** The index of the first field, which follows those of the parent commands. */
  readonly firstIndex: number;
  readonly fields: FieldSpec[];
  readonly groups: GroupSpec[];
  readonly constraints: ConstraintSpec[];
  /** By path: the initial values of the strict fields. */
  readonly initials: Map<string, unknown>;
}

interface GroupOptions {
  readonly help?: string;
  readonly members?: readonly string[];
  readonly validate?: GroupSpec['validate'];
}

function nestedScope(
  declaration: FieldDeclaration,
  field: FieldSpec,
  scope: Scope,
  initial: unknown,
): Scope {
  const { options, use, at, name } = declaration;
  const ancestors = [...scope.ancestors, scope.class];
  const Class = checkClass(use.args[0], ancestors, at);
  const own = commandSettingsOf(Class);
  checkInnerFiles(Class.name, own, scope.settings, at);
  return {
    class: Class,
    path: field.path,
    ...prefixesUnder(declaration, scope, wordOf(name)),
    formerPrefixes: field.former === undefined ? [] : formerPrefixesUnder(declaration, scope),
    settings: overrideSettings(scope.settings, own, 'nested'),
    initial,
    ancestors,
    secret: field.secret,
    hidden: field.hidden,
    file: field.file,
    group: options.group ?? options.help ?? field.group,
    expand: field.expand,
  };
}

function groupOf(use: Use, scope: Scope, fields: readonly FieldSpec[]): GroupSpec {
  const [name] = use.args;
  if (typeof name !== 'string' || name === '')
    throwMistake(scope.class.name, '@Group needs a name');
  const { help, members = [], validate } = optionsOf(use) as GroupOptions;
  const joined = fields.filter((field) => field.group === name && isInside(field, scope.path));
  const paths = new Set([
    ...members.map((member) => dotted(scope.path, member)),
    ...joined.map((field) => field.path),
  ]);
  return Object.freeze({
    name,
    help,
    members: Object.freeze([...paths]),
    validate,
    owner: scope.path,
  });
}

/** The headings that `@Group`s give to the paths of their members. */
function headingsOf({ rules }: Declarations, path: string): [string, string][] {
  return rules
    .filter((use) => use.decorator === 'Group')
    .flatMap((use) =>
      ((optionsOf(use) as GroupOptions).members ?? []).map((member): [string, string] => [
        dotted(path, member),
        use.args[0] as string,
      ]),
    );
}

/** Adds the fields and rules of a class, and those of its nested classes, to a command. */
export function addSection(
  contents: Contents,
  declarations: Declarations,
  place: Scope,
  outerHeadings: readonly [string, string][] = [],
): void {
  const sample = sampleOf(place.class);
  const headings = new Map([...headingsOf(declarations, place.path), ...outerHeadings]);
  for (const declaration of declarations.fields.values()) {
    const heading = headings.get(dotted(place.path, declaration.name));
    const scope = heading === undefined ? place : { ...place, group: heading };
    const initial = initialValue(sample, scope.initial, declaration.name);
    const field = fieldOf(
      declaration,
      scope,
      initial,
      contents.firstIndex + contents.fields.length,
    );
    if (field.derive !== undefined && initialValue(sample, undefined, field.name) !== undefined)
      throwMistake(field.declaredAt, 'it has both an initial value and derive; keep one');
    contents.fields.push(field);
    if (scope.settings.strict) contents.initials.set(field.path, initial);
    if (field.kind !== 'nested') continue;
    const inner = nestedScope(declaration, field, scope, initial);
    addSection(contents, declarationsOf(inner.class), inner, [...headings]);
  }
  for (const use of declarations.rules) {
    if (use.decorator === 'Group') {
      contents.groups.push(groupOf(use, place, contents.fields));
    } else {
      const condition = resolveCondition(use.args[0], place.path, place.class.name);
      const { message } = optionsOf(use) as { message?: string };
      contents.constraints.push(Object.freeze({ condition, message, owner: place.path }));
    }
  }
}
