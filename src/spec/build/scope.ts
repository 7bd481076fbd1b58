import { messageOf } from '../../base/errors/fault.js';
import { kebabCase, variableCase } from '../../base/text/names.js';
import { classOf } from '../../base/values/class-like.js';
import type { ConfigClass, Properties } from '../../base/values/shape.js';
import type { LazyOptions } from '../decorators/lazy.js';
import { throwMistake } from '../mistake.js';
import { separatorOf } from '../queries.js';
import type { Settings } from '../settings.js';
import type { FieldSpec } from '../spec.js';
import type { FieldDeclaration } from './declarations.js';

/** What the fields of a class inherit from the command or the nested field that holds the class. */
export interface Scope {
  readonly class: ConfigClass;
  /** The path of its config; empty for the root. */
  readonly path: string;
  /** What its long flags start with: `db-`. */
  readonly flagPrefix: string;
  /** What its variables start with: `APP_DB_`. */
  readonly envPrefix: string | undefined;
  /** The prefixes that it had before a nested field was renamed. */
  readonly formerPrefixes: readonly Prefixes[];
  readonly settings: Settings;
  /** The initial value of the nested field, whose values outrank the class's own. */
  readonly initial: unknown;
  /** The classes around it. */
  readonly ancestors: readonly ConfigClass[];
  readonly secret: boolean;
  readonly hidden: boolean;
  /** The `file` of the nested or subcommand field around it. */
  readonly file: boolean | undefined;
  readonly group: string | undefined;
  /** The `expand` of the nested or subcommand field around it. */
  readonly expand: boolean | undefined;
}

/** What the flags and the variables of a class start with. */
export type Prefixes = Pick<Scope, 'flagPrefix' | 'envPrefix'>;

/** What a subcommand takes over from the commands above it. */
export interface Parent {
  readonly path: readonly string[];
  readonly fields: readonly FieldSpec[];
  readonly scope: Scope;
  /** The parent's `@Subcommand` field, and its declaration. */
  readonly field: FieldSpec;
  readonly declaration: FieldDeclaration;
  /** What the parent says of a lazy command. */
  readonly lazy?: LazyOptions;
}

/** The word that runs a command. */
export function commandNameOf(Class: ConfigClass, settings: Settings): string {
  return settings.name ?? (kebabCase(Class.name) || 'command');
}

/** The start of the variables under a nested or subcommand field, which its `env` may replace. */
export function envPrefixUnder(
  { options, at }: FieldDeclaration,
  derived: string | undefined,
  separator = '_',
): string | undefined {
  if (options.env === undefined) return derived;
  if (options.env === false) return undefined;
  if (typeof options.env !== 'string')
    throwMistake(at, 'its env starts the names of its variables; give one name, not a list');
  return options.env.endsWith('_') ? options.env : options.env + separator;
}

/** The prefixes of the fields in a nested class. */
export function prefixesUnder(declaration: FieldDeclaration, scope: Scope, word: string): Prefixes {
  const { prefix = word } = declaration.options;
  const separator = separatorOf(scope);
  if (prefix === false)
    return {
      flagPrefix: scope.flagPrefix,
      envPrefix: envPrefixUnder(declaration, scope.envPrefix, separator),
    };
  const stem = prefix.replace(/-$/, '');
  const derived =
    scope.envPrefix === undefined ? undefined : scope.envPrefix + variableCase(stem) + separator;
  return {
    flagPrefix: `${scope.flagPrefix}${stem}-`,
    envPrefix: envPrefixUnder(declaration, derived, separator),
  };
}

/** The start of the variables of a command: its own `envPrefix`, or else its name under its parent's. */
export function ownPrefixOf(
  { envPrefix: own, envSeparator }: Settings,
  name: string,
  parent: Parent | undefined,
): string | undefined {
  // A subcommand that shares a base class with its parent has not chosen a prefix of its own.
  if (own !== undefined && own !== parent?.scope.settings.envPrefix)
    return own && `${own.replace(/_$/, '')}_`;
  if (parent === undefined) return envSeparator && '';
  const above = envPrefixUnder(parent.declaration, parent.scope.envPrefix);
  const separator = envSeparator ?? separatorOf(parent.scope);
  return above === undefined ? undefined : above + variableCase(name) + separator;
}

/**
 * Returns the class that `Class` or `() => Class` stands for. Throws a `DefinitionError` if it is
 * not a class, or is nested in itself.
 */
export function checkClass(
  like: unknown,
  ancestors: readonly ConfigClass[],
  at: string,
): ConfigClass {
  const Class = classOf(like);
  if (typeof Class !== 'function' || Class.prototype === undefined) {
    throwMistake(
      at,
      `expected a class, but got ${Class === undefined ? 'undefined; is it defined before this one? If not, write () => Class' : typeof Class}`,
    );
  }
  if (ancestors.includes(Class as ConfigClass)) {
    throwMistake(
      at,
      `${Class.name} is nested in itself; for a tree of records, use t.object(() => ${Class.name})`,
    );
  }
  return Class as ConfigClass;
}

/** An instance to read the initial values from. */
export function sampleOf(Class: ConfigClass): Properties {
  let sample: object;
  try {
    sample = new Class();
  } catch (error) {
    return throwMistake(
      Class.name,
      `its constructor must work without arguments, but threw: ${messageOf(error)}`,
    );
  }
  if (!Object.isExtensible(sample))
    throwMistake(Class.name, 'its constructor must not freeze or seal it; binding does that');
  return sample as Properties;
}

/** A field's initial value: that of the nested field's initial instance, or else the class's own. */
export function initialValue(instance: object, outerInitial: unknown, name: string): unknown {
  const outer =
    outerInitial === undefined || outerInitial === null
      ? undefined
      : (outerInitial as Properties)[name];
  const value = outer === undefined ? (instance as Properties)[name] : outer;
  // A field named `toString` with no initial value must not find the one that all objects have.
  return typeof value === 'function' && value === (Object.prototype as Properties)[name]
    ? undefined
    : value;
}
