import { boolean } from './boolean.js';
import { bytes } from './bytes.js';
import type { CollectionOptions } from './collection.js';
import { custom } from './custom.js';
import { date } from './date.js';
import { duration } from './duration.js';
import { enumOf } from './enum.js';
import { fileText } from './file-text.js';
import { transformed } from './foreign/transformed.js';
import { describeMissingType } from './guesses.js';
import { functionType, instanceOf, unknown, withMethods } from './identity.js';
import { json } from './json.js';
import { sequenceOf } from './list.js';
import { mapOf, type MapOptions } from './map.js';
import { bigint, int, number, port } from './number.js';
import { object } from './object.js';
import { path } from './path.js';
import { regexp } from './regexp.js';
import { mistakenType, resolveType, type Output, type TypeLike } from './resolve.js';
import { string } from './string.js';
import type { Type } from './type.js';
import { unionOf } from './union.js';
import { url } from './url.js';

/** `T`. The compiler prints this name, with the hint, when it refuses a value. */
type Hinted<_Hint, T> = { readonly [Name in keyof T]: T[Name] };

/** An array. Repeats accumulate; a value is split only at a `separator`. */
function list<const X extends TypeLike>(item: X, options?: CollectionOptions): Type<Output<X>[]> {
  return sequenceOf('list', resolveType(item), options);
}

/** A `Set`. Repeats accumulate; a value is split only at a `separator`. */
function set<const X extends TypeLike>(item: X, options?: CollectionOptions): Type<Set<Output<X>>> {
  return sequenceOf('set', resolveType(item), options);
}

/** A plain record from `key=value`, split at the first `=`. */
function map<const X extends TypeLike>(
  value: X,
  options?: MapOptions<NoInfer<Output<X>>>,
): Type<Record<string, Output<X>>> {
  return mapOf(resolveType(value), options);
}

/** The first of the members that accepts the value. */
function union<const X extends readonly TypeLike[]>(...members: X): Type<Output<X[number]>> {
  return unionOf(members.map(resolveType));
}

const TYPES = {
  /** Text, untouched: `007` stays as typed. */
  string,
  /** A finite number: `-5`, `1.5`, `1e3`, `1_000`, `0x1f`. */
  number,
  /** A whole number up to 2^53 - 1. */
  int,
  /** A whole number of any size. */
  bigint,
  /** A whole number from 0 to 65535. */
  port,
  /** true/false, yes/no, on/off or 1/0, in any letter case. */
  boolean,
  /** One of a list of values, or a member of an enum. */
  enum: enumOf,
  /** An ISO 8601 date, with or without a time. No offset means UTC. */
  date,
  /** `1h30m` or `250ms`, as milliseconds. */
  duration,
  /** `10MB` (10^7), `4KiB` or `512`, as a number of bytes. */
  bytes,
  /** An absolute URL. */
  url,
  /** A path, made absolute against the file that gave it, or else the working directory. */
  path,
  /** The text of the file at a path, less one final newline. `watch` follows that file. */
  fileText,
  /** The source of a regular expression, without slashes or flags. */
  regexp,
  /** JSON text, or the data itself from a file or an object. */
  json,
  /** An array. Repeats accumulate; a value is split only at a `separator`. */
  list,
  /** A `Set`. Repeats accumulate; a value is split only at a `separator`. */
  set,
  /** A plain record from `key=value`, split at the first `=`. */
  map,
  /** JSON text or an object, bound to another config class. */
  object,
  /** JSON text or an object, made an instance by class-transformer. */
  transformed,
  /** Whatever your function makes of the text. What it throws is the message. */
  custom,
  /** The first of the members that accepts the value. */
  union,
  /** An instance of the class, passed by identity. */
  instanceOf,
  /** An object that has these methods, passed by identity. */
  withMethods,
  /** A function, passed by identity. */
  function: functionType,
  /** Any value, passed by identity. */
  unknown,
};

/** Adds two names that other libraries have. They are not listed, and only say what to write. */
function withGuesses<T extends object>(types: T): T {
  for (const name of ['array', 'record'] as const)
    Object.defineProperty(types, name, { value: () => mistakenType(describeMissingType(name)) });
  return types;
}

/** The types of fields: `@Option({ type: t.port() })`. */
export const t: Hinted<
  'an integer is t.int, an array is t.list, and a record is t.map',
  typeof TYPES
> = Object.freeze(withGuesses(TYPES));
