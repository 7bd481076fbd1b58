import { Refusal } from '../base/errors/refusal.js';
import { among, optionsMistake } from '../base/options/rules.js';
import { defineScalar } from './define.js';
import { parseNumeral, refuseNumeral } from './numeral.js';
import type { Type } from './type.js';

/** How `t.duration` reads a number without a unit. */
export interface DurationOptions {
  /** The unit of a bare number in text or in a file. */
  readonly unit?: 'ms' | 's' | 'm' | 'h' | 'd' | 'w' | undefined;
}

const UNITS: readonly (readonly [symbol: string, milliseconds: number, spellings: RegExp])[] = [
  ['w', 604_800_000, /^w(eeks?)?$/i],
  ['d', 86_400_000, /^d(ays?)?$/i],
  ['h', 3_600_000, /^h(rs?|ours?)?$/i],
  ['m', 60_000, /^m(ins?|inutes?)?$/i],
  ['s', 1000, /^s(ecs?|econds?)?$/i],
  ['ms', 1, /^(ms|msecs?|milliseconds?)$/i],
];

function millisecondsOf(amount: string, unit: string): number | undefined {
  const size = UNITS.find(([, , spellings]) => spellings.test(unit))?.[1];
  return size === undefined ? undefined : parseNumeral(amount, BigInt(size))?.value;
}

function parseParts(text: string): number | Refusal | undefined {
  const part = /([\d._]+) *([a-z]+) */iy;
  let total = 0;
  do {
    const [, amount, unit] = part.exec(text) ?? [];
    if (amount === undefined || unit === undefined) return refuseNumeral(text);
    if (unit === 'M') return new Refusal({ hint: 'M could mean months: write m for minutes' });
    const milliseconds = millisecondsOf(amount, unit);
    if (milliseconds === undefined)
      return new Refusal({ hint: 'the units are ms, s, m, h, d and w' });
    total += milliseconds;
  } while (part.lastIndex < text.length);
  return total;
}

function parseDuration(text: string, unit: string | undefined): unknown {
  const bare = parseNumeral(text);
  if (bare === undefined) return parseParts(text);
  if (bare.whole === 0n) return 0;
  if (unit !== undefined) return millisecondsOf(text, unit);
  return new Refusal({ hint: 'a number without a unit is ambiguous: add ms, s, m, h or d' });
}

const isDuration = (value: unknown): value is number =>
  typeof value === 'number' && value >= 0 && value <= Number.MAX_SAFE_INTEGER;

function formatDuration(value: number): string {
  if (!Number.isInteger(value)) return `${value}ms`;
  let left = value;
  let text = '';
  for (const [symbol, size] of UNITS.slice(1)) {
    if (left >= size) text += `${Math.floor(left / size)}${symbol}`;
    left %= size;
  }
  return text || '0s';
}

/** `1h30m` or `250ms`, as milliseconds. A number passed to `bindObject` is milliseconds already. */
export function duration(options?: DurationOptions): Type<number> {
  const unit = options?.unit;
  return defineScalar({
    kind: 'duration',
    traits: { primitive: 'number' },
    expected: 'a duration such as 30s or 1h30m',
    placeholder: 'duration',
    mistake: optionsMistake('t.duration', options, {
      unit: among(...UNITS.map(([symbol]) => symbol)),
    }),
    unit,
    parse(text) {
      const value = parseDuration(text.trim(), unit);
      return value instanceof Refusal || isDuration(value) ? value : undefined;
    },
    accept: (value) => (isDuration(value) ? value : undefined),
    format: (value) => (isDuration(value) ? formatDuration(value) : undefined),
  });
}
