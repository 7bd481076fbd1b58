import type { Entry } from '../base/entries/entry.js';
import { textOf } from '../base/entries/raw.js';
import type { Context } from './context.js';
import { defineScalar, defineType } from './define.js';
import { int } from './number.js';
import { parseNumeral } from './numeral.js';
import { FAILED, type Type } from './type.js';

/** The meaning of a word for on or off, if it is one. */
export function parseBoolean(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  if (word === 'true' || word === 'yes' || word === 'on' || word === '1') return true;
  return word === 'false' || word === 'no' || word === 'off' || word === '0' ? false : undefined;
}

/** true/false, yes/no, on/off or 1/0, in any letter case. */
export function boolean(): Type<boolean> {
  return defineScalar({
    kind: 'boolean',
    traits: { primitive: 'boolean' },
    expected: 'true or false (or yes/no, on/off, 1/0)',
    placeholder: 'bool',
    takesAsIs: 'boolean',
    parse: parseBoolean,
    accept(value) {
      if (typeof value === 'boolean') return value;
      return value === 0 || value === 1 ? value === 1 : undefined;
    },
  });
}

/** Whether a switch's raw value turns it off. */
export function isOff(raw: unknown): boolean {
  const text = textOf(raw);
  if (text === undefined) return !raw;
  const isOn = parseBoolean(text);
  return isOn === undefined ? parseNumeral(text.trim())?.whole === 0n : !isOn;
}

/** The type of a counted switch. Each "on" adds one, "off" clears, and a number sets the count. */
export function count(): Type<number> {
  const times = int({ min: 0 });
  const gather = (entries: readonly Entry[], context: Context): unknown => {
    let total = 0;
    for (const entry of entries) {
      const text = textOf(entry.raw);
      // `--verbose=1` sets the count, though 1 is also a word for on.
      const word = text === undefined || text.trim() === '1' ? entry.raw : parseBoolean(text);
      const value =
        typeof word === 'boolean' ? (word ? total + 1 : 0) : times.convert(entry, context);
      if (value === FAILED) return FAILED;
      total = value as number;
    }
    return total;
  };
  return defineType({ ...times, gather, convert: (entry, context) => gather([entry], context) });
}
