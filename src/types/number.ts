import { Refusal } from '../base/errors/refusal.js';
import { optionsMistake, type OptionRule } from '../base/options/rules.js';
import { boundsMistake, defineScalar, defineType, type TypeParts } from './define.js';
import { parseNumeral, refuseNumeral, type Numeral } from './numeral.js';
import type { Type } from './type.js';

/** Inclusive bounds of a number. */
export interface Bounds<N = number> {
  /** The lowest value. */
  readonly min?: N | undefined;
  /** The highest value. */
  readonly max?: N | undefined;
}

type AnyBounds = Bounds<number | bigint>;

const BOUND: OptionRule = [
  'a number',
  (v) => typeof v === 'bigint' || (typeof v === 'number' && !Number.isNaN(v)),
];

const TOO_LONG = new Refusal({ reason: 'it is too large to be kept without losing digits' });

/** The parts that all the number types share. */
function bounded(
  kind: 'number' | 'int' | 'bigint',
  bounds: AnyBounds | undefined,
): Omit<TypeParts, 'convert'> {
  const { min, max } = bounds ?? {};
  let range = '';
  if (min !== undefined)
    range = max === undefined ? ` of at least ${min}` : ` from ${min} to ${max}`;
  else if (max !== undefined) range = ` of at most ${max}`;
  return {
    kind,
    traits: { primitive: kind === 'bigint' ? 'bigint' : 'number', isNumeral: true },
    expected: (kind === 'number' ? 'a number' : 'a whole number') + range,
    placeholder: kind === 'number' ? 'number' : 'int',
    mistake:
      optionsMistake(`t.${kind}`, bounds, { min: BOUND, max: BOUND }) ?? boundsMistake(min, max),
    min,
    max,
  };
}

function checker(
  bounds: AnyBounds | undefined,
): <N extends number | bigint>(value: N) => N | undefined {
  const { min = -Infinity, max = Infinity } = bounds ?? {};
  return (value) => (value >= min && value <= max ? value : undefined);
}

/**
 * The fast path for the usual number: returns the value of a text of 1 to 15 digits, or else -1.
 */
function plainDigits(text: string): number {
  if (text.length === 0 || text.length > 15) return -1;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

function losesDigits({ value, whole }: Numeral): boolean {
  if (!Number.isFinite(value)) return true;
  if (whole === undefined || Number.isSafeInteger(value)) return false;
  // 6.02e23 is no exact double, but it prints back as it was written.
  return BigInt(value) !== whole && parseNumeral(String(value))?.whole !== whole;
}

/** A finite number: `-5`, `1.5`, `1e3`, `1_000`, `0x1f`. */
export function number(bounds?: Bounds): Type<number> {
  const check = checker(bounds);
  const parse = (text: string): unknown => {
    const plain = plainDigits(text);
    if (plain >= 0) return check(plain);
    const numeral = parseNumeral(text.trim());
    if (numeral === undefined) return refuseNumeral(text.trim());
    if (numeral.value === 0 && numeral.whole === undefined) {
      return new Refusal({ reason: 'it is too small to be told from 0' });
    }
    return losesDigits(numeral) ? TOO_LONG : check(numeral.value);
  };
  return defineScalar({
    ...bounded('number', bounds),
    parse,
    accept(value) {
      if (typeof value === 'bigint') return parse(String(value));
      return Number.isFinite(value) ? check(value as number) : undefined;
    },
  });
}

/** A whole number up to 2^53 - 1. */
export function int(bounds?: Bounds): Type<number> {
  const check = checker(bounds);
  const fromWhole = (whole: number | bigint): unknown => {
    if (check(whole) === undefined) return undefined;
    return Number.isSafeInteger(Number(whole)) ? Number(whole) : TOO_LONG;
  };
  return defineScalar({
    ...bounded('int', bounds),
    parse(text) {
      const plain = plainDigits(text);
      return plain >= 0 ? check(plain) : parseWhole(text, fromWhole);
    },
    accept: (value) =>
      typeof value === 'bigint' || Number.isInteger(value) ? fromWhole(value as number) : undefined,
  });
}

function parseWhole(typed: string, finish: (whole: bigint) => unknown): unknown {
  const text = typed.trim();
  // "1.000" is refused as ambiguous: it means a thousand in some countries, and one in others.
  const numeral = /^[-+]?[1-9]\d{0,2}\.\d{3}$/.test(text) ? undefined : parseNumeral(text);
  if (numeral === undefined) return refuseNumeral(text);
  return numeral.whole === undefined ? undefined : finish(numeral.whole);
}

/** A whole number from 0 to 65535. */
export function port(): Type<number> {
  const whole = int({ min: 0, max: 65535 });
  return defineType({
    ...whole,
    placeholder: 'port',
    traits: { ...whole.traits, hasKnownRange: true },
  });
}

/** A whole number of any size. */
export function bigint(bounds?: Bounds<number | bigint>): Type<bigint> {
  const check = checker(bounds);
  return defineScalar({
    ...bounded('bigint', bounds),
    parse: (text) => parseWhole(text, check),
    accept(value) {
      if (typeof value === 'bigint') return check(value);
      if (Number.isSafeInteger(value)) return check(BigInt(value as number));
      return Number.isInteger(value)
        ? new Refusal({ hint: 'a number this large may have lost digits: pass a bigint' })
        : undefined;
    },
  });
}
