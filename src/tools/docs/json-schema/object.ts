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

const step = (key: string): string =>
  encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'));

/** Some key matches the pattern. `required` alone knows one spelling, but names it in an editor's message. */
function presence({ keys: [name = ''], hidden }: Property, pattern: string): JsonSchema {
  const anySpelling = { not: { propertyNames: { not: { type: 'string', pattern } } } };
  if (hidden) return anySpelling;
  return { anyOf: [{ properties: { [name]: true }, required: [name] }, anySpelling] };
}

/** The schema of an object that stands at `pointer`. An open one may have other keys too. */
export function objectSchema(
  all: readonly Property[],
  pointer: string,
  isOpen: boolean,
): JsonSchema {
  const properties: JsonSchema = pointer === '#' ? { $schema: { type: 'string' } } : {};
  const patternProperties: JsonSchema = { '^\\$schema$': true };
  const musts: JsonSchema[] = [];
  for (const property of all) {
    const { keys, hidden, schemaAt } = property;
    const pattern = spellings(
      keys,
      all.flatMap((other) => (other === property ? [] : other.keys)),
    );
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
