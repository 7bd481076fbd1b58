import type { Entry } from '../base/entries/entry.js';
import { textOf } from '../base/entries/raw.js';
import { Refusal } from '../base/errors/refusal.js';
import { isWholeFile } from './collection.js';
import type { Context } from './context.js';
import { defineType } from './define.js';
import { absolutePathOf } from './path.js';
import type { Type } from './type.js';

const NOT_A_PATH = new Refusal({ reason: 'expected the path of a file, not its content' });

/** The text of the file at a path, less one final newline. A mounted file or `_FILE` gives the text itself. */
export function fileText(): Type<string> {
  const convert = (entry: Entry, context: Context): unknown => {
    const given = textOf(entry.raw);
    if (given !== undefined && isWholeFile(entry)) return context.keepText(given, entry);
    if (given?.trim().includes('\n')) return context.refuse(entry, type, NOT_A_PATH);
    const absolute = absolutePathOf(entry, context);
    const text = typeof absolute === 'string' ? context.readText(absolute, entry) : absolute;
    return typeof text === 'string' ? text : context.refuse(entry, type, text);
  };
  const type: Type<string> = defineType({
    kind: 'fileText',
    traits: { primitive: 'string', takesPath: true },
    expected: 'the path of a file',
    placeholder: 'file',
    convert,
    adopt: (entry, context) => (entry.raw ? convert(entry, context) : entry.raw),
  });
  return type;
}
