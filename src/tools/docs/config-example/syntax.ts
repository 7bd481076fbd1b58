// How YAML and TOML spell a key and a value on one line.

import { isList, isPlainRecord } from '../../../base/values/shape.js';

/** The formats that an example file can have. */
export type ExampleFormat = 'yaml' | 'toml';

/** A string in double quotes. Both formats read JSON's escapes, and refuse a few more characters than JSON does. */
function doubleQuoted(text: string): string {
  const escaped = (char: string): string =>
    `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, escaped);
}

function yamlString(text: string): string {
  const isPlain =
    /^[a-z_/][\w./-]*$/i.test(text) && !/^(true|false|null|yes|no|on|off|y|n)$/i.test(text);
  return isPlain ? text : doubleQuoted(text);
}

/** A key, in quotes where the format needs them. */
export function keyText(key: string, format: ExampleFormat): string {
  if (format === 'yaml') return yamlString(key);
  return /^[\w-]+$/.test(key) ? key : doubleQuoted(key);
}

/** Data on one line. */
export function dataText(data: unknown, format: ExampleFormat): string {
  if (typeof data === 'string') return format === 'yaml' ? yamlString(data) : doubleQuoted(data);
  if (isList(data)) return `[${data.map((item) => dataText(item, format)).join(', ')}]`;
  if (!isPlainRecord(data)) return JSON.stringify(data);
  const sign = format === 'yaml' ? ': ' : ' = ';
  const pairs = Object.entries(data).map(
    ([key, part]) => keyText(key, format) + sign + dataText(part, format),
  );
  return pairs.length === 0 ? '{}' : `{ ${pairs.join(', ')} }`;
}
