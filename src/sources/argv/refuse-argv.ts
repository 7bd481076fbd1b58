import type { Draft } from '../../draft/draft.js';
import { report } from '../../draft/issues.js';
import { MAX_WORDS } from '../../errors/limits.js';
import { counted } from '../../text/english.js';
import { ARGV, wordEntry } from '../../values/entry.js';
import { isList } from '../../values/shape.js';

/** Says why an argv cannot be read at all: it is no array, too long, or not all strings. */
export function refuseArgv(draft: Draft, argv: unknown): void {
  if (!isList(argv))
    throw new TypeError("argv must be an array of words, such as ['--port', '80']");
  draft.isPartial = true;
  if (argv.length > MAX_WORDS) {
    const message = `the command line has more than ${counted(MAX_WORDS, 'word')}`;
    return report(draft, () => ({ code: 'limit', message }));
  }
  for (const [index, word] of argv.entries()) {
    if (typeof word === 'string') continue;
    const message = `argv[${index}] must be a string, not ${typeof word}`;
    report(draft, () => ({
      code: 'invalid-value',
      message,
      entry: wordEntry(word, ARGV, index),
      markTo: 0,
    }));
  }
}
