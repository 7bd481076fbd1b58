import type { Entry } from '../../../base/entries/entry.js';
import { isConfigFile, isFileContent } from '../../../base/entries/origin.js';
import { stringOf } from '../../../base/entries/raw.js';
import type { TextCause } from '../../../draft/findings.js';

const QUOTED = /^(?:"[^"]*"|'[^']*'|"[[{].*[\]}]")\r?$/s;
const CURLY = /^(?:[“”„][^“”„]*[“”]|‘[^‘]*’)$/;
const UNCLOSED = /^(?:"[^"]*|'[^']*|`[^`]*)$/;
const ONE_LINE_AND_ITS_END = /^[^\r\n]+(?:\r\n?|\n)$/;
const SERVICE_ADDRESS = /^(?:tcp|udp|sctp):\/\/(?:[\d.]+|\[[\da-f:]+\]):\d+$/i;
const SECOND_ASSIGNMENT = /\n(?:export )?[A-Z][A-Z\d]*_[A-Z\d_]+=(?![=\n]|$)/;

/** Templates have `${1}` and `${level}`; only the environment's names are in upper case. */
const PLACEHOLDER = /(?<!\$)\$\{[A-Z_][A-Z\d_]*(?:\}|[-:?][^}\n]{0,500}\})/;

function causeInEnvironment(text: string, variable: string): TextCause | undefined {
  if (QUOTED.test(text)) return 'kept-quotes';
  if (CURLY.test(text)) return 'curly-quotes';
  if (ONE_LINE_AND_ITS_END.test(text)) return 'final-newline';
  return variable.endsWith('_PORT') && SERVICE_ADDRESS.test(text) ? 'service-link' : undefined;
}

/** What stands inside the quotes of a `.env` value was put there on purpose. */
function causeInDotenv(text: string, quote: string | undefined): TextCause | undefined {
  if (quote !== undefined) return SECOND_ASSIGNMENT.test(text) ? 'swallowed-line' : undefined;
  if (UNCLOSED.test(text)) return 'unclosed-quote';
  return CURLY.test(text) ? 'curly-quotes' : undefined;
}

function causeInWord(text: string): TextCause | undefined {
  if (text.endsWith('\r') && ONE_LINE_AND_ITS_END.test(text)) return 'final-newline';
  // With a space in it, the word was quoted for the shell, and these quotes are part of a text.
  return CURLY.test(text) && !/\s/.test(text) ? 'curly-quotes' : undefined;
}

/**
 * The launcher, shell or editor that has left its mark on the text of an entry, if one has.
 * `expansion` is what the program has said of placeholders.
 */
export function causeOfText(entry: Entry, expansion: boolean | undefined): TextCause | undefined {
  const text = stringOf(entry);
  const { origin } = entry;
  if (text === undefined || isFileContent(origin)) return undefined;
  const isWhole = entry.key === '' && typeof entry.raw === 'string';
  if (origin.kind === 'argv') return isWhole ? causeInWord(text) : undefined;
  if (origin.kind === 'env') return isWhole ? causeInEnvironment(text, origin.variable) : undefined;
  if (!isConfigFile(origin)) return undefined;
  const quote = origin.kind === 'dotenv' ? origin.quote : undefined;
  const inDotenv = isWhole && origin.kind === 'dotenv' ? causeInDotenv(text, quote) : undefined;
  const isUnfilled = expansion === undefined && quote !== "'" && PLACEHOLDER.test(text);
  return inDotenv ?? (isUnfilled ? 'placeholder' : undefined);
}
