// A base class may come from a package that has another version of optbind, and bring that version's
// types. Those that look only at a raw value work as they are. The others are made again from what they declare.

import type { ConfigClass } from '../base/values/shape.js';
import { boolean } from './boolean.js';
import { bytes } from './bytes.js';
import { defineType } from './define.js';
import { duration } from './duration.js';
import { schemaType } from './foreign/schema.js';
import { transformed } from './foreign/transformed.js';
import { functionType, unknown } from './identity.js';
import { json } from './json.js';
import { sequenceOf } from './list.js';
import { mapOf } from './map.js';
import { bigint, int, number, port } from './number.js';
import { object } from './object.js';
import { path } from './path.js';
import { regexp } from './regexp.js';
import { string } from './string.js';
import type { Traits, Type } from './type.js';
import { unionOf } from './union.js';

/**
 * Finds the `bare` value of a map type by converting a key that has no value. The type has no
 * property that holds it.
 */
function bareOf(map: Type): unknown {
  if (!map.placeholder.includes('[=')) return undefined;
  const keyAlone = { raw: 'key', key: '', source: { rank: 0 }, origin: { rank: 0 } };
  return (map.convert(keyAlone as never, {} as never) as { key: unknown }).key;
}

/** Returns this version's traits for a type whose own converter is kept. */
function traitsOf({ kind, placeholder }: Type): Traits | undefined {
  if (placeholder === 'port' && kind === 'int') return port().traits;
  const makers = { string, number, int, bigint, boolean, duration, bytes, unknown };
  if (Object.hasOwn(makers, kind)) return makers[kind as keyof typeof makers]().traits;
  if (kind === 'withMethods') return unknown().traits;
  return kind === 'instanceOf' || kind === 'function' ? functionType().traits : undefined;
}

function remade(type: Type, resolve: (inner: Type) => Type): Type {
  const { kind, item, members = [], separator, exists, schema } = type;
  const size = { separator, min: type.min as number, max: type.max as number };
  const ClassOf = (): ConfigClass => type.class as ConfigClass;
  if (item !== undefined && kind === 'map')
    return mapOf(resolve(item), { ...size, bare: bareOf(type) });
  if (item !== undefined) return sequenceOf(kind as 'list' | 'set', resolve(item), size);
  if (schema !== undefined) return schemaType(schema);
  if (kind === 'union') return unionOf(members.map(resolve));
  if (kind === 'object') return object(ClassOf);
  if (kind === 'transformed') return transformed(ClassOf);
  if (kind === 'path') return path({ exists });
  if (kind === 'regexp') return regexp();
  if (kind === 'json') return json();
  return defineType({ ...type, traits: traitsOf(type) });
}

/**
 * Makes this version's equivalent of a type from another version. `resolve` does the same for the
 * types inside it.
 */
export function typeFromOtherVersion(type: Type, resolve: (inner: Type) => Type): Type {
  if (type.mistake !== undefined) return defineType({ ...string(), mistake: type.mistake });
  return remade(type, resolve);
}
