// Once one field is found to need a type, all the others of the program are looked for, so that one run shows them all.

import { DefinitionError } from '../../base/errors/errors.js';
import { classOf } from '../../base/values/class-like.js';
import { toList, type ConfigClass } from '../../base/values/shape.js';
import { resolveType } from '../../types/resolve.js';
import type { Type } from '../../types/type.js';
import { isLazy } from '../decorators/lazy.js';
import { throwMistake } from '../mistake.js';
import { isSection } from '../queries.js';
import { declarationsOf, type FieldDeclaration } from './declarations.js';
import { reflectedClassOf, inferType } from './field-type.js';
import { sampleOf, initialValue, type Scope } from './scope.js';

function isConfigClass(value: unknown): value is ConfigClass {
  return (
    typeof value === 'function' &&
    value.prototype !== undefined &&
    declarationsOf(value as ConfigClass).fields.size > 0
  );
}

function adviceFor(declaration: FieldDeclaration, initial: unknown): string {
  const hasInitial = initial !== undefined && initial !== null;
  const Class = hasInitial ? (initial as object).constructor : reflectedClassOf(declaration);
  if (isConfigClass(Class))
    return `${Class.name} is a config class; write @Nested(${Class.name}) to give each of its fields a flag, or add type: t.object(${Class.name}) for one JSON value`;
  return hasInitial
    ? 'its initial value does not tell how to read text; add a type'
    : 'the compiler does not tell its type; add one, such as { type: String }';
}

/** The classes that a field leads to: its nested class, its commands that have loaded, or its records. */
function classesUnder({ kind, use, options }: FieldDeclaration): unknown[] {
  if (isSection({ kind }))
    return toList(use.args[0]).map((like) => (isLazy(like) ? like.class : classOf(like)));
  return options.type === undefined ? [] : recordClassesOf(resolveType(options.type));
}

function recordClassesOf({ kind, class: Class, item, members = [] }: Type): unknown[] {
  return kind === 'object' ? [Class] : [...toList(item), ...members].flatMap(recordClassesOf);
}

class Search {
  /** By `Class.field`: what to write. */
  readonly found = new Map<string, string>();
  private readonly seen = { strict: new Set<unknown>(), lenient: new Set<unknown>() };

  visit(Class: unknown, inheritsStrict: boolean, outerInitial: unknown): void {
    const seen = inheritsStrict ? this.seen.strict : this.seen.lenient;
    if (typeof Class !== 'function' || seen.has(Class)) return;
    seen.add(Class);
    try {
      this.visitFields(Class as ConfigClass, inheritsStrict, outerInitial);
    } catch (error) {
      // A mistake of another kind is reported in its turn.
      if (!(error instanceof DefinitionError)) throw error;
    }
  }

  private visitFields(Class: ConfigClass, inheritsStrict: boolean, outerInitial: unknown): void {
    const { fields, settings } = declarationsOf(Class);
    const isStrict = settings.strict ?? inheritsStrict;
    const sample = sampleOf(Class);
    for (const declaration of fields.values()) {
      const { kind, name, options, at } = declaration;
      const initial = initialValue(sample, outerInitial, name);
      const isInferred = (kind === 'option' || kind === 'positional') && options.type === undefined;
      if (isInferred && inferType(declaration, initial, isStrict) === undefined)
        this.found.set(at, adviceFor(declaration, initial));
      for (const Inner of classesUnder(declaration))
        this.visit(Inner, isStrict, kind === 'nested' ? initial : undefined);
    }
  }
}

/** Throws the `DefinitionError` for a field that needs a type, with a line for each other one. */
export function refuseUntyped(
  declaration: FieldDeclaration,
  scope: Scope,
  initial: unknown,
): never {
  const search = new Search();
  search.visit(
    scope.ancestors[0] ?? scope.class,
    scope.ancestors.length === 0 && scope.settings.strict === true,
    undefined,
  );
  search.found.delete(declaration.at);
  const others = Array.from(search.found, ([at, advice]) => `${at}: ${advice}`);
  return throwMistake(declaration.at, [adviceFor(declaration, initial), ...others].join('\n'));
}
