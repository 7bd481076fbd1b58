import { Refusal } from '../base/errors/refusal.js';
import { defineScalar } from './define.js';
import { parseNumeral, refuseNumeral } from './numeral.js';
import type { Type } from './type.js';

const PREFIXES = 'kmgtp';

const isSize = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= 0;

function parseBytes(text: string): unknown {
  const [, amount = text, prefix = '', binary, letter] =
    /^([\d._]+) *(?:([kmgtp])(i)?)?(b)?$/i.exec(text) ?? [];
  if (prefix !== '' && binary === undefined && letter === undefined) {
    return new Refusal({ hint: 'a unit without B is ambiguous: kB is 1000 bytes, KiB is 1024' });
  }
  const power = prefix === '' ? 0 : PREFIXES.indexOf(prefix.toLowerCase()) + 1;
  const numeral = parseNumeral(amount, (binary === undefined ? 1000n : 1024n) ** BigInt(power));
  if (numeral === undefined) return refuseNumeral(text);
  if (numeral.whole === undefined)
    return new Refusal({ reason: 'it is not a whole number of bytes' });
  return isSize(Number(numeral.whole)) ? Number(numeral.whole) : undefined;
}

function formatBytes(value: number): string {
  for (let power = PREFIXES.length; power > 0 && value > 0; power--) {
    const prefix = PREFIXES.charAt(power - 1).toUpperCase();
    if (value % 1024 ** power === 0) return `${value / 1024 ** power}${prefix}iB`;
    if (value % 1000 ** power === 0) return `${value / 1000 ** power}${prefix.replace('K', 'k')}B`;
  }
  return String(value);
}

/** `10MB` (10^7), `4KiB` or `512`, as a number of bytes. */
export function bytes(): Type<number> {
  return defineScalar({
    kind: 'bytes',
    traits: { primitive: 'number' },
    expected: 'a size such as 512, 10MB or 4KiB',
    placeholder: 'size',
    parse: (text) => parseBytes(text.trim()),
    accept: (value) => (isSize(value) ? value : undefined),
    format: (value) => (isSize(value) ? formatBytes(value) : undefined),
  });
}
