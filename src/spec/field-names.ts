import { isOneLetter, kebabCase, variableCase } from '../text/names.js';
import { toList } from '../values/shape.js';
import type { FieldDeclaration } from './declarations.js';
import type { Scope } from './scope.js';
import { isSection, type FieldSpec } from './spec.js';

export type FieldNames = Pick<FieldSpec, 'longs' | 'shorts' | 'keys' | 'env'>;

/** The field's name as a word of the command line. `x` and `X` stay two names. */
export function wordOf(name: string): string {
  return isOneLetter(name) ? name : kebabCase(name) || name;
}

/** The flags, keys and variables of a field. */
export function namesOf({ name, kind, options }: FieldDeclaration, scope: Scope): FieldNames {
  const hasFlags = kind === 'option' || kind === 'switch';
  const aliases = options.aliases ?? [];
  const word = options.long || options.prefix || wordOf(name);
  const longAliases = aliases.filter((alias) => !isOneLetter(alias));
  const longs = hasFlags ? [...(options.long === false ? [] : [word]), ...longAliases] : [];
  // Under a prefix, the letter would be claimed again by each use of the class.
  const isOwnShort = hasFlags && isOneLetter(name) && scope.flagPrefix === '';
  const short = options.short ?? (isOwnShort ? name : false);
  const derived =
    hasFlags && scope.envPrefix !== undefined ? scope.envPrefix + variableCase(word) : undefined;
  const hasVariables = options.env !== false && !isSection({ kind });
  return {
    longs: unique(longs.map((long) => scope.flagPrefix + long)),
    shorts: unique([...(short === false ? [] : [short]), ...aliases.filter(isOneLetter)]),
    keys: unique([name, word, ...aliases]),
    env: hasVariables ? unique(toList(options.env || derived)) : unique([]),
  };
}

function unique(names: readonly string[]): readonly string[] {
  return Object.freeze([...new Set(names)]);
}
