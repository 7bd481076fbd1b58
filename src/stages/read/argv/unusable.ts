import { wordEntry } from '../../../base/entries/entry.js';
import { ARGV_ORIGIN } from '../../../base/entries/origin.js';
import { MAX_WORDS } from '../../../base/errors/limits.js';
import { isList } from '../../../base/values/shape.js';
import type { Draft } from '../../../draft/draft.js';

/** Says why an argv cannot be read at all: it is no array, too long, or not all strings. */
export function refuseArgv(draft: Draft, argv: unknown): void {
  if (!isList(argv))
    throw new TypeError(
      "argv must be an array of words, such as ['--port', '80'], and comes before the options: (Class, argv, { env })",
    );
  if (argv.length > MAX_WORDS) return draft.refuse({ kind: 'too-many-words', isPartial: true });
  for (const [index, word] of argv.entries()) {
    if (typeof word !== 'string')
      draft.refuse({
        kind: 'not-a-word',
        entry: wordEntry(word, ARGV_ORIGIN, index),
        isPartial: true,
      });
  }
}
