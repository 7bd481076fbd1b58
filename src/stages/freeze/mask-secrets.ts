import type { Draft } from '../../draft/draft.js';
import { isSection } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';
import { MASK } from '../../base/text/english.js';
import { isPlainRecord, type Properties } from '../../base/values/shape.js';
import type { Section } from '../../spec/plan/plan.js';

function withMasks(values: object, secrets: readonly FieldSpec[]): Properties {
  const masked: Properties = { ...values };
  for (const { name } of secrets)
    if (masked[name] !== undefined && masked[name] !== null) masked[name] = MASK;
  return masked;
}

type Inspect = (value: unknown, options: object) => string;

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Makes `util.inspect` show a copy of the values, with these secrets masked. */
function inspectAsCopy(config: Properties, section: Section, secrets: readonly FieldSpec[]): void {
  const inspect = (depth: number | null, options: object, format: Inspect): string =>
    `${section.class.name} ${format(withMasks(config, secrets), { ...options, depth })}`;
  Object.defineProperty(config, INSPECT, { value: inspect });
}

/** Keeps secrets out of `JSON.stringify` and `util.inspect`, without touching the user's class. */
export function maskSecrets(config: Properties, section: Section, draft: Draft): void {
  const secrets = section.fields.filter((field) => draft.isSecret(field) && !isSection(field));
  if (secrets.length === 0 && !section.hasSecret) return;
  const ownToJson = config.toJSON as ((key?: string) => unknown) | undefined;
  const toJSON = (key?: string): unknown => {
    const data = typeof ownToJson === 'function' ? ownToJson.call(config, key) : config;
    return data === config || isPlainRecord(data) ? withMasks(data, secrets) : data;
  };
  Object.defineProperty(config, 'toJSON', { value: toJSON });
  inspectAsCopy(config, section, secrets);
}

/** A waived field may be a getter, which tells whether a validator reads it. It must not print as one. */
export function showWaived(config: Properties, section: Section, draft: Draft): void {
  if (!(INSPECT in config) && section.fields.some((field) => draft.failed?.has(field)))
    inspectAsCopy(config, section, []);
}
