import { keyForm } from '../../../base/text/names.js';
import { setOwn } from '../../../base/values/shape.js';
import { spellings } from './patterns.js';
import type { JsonSchema } from './scalars.js';

/** One key of an object, under its main name and its other spellings. */
export interface Property {
  readonly keys: readonly string[];
  readonly hidden: boolean;
  readonly required: boolean;
  /** Makes its schema, which will stand at this JSON pointer. */
  readonly schemaAt: (pointer: string) => JsonSchema;
}

/** A key as a part of a JSON pointer. */
export const step = (key: string): string =>
  encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'));

/** Some key matches the pattern. `required` alone knows one spelling, but names it in an editor's message. */
function presence({ keys: [name = ''], hidden }: Property, pattern: string): JsonSchema {
  const anySpelling = { not: { propertyNames: { not: { type: 'string', pattern } } } };
  if (hidden) return anySpelling;
  return { anyOf: [{ properties: { [name]: true }, required: [name] }, anySpelling] };
}

/** The forms of keys that several properties have. */
function contestedForms(all: readonly Property[]): Set<string> {
  const [seen, contested] = [new Set<string>(), new Set<string>()];
  for (const { keys } of all)
    for (const form of new Set(keys.map(keyForm))) (seen.has(form) ? contested : seen).add(form);
  return contested;
}

/** The schema of an object that stands at `pointer`. An open one may have other keys too. */
export function objectSchema(
  all: readonly Property[],
  pointer: string,
  isOpen: boolean,
): JsonSchema {
  const properties: JsonSchema = pointer === '#' ? { $schema: { type: 'string' } } : {};
  const patternProperties: JsonSchema = { '^\\$schema$': true };
  // Such a key may hold YAML anchors, which a schema cannot see.
  if (pointer === '#') patternProperties['^x-'] = true;
  const contested = contestedForms(all);
  const musts: JsonSchema[] = [];
  for (const property of all) {
    const { keys, hidden, schemaAt } = property;
    const pattern = spellings(keys, contested);
    const main = `${pointer}/properties/${step(keys[0]!)}`;
    // Editors offer only `properties`, so a hidden field has just its pattern.
    if (!hidden) setOwn(properties, keys[0]!, schemaAt(main));
    patternProperties[pattern] = hidden
      ? schemaAt(`${pointer}/allOf/0/patternProperties/${step(pattern)}`)
      : { $ref: main };
    if (property.required) musts.push(presence(property, pattern));
  }
  // The patterns stand apart, because a strict validator refuses one that matches a property beside it.
  const spelled = { patternProperties, additionalProperties: isOpen };
  return { type: 'object', properties, allOf: [spelled, ...musts] };
}
