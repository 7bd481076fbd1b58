import { isOneLetter, kebabCase, variableCase } from '../../base/text/names.js';
import { toList } from '../../base/values/shape.js';
import { throwMistake } from '../mistake.js';
import { isSection, separatorOf } from '../queries.js';
import type { FieldSpec } from '../spec.js';
import type { FieldDeclaration } from './declarations.js';
import { envPrefixUnder, type Scope } from './scope.js';

export type FieldNames = Pick<FieldSpec, 'longs' | 'shorts' | 'keys' | 'env'>;

/** The field's name as a word of the command line. `x` and `X` stay two names. */
export function wordOf(name: string): string {
  return isOneLetter(name) ? name : kebabCase(name) || name;
}

/**
 * Whether the system sets a variable, so that a field of that name would get a value that was not
 * meant for it. `MAIL` counts only under an `envSeparator`, because programs without one already
 * have fields of that name.
 */
function isSystemVariable(name: string, hasSeparator: boolean): boolean {
  const isAlwaysSet = /^(PATH|HOME|USER|USERNAME|SHELL|LANG|TERM|PWD|HOSTNAME|TMP|TEMP|OS)$/;
  return isAlwaysSet.test(name) || (hasSeparator && name === 'MAIL');
}

function declaredVariables(
  { kind, options, at }: FieldDeclaration,
  scope: Scope,
  word: string,
): readonly string[] {
  if (options.env === false || isSection({ kind })) return [];
  if (options.env !== undefined) return toList(options.env);
  if (scope.envPrefix === undefined || (kind !== 'option' && kind !== 'switch')) return [];
  const name = scope.envPrefix + variableCase(word);
  if (scope.envPrefix === '' && isSystemVariable(name, separatorOf(scope) !== '_'))
    throwMistake(
      at,
      `the system sets ${name}; give the field another env, or env: '${name}' if that is meant`,
    );
  return [name];
}

/** The flags, keys and variables of a field. */
export function fieldNamesOf(declaration: FieldDeclaration, scope: Scope): FieldNames {
  const { name, kind, options } = declaration;
  const hasFlags = (kind === 'option' || kind === 'switch') && !scope.settings.syntax?.passThrough;
  const { aliases = [] } = options;
  const word = options.long || options.prefix || wordOf(name);
  const hasLong = hasFlags && Boolean(options.long ?? scope.settings.flags ?? true);
  const flagAliases = hasFlags ? aliases : [];
  const longs = [...(hasLong ? [word] : []), ...flagAliases.filter((alias) => !isOneLetter(alias))];
  // A one-letter field gets no automatic short under a prefix, because each use of the nested class
  // would claim the same letter.
  const isOwnShort =
    hasFlags && scope.settings.flags !== false && isOneLetter(name) && scope.flagPrefix === '';
  const short = hasFlags && (options.short ?? (isOwnShort && name));
  return {
    longs: unique(longs.map((long) => scope.flagPrefix + long)),
    shorts: unique([...(short === false ? [] : [short]), ...flagAliases.filter(isOneLetter)]),
    keys: unique([name, word, ...aliases]),
    env: unique(declaredVariables(declaration, scope, word)),
  };
}

/**
 * Returns the flag and the variable that unset a nullable section. Other sections have no flag or
 * variable of their own.
 */
export function unsettersOf(declaration: FieldDeclaration, scope: Scope): FieldSpec['unsetBy'] {
  const { name, kind, options } = declaration;
  if (kind !== 'nested' || !options.nullable) return undefined;
  const word = (options.prefix || wordOf(name)).replace(/-$/, '');
  const derived =
    scope.envPrefix === undefined ? undefined : `${scope.envPrefix}${variableCase(word)}_`;
  const separator = separatorOf(scope);
  const start = envPrefixUnder(declaration, derived, separator);
  return Object.freeze({
    long: scope.settings.flags === false ? undefined : scope.flagPrefix + word,
    variable: start?.replace(separator === '_' ? /_$/ : /_+$/, ''),
  });
}

function unique(names: readonly string[]): readonly string[] {
  return Object.freeze([...new Set(names)]);
}
