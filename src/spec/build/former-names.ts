// The names that a field had before it, or a nested field around it, was renamed.

import { isInCapitals } from '../../base/text/names.js';
import { toList } from '../../base/values/shape.js';
import { throwMistake } from '../mistake.js';
import { separatorOf } from '../queries.js';
import type { FieldSpec, FormerNames } from '../spec.js';
import type { FieldDeclaration } from './declarations.js';
import { wordOf, fieldNamesOf, unsettersOf, type FieldNames } from './field-names.js';
import { prefixesUnder, envPrefixUnder, type Scope, type Prefixes } from './scope.js';

/** The field as it was declared under each old name: with the flag, key and variable that follow from that name. */
function formerDeclarations(declaration: FieldDeclaration): FieldDeclaration[] {
  const { formerly = [], long, short, env } = declaration.options;
  const keptOff = (name: unknown): false | undefined => (name === false ? false : undefined);
  const options = { long: keptOff(long), short: keptOff(short), env: keptOff(env) };
  return formerly
    .filter((name) => !isInCapitals(name))
    .map((name) => ({ ...declaration, name, options }));
}

/** Each way in which a field has been declared and placed, the present one first. */
function historyOf(declaration: FieldDeclaration, scope: Scope): [FieldDeclaration, Scope][] {
  const scopes = [scope, ...scope.formerPrefixes.map((prefixes) => ({ ...scope, ...prefixes }))];
  const declarations = [declaration, ...formerDeclarations(declaration)];
  return scopes.flatMap((place) =>
    declarations.map((each): [FieldDeclaration, Scope] => [each, place]),
  );
}

/** The old prefixes of the fields in a nested class. For a nested field, a name in capitals is the old start of its variables. */
export function formerPrefixesUnder(declaration: FieldDeclaration, scope: Scope): Prefixes[] {
  const [present, ...former] = historyOf(declaration, scope).map(([each, place]) =>
    prefixesUnder(each, place, wordOf(each.name)),
  );
  for (const env of declaration.options.formerly?.filter(isInCapitals) ?? []) {
    const envPrefix = envPrefixUnder(
      { ...declaration, options: { env } },
      undefined,
      separatorOf(scope),
    );
    former.push({ flagPrefix: (present as Prefixes).flagPrefix, envPrefix });
  }
  return former;
}

/** The flags and variables that used to unset a nullable section. */
function formerUnsettersOf(declaration: FieldDeclaration, scope: Scope): FormerNames['unsetBy'] {
  const { nullable, formerly = [] } = declaration.options;
  const unsettersAs = (each: FieldDeclaration, place: Scope): FieldSpec['unsetBy'] =>
    unsettersOf({ ...each, options: { ...each.options, nullable } }, place);
  const [present, ...former] = historyOf(declaration, scope).map(([each, place]) =>
    unsettersAs(each, place),
  );
  const ofVariables = formerly
    .filter(isInCapitals)
    .map((env) => unsettersAs({ ...declaration, options: { env } }, scope));
  const oldOnes = (part: 'long' | 'variable', all: typeof former): readonly string[] => {
    const names = new Set(all.flatMap((each) => toList(each?.[part])));
    return Object.freeze([...names].filter((name) => name !== present?.[part]));
  };
  return Object.freeze({
    longs: oldOnes('long', former),
    variables: oldOnes('variable', [...former, ...ofVariables]),
  });
}

/** The old names of a field. With `readsFiles`, its variables have `_FILE` forms. */
export function formerNamesOf(
  declaration: FieldDeclaration,
  scope: Scope,
  readsFiles: boolean,
): FormerNames {
  const { kind, options, at } = declaration;
  if (kind === 'subcommand')
    throwMistake(at, 'formerly does not rename a command; give its class aliases in @Command');
  const [present, ...former] = historyOf(declaration, scope).map(([each, place]) =>
    fieldNamesOf(each, place),
  );
  const variables = kind === 'nested' ? [] : (options.formerly?.filter(isInCapitals) ?? []);
  const oldOnes = (part: keyof FieldNames, more: readonly string[] = []): readonly string[] => {
    const all = new Set([...former.flatMap((names) => names[part]), ...more]);
    return Object.freeze([...all].filter((name) => !present?.[part].includes(name)));
  };
  const env = oldOnes('env', variables);
  const fileEnv = Object.freeze(readsFiles ? env.map((name) => `${name}_FILE`) : []);
  return Object.freeze({
    longs: oldOnes('longs'),
    shorts: oldOnes('shorts'),
    keys: oldOnes('keys'),
    env,
    fileEnv,
    unsetBy: formerUnsettersOf(declaration, scope),
  });
}
