import { isSection, type FieldSpec } from '../spec/spec.js';
import { MASK } from '../values/mask.js';
import { isObject, isPlainRecord, type Properties } from '../values/shape.js';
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

function withMasks(values: object, secrets: readonly FieldSpec[]): Properties {
  const masked: Properties = { ...values };
  for (const { name } of secrets) if (masked[name] !== undefined) masked[name] = MASK;
  return masked;
}

type Inspect = (value: unknown, options: object) => string;

/** Keeps secrets out of `JSON.stringify` and `util.inspect`, without touching the user's class. */
function maskSecrets(config: Properties, section: Section): void {
  const secrets = section.fields.filter((field) => field.secret && !isSection(field));
  const ownToJson = config.toJSON as ((key?: string) => unknown) | undefined;
  const toJSON = (key?: string): unknown => {
    const data = typeof ownToJson === 'function' ? ownToJson.call(config, key) : config;
    return data === config || isPlainRecord(data) ? withMasks(data, secrets) : data;
  };
  const inspect = (depth: number | null, options: object, format: Inspect): string =>
    `${section.class.name} ${format(withMasks(config, secrets), { ...options, depth })}`;
  Object.defineProperty(config, 'toJSON', { value: toJSON });
  Object.defineProperty(config, Symbol.for('nodejs.util.inspect.custom'), { value: inspect });
}

/** Lets the rules tell when a user's function has looked at a field that has no valid value. */
function watchFailed(draft: Draft, config: object, section: Section): void {
  for (const field of section.fields) {
    if (!draft.failed?.has(field)) continue;
    const get = (): undefined => void (draft.readFailed = true);
    Object.defineProperty(config, field.name, { get });
  }
}

function sealSection(draft: Draft, section: Section, config: object | undefined): void {
  if (config === undefined) return;
  if (section.hasSecret) maskSecrets(config as Properties, section);
  if (draft.failed !== undefined) watchFailed(draft, config, section);
  Object.freeze(new Stamp(config, draft));
}

/** Freezes the instances of a draft, whose values are frozen already, and ties them to their origins. */
export function seal(draft: Draft): object {
  if (!draft.isSealed) {
    draft.isSealed = true;
    const { root, sections } = draft.plan;
    if (sections.size === 1) sealSection(draft, root, draft.config);
    else
      for (const section of sections.values())
        sealSection(draft, section, draft.configAt(section.path));
  }
  return draft.config!;
}
