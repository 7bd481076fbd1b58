// The files of `t.fileText`. Their texts are values, but whatever is shown of such a value is its path.

import type { Entry } from '../../base/entries/entry.js';
import { fileOf, isFileContent, isProvider } from '../../base/entries/origin.js';
import { asFault } from '../../base/errors/fault.js';
import { Refusal } from '../../base/errors/refusal.js';
import { counted } from '../../base/text/english.js';
import type { Draft } from '../../draft/draft.js';
import { logValues } from '../../files/log.js';
import { checkRegularFile } from '../../files/regular.js';
import { readValueFile } from '../../files/text.js';
import type { FieldSpec } from '../../spec/spec.js';
import { mayBeEmpty } from '../read/text.js';

/** Notes which file a text of a field is from. A store's text has no path. */
export function noteFileText(
  draft: Draft,
  field: FieldSpec,
  entry: Entry,
  text: string,
  absolute: string | undefined,
): void {
  const shown = absolute ?? `(${counted(text.length, 'character')})`;
  draft.openNotes().addTextPath(field, entry, text, shown);
  draft.session.secrets.values.push(text);
}

function textOfFile({ session }: Draft, absolute: string): string {
  const { files } = session;
  const text = files.texts.get(absolute) ?? readValueFile(absolute, true, files);
  files.texts.set(absolute, text);
  if (text !== '') logValues(files, { absolute, shown: absolute });
  return text;
}

/** The text of the file that an entry of a field names. Each file is read once in a bind. */
export function readFileText(
  draft: Draft,
  field: FieldSpec,
  absolute: string,
  entry: Entry,
): string | Refusal {
  try {
    const { origin } = entry;
    const isFromData = fileOf(origin) !== undefined || isProvider(origin) || isFileContent(origin);
    if (isFromData) checkRegularFile(absolute);
    const text = textOfFile(draft, absolute);
    if (text === '' && !mayBeEmpty(field))
      return new Refusal({ code: 'unreadable-file', reason: 'the file is empty' });
    noteFileText(draft, field, entry, text, absolute);
    return text;
  } catch (error) {
    const { code, message } = asFault(error);
    return new Refusal({ code, reason: message });
  }
}
