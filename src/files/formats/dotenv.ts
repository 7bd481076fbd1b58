import { Fault } from '../../base/errors/fault.js';
import { lineFinder } from './lines.js';

/** One `NAME=value` of a `.env` file. */
export interface Assignment {
  readonly name: string;
  readonly value: string;
  readonly line: number;
  /** The quote that stood around the value, if one did. */
  readonly quote: string | undefined;
}

const NAME = /[^\S\n]*(?:export[^\S\n]+)?([\w.-]+)(?:[^\S\n]*=|:(?=[^\S\n]))/y;
const NOTHING_MORE = /[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y;
const OPENING_QUOTE = /[^\S\n]*(['"`])/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/**
 * Returns the index of the closing quote, or -1. The search ends at the first quote that no
 * backslash escapes, and picks the last quote that only spaces or a comment follow on its line.
 */
function closingQuote(text: string, quote: string, from: number): number {
  let closing = -1;
  for (let at = text.indexOf(quote, from); at >= 0; at = text.indexOf(quote, at + 1)) {
    let after = at + 1;
    while (after < text.length && /[^\S\n]/.test(text.charAt(after))) after++;
    if (after === text.length || text[after] === '\n' || text[after] === '#') closing = at;
    if (text[at - 1] !== '\\') break;
  }
  return closing;
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** The value that starts at `from`, with its quotes, and the end of its last line. */
function readValue(text: string, from: number): { typed: string; end: number } {
  const opening = matchAt(OPENING_QUOTE, text, from);
  const closing = opening === null ? -1 : closingQuote(text, opening[1]!, from + opening[0].length);
  if (closing >= 0)
    return { typed: text.slice(from, closing + 1).trimStart(), end: endOfLine(text, closing) };
  const end = endOfLine(text, from);
  const rest = text.slice(from, end);
  const comment = rest.search(/\s#/);
  return { typed: (comment < 0 ? rest : rest.slice(0, comment)).trim(), end };
}

function quoteAround(typed: string): string | undefined {
  const [first = ''] = typed;
  return typed.length > 1 && '\'"`'.includes(first) && typed.endsWith(first) ? first : undefined;
}

function unquote(typed: string): string {
  const value = quoteAround(typed) === undefined ? typed : typed.slice(1, -1);
  return typed.startsWith('"') ? value.replaceAll('\\n', '\n').replaceAll('\\r', '\r') : value;
}

/** Reads the assignments of a `.env` file, in order. Throws a `Fault` for any other line. */
export function parseDotenv(text: string): Assignment[] {
  const lineAt = lineFinder(text);
  const assignments: Assignment[] = [];
  for (let at = 0; at < text.length;) {
    const blank = matchAt(NOTHING_MORE, text, at);
    if (blank !== null) {
      at += blank[0].length;
      continue;
    }
    const name = matchAt(NAME, text, at);
    if (name === null) {
      throw new Fault(
        'unreadable-file',
        'expected NAME=value; start a comment with #, and quote a value of several lines',
        lineAt(at),
      );
    }
    const { typed, end } = readValue(text, at + name[0].length);
    assignments.push({
      name: name[1]!,
      value: unquote(typed),
      line: lineAt(at),
      quote: quoteAround(typed),
    });
    at = end + 1;
  }
  return assignments;
}
