import { isObject } from '../values/shape.js';
import type { Draft } from './draft.js';
import type { Section } from './plan.js';

// A base constructor that returns its argument lets a subclass add a private field to any object.
// Unlike a property it is invisible to tests' equality, and it is far cheaper than a WeakMap entry.
// oxlint-disable-next-line typescript/no-extraneous-class
class Host {
  constructor(target: object) {
    return target;
  }
}

class Stamp extends Host {
  readonly #draft: Draft;

  constructor(config: object, draft: Draft) {
    super(config);
    this.#draft = draft;
  }

  static draftOf(config: unknown): Draft | undefined {
    return isObject(config) && #draft in config ? config.#draft : undefined;
  }
}

/** Ties a config to the draft that made it. It must not be frozen yet. */
export function stamp(config: object, draft: Draft): object {
  return new Stamp(config, draft);
}

/** Whether binding made this object. */
export function isBound(value: unknown): boolean {
  return Stamp.draftOf(value) !== undefined;
}

/** The bind that made a config, and the config's section in it. */
export function provenanceOf(callee: string, config: unknown): { draft: Draft; section: Section } {
  const draft = Stamp.draftOf(config);
  if (draft === undefined) {
    throw new TypeError(
      `${callee} takes a config that bind or its kin returned, not a copy or a new instance`,
    );
  }
  return {
    draft,
    section: [...draft.plan.sections.values()].find(({ path }) => draft.configAt(path) === config)!,
  };
}
