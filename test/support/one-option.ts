import { Option, bind, bindObject } from 'optbind';
import { issueFrom } from './outcomes.js';

/** A class with the one option `--value`, for tests of types. */
export function withOption(options) {
  class OneOption {
    @Option(options) readonly value;
  }
  return OneOption;
}

export const fromText = (type, text, options?) =>
  bind(withOption({ type }), [`--value=${text}`], options).value;

export const fromValue = (type, value) => bindObject(withOption({ type }), { value }).value;

/** Why the text is refused, without the start that all such messages share. */
export function refusalOf(type, text, options?) {
  const { code, message } = issueFrom(() => fromText(type, text, options));
  return code === 'invalid-value' ? message.replace(/^.*? for --value: /, '') : code;
}
