import { messageOf } from '../../errors/fault.js';
import { frozenCopy } from '../../values/copy.js';
import { textOf } from '../../entries/entry.js';
import { FUNCTION, TEXT, optionsMistake } from '../../options/rules.js';
import { refusePromise } from '../../values/promises/synchronous.js';
import { defineType } from '../define.js';
import { Refusal, type Type } from '../type.js';

/** How a custom type is shown and written back. */
export interface CustomOptions<T> {
  /** Turns a value back into text, for `toArgv` and for defaults in help. */
  readonly format?: (value: T) => string;
  /** The name of the value in help. */
  readonly placeholder?: string;
}

/** A user's `format` need not know a value of another kind: a `null` default, or a union's other member. */
function formatted<T>(format: (value: T) => string, value: T): string | undefined {
  try {
    return format(value);
  } catch {
    return undefined;
  }
}

/** Whatever `parse` makes of the text. What it throws is the message. */
export function custom<T>(parse: (text: string) => T, options?: CustomOptions<T>): Type<T> {
  const type: Type<T> = defineType({
    kind: 'custom',
    expected: 'text',
    placeholder: options?.placeholder ?? 'value',
    mistake:
      typeof parse === 'function'
        ? optionsMistake('t.custom', options, { format: FUNCTION, placeholder: TEXT })
        : 't.custom takes a function from text to the value',
    convert(entry, context) {
      const { raw } = entry;
      const isScalar =
        typeof raw === 'number' || typeof raw === 'bigint' || typeof raw === 'boolean';
      const text = isScalar ? String(raw) : textOf(raw);
      if (text === undefined) return context.refuse(entry, type);
      let value: unknown;
      try {
        value = parse(text);
      } catch (error) {
        return context.refuse(entry, type, new Refusal({ thrown: messageOf(error) }));
      }
      refusePromise(value, 'the function of t.custom', (mistake) => context.misdefined(mistake));
      // This is how `parseInt` and `Number` say no.
      if (Number.isNaN(value))
        return context.refuse(entry, type, new Refusal({ reason: 'expected a number' }));
      return frozenCopy(value);
    },
    format: options?.format && ((value) => formatted(options.format!, value as T)),
  });
  return type;
}
