import type { Type, TypeKind } from '../../../types/type.js';
import { overlay } from '../../../base/options/rules.js';
import { holdsPassword } from '../file-value.js';
import { patternOf } from './patterns.js';

/** A JSON Schema, as data that `JSON.stringify` can write. */
export type JsonSchema = Record<string, unknown>;

/** The schema without its keywords that are `undefined`. */
export const defined = (schema: JsonSchema): JsonSchema => overlay(undefined, schema);

/** A bound as JSON can hold it. */
export const bound = (value: number | bigint | undefined): number | undefined =>
  Number.isFinite(Number(value)) ? Number(value) : undefined;

const text = (pattern: string): JsonSchema => ({ type: 'string', pattern });

const FIXED: Partial<Record<TypeKind, JsonSchema>> = {
  boolean: { type: 'boolean' },
  date: text('^(\\d{4}|[-+]\\d{6})-\\d\\d-\\d\\d([Tt ].+)?$'),
  bytes: {
    anyOf: [
      { type: 'integer', minimum: 0 },
      text('^[\\d._]+ *([kKmMgGtTpP]([iI]|[iI]?[bB])|[bB])?$'),
    ],
  },
  url: text('^[A-Za-z][A-Za-z0-9+.-]*:'),
  path: { type: 'string', minLength: 1 },
  fileText: { type: 'string', minLength: 1 },
  regexp: { type: 'string' },
  transformed: { type: 'object' },
};

const DURATION = '^([\\d._]+ *([wdhmsWDHS][A-Za-z]*) *)+$';

/** A choice such as `2` or `true` may be written with or without quotes. */
function choiceValues(word: string): unknown[] {
  if (word === 'true' || word === 'false') return [word === 'true', word];
  return Number.isFinite(Number(word)) && String(Number(word)) === word
    ? [Number(word), word]
    : [word];
}

/** The schema of a type that has no other type inside it. */
export function scalarSchema(type: Type): JsonSchema {
  const { kind, choices } = type;
  const [min, max] = [bound(type.min), bound(type.max)];
  if (choices?.some(holdsPassword)) {
    const shown = choices.filter((choice) => !holdsPassword(choice));
    return { type: 'string', examples: shown };
  }
  if (choices !== undefined) return { enum: choices.flatMap(choiceValues) };
  switch (kind) {
    case 'string':
      return defined({
        type: 'string',
        minLength: min,
        maxLength: max,
        pattern: patternOf(type.pattern),
      });
    case 'number':
    case 'int':
      return defined({ type: kind === 'int' ? 'integer' : 'number', minimum: min, maximum: max });
    case 'bigint':
      return {
        anyOf: [defined({ type: 'integer', minimum: min, maximum: max }), text('^[-+]?\\d+$')],
      };
    case 'duration':
      return {
        anyOf: [
          text(DURATION),
          type.unit === undefined ? { const: 0 } : { type: 'number', minimum: 0 },
        ],
      };
    default:
      return structuredClone(FIXED[kind] ?? {});
  }
}
