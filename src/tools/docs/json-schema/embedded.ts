import { mapParts } from '../../../base/values/parts.js';
import { isList, isPlainRecord } from '../../../base/values/shape.js';
import { holdsPassword } from '../file-value.js';
import { portable } from './patterns.js';
import { defined, type JsonSchema } from './scalars.js';

/** Keywords whose value is data, and those whose value has a schema under each of the user's names. */
const DATA = new Set(['const', 'default', 'enum', 'examples', 'required']);
const NAMED = new Set(['properties', 'patternProperties', '$defs', 'dependentSchemas']);

/** A strict validator refuses a format that it was not taught, and the others would start a new document. */
const DROPPED = new Set(['$schema', '$id', 'format']);

function rewrite(schema: unknown, pointer: string): unknown {
  if (isList(schema)) return schema.map((item) => rewrite(item, pointer));
  if (!isPlainRecord(schema)) return schema;
  const rewriteKeyword = (value: unknown, key: unknown): unknown => {
    const keyword = String(key);
    if (DROPPED.has(keyword)) return undefined;
    if (DATA.has(keyword)) return holdsPassword(value) ? undefined : value;
    if (keyword === 'pattern') return portable(String(value));
    if (keyword === '$ref') return String(value).replace(/^#/, () => pointer);
    return NAMED.has(keyword) && isPlainRecord(value)
      ? mapParts(value, (inner) => rewrite(inner, pointer))
      : rewrite(value, pointer);
  };
  return defined(mapParts(schema, rewriteKeyword) as JsonSchema);
}

/** The JSON Schema that a schema library gave, made fit to stand at `pointer` inside ours. */
export function embedded(schema: JsonSchema, pointer: string): JsonSchema {
  return rewrite(schema, pointer) as JsonSchema;
}
