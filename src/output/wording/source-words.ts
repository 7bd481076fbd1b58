import { DEEP_WORDS } from './deep.js';
import { FILE_WORDS } from './files.js';
import { SOURCE_WORDS } from './sources.js';
import { SUSPICION_WORDS } from './suspicions.js';
import type { AnyWords } from './words.js';

const WORDS: AnyWords = { ...SOURCE_WORDS, ...FILE_WORDS, ...DEEP_WORDS, ...SUSPICION_WORDS };

/** The wording of what is found in variables, files and providers, and of suspicious values. */
export function sourceWords(): AnyWords {
  return WORDS;
}
