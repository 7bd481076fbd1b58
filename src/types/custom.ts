import { textOf } from '../base/entries/raw.js';
import { Refusal } from '../base/errors/refusal.js';
import { FUNCTION, TEXT, optionsMistake } from '../base/options/rules.js';
import { frozenCopy } from '../base/values/copy.js';
import { answerOf, refusePromise } from '../base/values/promises.js';
import { defineType } from './define.js';
import { FAILED, type Type } from './type.js';

/** How a custom type is shown and written back. */
export interface CustomOptions<T> {
  /** Turns a value back into text, for `toArgv` and for defaults in help. */
  readonly format?: ((value: T) => string) | undefined;
  /** The name of the value in help. */
  readonly placeholder?: string | undefined;
}

/**
 * Calls the user's `format`, and returns `undefined` if it throws. It may be passed a value that it
 * was not written for, such as a `null` default or a value of another member of a union.
 */
function formatted<T>(format: (value: T) => string, value: T): string | undefined {
  try {
    return format(value);
  } catch {
    return undefined;
  }
}

/** Whatever `parse` makes of the text. What it throws is the message. In an asynchronous bind it may return a promise. */
export function custom<T>(
  parse: (text: string) => T,
  options?: CustomOptions<Awaited<T>>,
): Type<Awaited<T>> {
  const format = options?.format;
  const type: Type<Awaited<T>> = defineType({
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
      const run = (): unknown => parse(text);
      const answer = context.waiter ? context.callOnce(type, entry, text, run) : answerOf(run);
      if (answer === undefined) return FAILED;
      const { result, thrown } = answer;
      if (thrown !== undefined) return context.refuse(entry, type, new Refusal({ thrown }));
      refusePromise(
        result,
        'the function of t.custom',
        (mistake) => context.misdefined(mistake),
        true,
      );
      // `parseInt` and `Number` return NaN for invalid text, so NaN counts as a refusal.
      if (Number.isNaN(result))
        return context.refuse(entry, type, new Refusal({ reason: 'expected a number' }));
      return frozenCopy(result);
    },
    format: format && ((value) => formatted(format, value as Awaited<T>)),
  });
  return type;
}
