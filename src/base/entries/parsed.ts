import { Fault } from '../errors/fault.js';
import { quote } from '../text/quote.js';
import { isObject, setOwn } from '../values/shape.js';
import type { Entry } from './entry.js';

// A registered symbol, because a field's type may come from a second copy of the package.
const PARSED = Symbol.for('optbind.parsed');

export type Members = Map<string, Parsed>;
export type ParsedValue = string | number | bigint | boolean | null | Parsed[] | Members;

/** A value read from JSON, YAML or TOML, with its line and, for a scalar, its text as typed. */
export class Parsed {
  // Most values lack these two properties, which saves memory.
  /** In YAML it has an anchor, or is made only of values that do. */
  declare readonly isAnchored?: true;
  /**
   * In YAML: it is empty because text after its key was read as a comment or as an anchor, or it has
   * such a value inside.
   */
  declare lostText?: '#' | '&' | 'inside';

  constructor(
    readonly value: ParsedValue,
    readonly line: number,
    readonly text?: string,
    isAnchored = false,
  ) {
    if (isAnchored) this.isAnchored = true;
  }

  get [PARSED](): true {
    return true;
  }
}

export function isParsed(raw: unknown): raw is Parsed {
  return isObject(raw) && PARSED in raw;
}

/** Whether YAML has taken what seems to be the text of a value, or of a part of it, for its own syntax. */
export function hasLostText(raw: unknown): raw is Parsed {
  return isParsed(raw) && raw.lostText !== undefined;
}

/** A number of a file. A whole one that a double cannot hold becomes a bigint. */
export function parsedNumber(text: string, value: number, line: number): Parsed {
  const isInexact = !Number.isSafeInteger(value) && /^[-+]?\d+$|^0[xob][\da-f]+$/i.test(text);
  return new Parsed(isInexact ? BigInt(text) : value, line, text);
}

/**
 * Adds a key to an object of a file. Throws a `Fault` if the key is there already, because the
 * second value would silently hide the first.
 */
export function addMember(members: Members, key: string, member: Parsed): void {
  if (members.has(key)) {
    throw new Fault('repeated', 'a key is there twice; keep one of them', member.line, quote(key));
  }
  members.set(key, member);
}

// A registered symbol, because a field's type may come from a second copy of the package.
export const PLACED: unique symbol = Symbol.for('optbind.placed');

/** A member of a list or an object that has an origin of its own, as after a deep merge. */
export interface Placed {
  readonly [PLACED]: Entry;
}

/** The entry that a raw member stands for, if it is a placed one. */
export function placedEntry(raw: unknown): Entry | undefined {
  return isObject(raw) ? (raw as Partial<Placed>)[PLACED] : undefined;
}

/**
 * Turns a `Parsed` value into plain JavaScript data, and returns any other value as it is. If
 * `read` is passed, it gives the value of each scalar.
 */
export function unwrap(raw: unknown, read?: (scalar: Parsed) => unknown): unknown {
  const placed = placedEntry(raw);
  if (placed !== undefined) return unwrap(placed.raw, read);
  if (!isParsed(raw)) return raw;
  const { value } = raw;
  if (Array.isArray(value)) return value.map((item) => unwrap(item, read));
  if (typeof value !== 'object' || value === null) return read === undefined ? value : read(raw);
  const record = {};
  for (const [key, member] of value) setOwn(record, key, unwrap(member, read));
  return record;
}
