import { configAt, type Built } from '../../draft/built.js';
import { ownUses } from '../../spec/decorators/uses.js';
import type { Section } from '../../spec/plan/plan.js';
import { isObject } from '../../base/values/shape.js';

// A base constructor that returns its argument lets a subclass add a private field to any object.
// Unlike a property it is invisible to tests' equality, and it is far cheaper than a WeakMap entry.
// oxlint-disable-next-line typescript/no-extraneous-class
class Host {
  constructor(target: object) {
    return target;
  }
}

class Stamp extends Host {
  #built: Built;

  constructor(config: object, built: Built) {
    super(config);
    this.#built = built;
  }

  static replace(config: object, built: Built): void {
    if (#built in config) config.#built = built;
  }

  static builtOf(config: unknown): Built | undefined {
    return isObject(config) && #built in config ? config.#built : undefined;
  }
}

/** Ties a config to the bind that made it. It must not be frozen yet. */
export function stamp(config: object, built: Built): object {
  return new Stamp(config, built);
}

/** Ties a frozen config to a later bind that gave the same values. */
export function restamp(config: object, built: Built): void {
  Stamp.replace(config, built);
}

/** The bind that made this object, if one did. */
export function builtOf(value: unknown): Built | undefined {
  return Stamp.builtOf(value);
}

function isDecorated(Class: unknown): boolean {
  if (typeof Class !== 'function') return false;
  return ownUses(Class).length > 0 || isDecorated(Object.getPrototypeOf(Class));
}

/** Why a value is not one of our configs. Each copy of the package can read only its own stamps. */
function whyUnknown(config: unknown): string {
  const seemsBound = isObject(config) && Object.isFrozen(config) && isDecorated(config.constructor);
  return seemsBound
    ? ' in the same copy of optbind; this one seems to come from another, so the program has two copies: list them with "npm ls optbind", and keep one'
    : ', not a copy, a new instance or a promise';
}

/** The bind that made a config, and the config's section in it. */
export function provenanceOf(callee: string, config: unknown): { built: Built; section: Section } {
  const built = builtOf(config);
  for (const section of built?.draft.plan.sections.values() ?? []) {
    if (built !== undefined && configAt(built, section.path) === config) return { built, section };
  }
  throw new TypeError(
    `${callee} takes a config that bind or its kin returned${whyUnknown(config)}`,
  );
}
