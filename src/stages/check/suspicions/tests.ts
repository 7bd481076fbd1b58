// The longer tests of the table of suspicions. They load when a trigger has matched.

import { variableOf } from '../../../base/entries/origin.js';
import { incidentalVariableIn } from '../../../base/runtime/environment.js';
import { kebabCase } from '../../../base/text/names.js';
import type { Suspect } from './suspicion.js';

/** A quote that no shell acts on, or that cmd.exe or a list of arguments leaves, and those that close it. */
const CLOSERS: Readonly<Record<string, string>> = {
  '“': '”“"',
  '”': '”',
  '„': '“”',
  '‘': "’'",
  '«': '»',
  '"': '"',
  "'": "'",
};

/** How many words a quoted phrase is looked for in, which keeps a long line linear. */
const LONGEST_PHRASE = 50;

/** Whether a word opens a quote that only a later word closes. */
export function opensPhrase({ draft, entry, text }: Suspect): boolean {
  const closers = Array.from(CLOSERS[text.charAt(0)] ?? '');
  if (text.length < 2 || /\s/.test(text)) return false;
  if (closers.some((closer) => text.includes(closer, 1) && !/\p{L}['’]\p{L}/u.test(text)))
    return false;
  const later = draft.words.slice(entry.word + 1, entry.word + LONGEST_PHRASE);
  return later.some((word) =>
    closers.some((closer) => word.replace(/[,.;:!?]$/, '').endsWith(closer)),
  );
}

/** Whether the value of an option stands in one word with its short flag. */
export function followsShortFlag({ draft, field, entry }: Suspect): boolean {
  const before = draft.words[entry.word]?.slice(0, entry.offset) ?? '';
  return field.kind === 'option' && /^-[^-=]+$/.test(before);
}

const SERVICE_ADDRESS = /^(?:tcp|udp|sctp):\/\/(?:[\d.]+|\[[\da-f:]+\]):\d+$/i;

/** Whether a variable is the `NAME_PORT=tcp://…` that Kubernetes sets for a Service. */
export function isServiceAddress({ draft, entry, text, isRefused }: Suspect): boolean {
  const variable = variableOf(entry.origin) ?? '';
  if (!variable.endsWith('_PORT') || !SERVICE_ADDRESS.test(text)) return false;
  // Somebody may mean such an address, unless Kubernetes has set the rest of the link too.
  const sibling = variable.replace(/PORT$/, 'SERVICE_HOST');
  return isRefused || incidentalVariableIn(draft.options.env, sibling) !== undefined;
}

const MODE_WORDS = /(^|-)((file|dir|ch)?mode?|[udf]?mask|perm|permission)s?($|-)/;

/** Below `010`, octal and decimal agree. In a map, the number has its key before it. */
const OCTAL_ITEM = /^(?:([^=]*)=)?\s*0(?=[0-7]{2,4}\s*$)0*[1-7][0-7]/;

/** Whether the text has a number such as `0644` for something that is named like a file's mode. */
export function isOctalMode({ field, entry, text }: Suspect): boolean {
  const place = [field.path, entry.key, entry.origin.inside?.toLowerCase() ?? ''];
  return text.split(',').some((item) => {
    const [octal, key = ''] = OCTAL_ITEM.exec(item) ?? [];
    const names = [...place, key.trim()].flatMap((name) => name.split('.'));
    return octal !== undefined && MODE_WORDS.test(names.map(kebabCase).join('-'));
  });
}
