import { Refusal } from '../base/errors/refusal.js';

const DECIMAL = /^([-+]?)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i;
const RADIX = /^([-+]?)(0x[\da-f]+|0o[0-7]+|0b[01]+)$/i;

// Past this, an exponent would turn a few typed characters into megabytes of digits.
const MAX_EXPONENT = 1000;

/** A number as it was written. */
export interface Numeral {
  /** The nearest double. */
  readonly value: number;
  /** The exact value, if it is a whole number. */
  readonly whole: bigint | undefined;
}

/** Reads `-5`, `1e3`, `1_000` or `0x1f`, and multiplies it by `scale` without rounding. */
export function parseNumeral(typed: string, scale = 1n): Numeral | undefined {
  const text = typed.replace(
    /x/i.test(typed) ? /(?<=[\da-f])_(?=[\da-f])/gi : /(?<=\d)_(?=\d)/g,
    '',
  );
  const radix = RADIX.exec(text);
  if (radix !== null) {
    const whole = BigInt(radix[2]!) * (radix[1] === '-' ? -scale : scale);
    return { value: Number(whole), whole };
  }
  const [, sign, integer = '', fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  if (integer + fraction === '' || Math.abs(Number(exponent)) > MAX_EXPONENT) return undefined;
  const digits = BigInt(integer + fraction) * scale;
  const shift = Number(exponent) - fraction.length;
  const power = 10n ** BigInt(Math.abs(shift));
  const size = shift >= 0 ? digits * power : digits % power === 0n ? digits / power : undefined;
  return {
    value: Number(scale === 1n ? text : `${sign}${digits}e${shift}`),
    whole: size !== undefined && sign === '-' ? -size : size,
  };
}

/** Says why a text that people would call a number is not one here. */
export function refuseNumeral(text: string): Refusal {
  if (/^[-+]?[\d.]*\d,\d/.test(text)) {
    return new Refusal({
      hint: 'a comma is ambiguous: write a point for decimals, and _ or nothing between thousands',
    });
  }
  if (/^[-+]?\d+[\s'’.]\d{3}\b/.test(text)) {
    return new Refusal({ hint: 'write _ or nothing between thousands' });
  }
  return new Refusal(/^[−–—]\d/.test(text) ? { hint: 'write the minus sign as -' } : {});
}
