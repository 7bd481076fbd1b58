import { Fault } from '../../base/errors/fault.js';
import { MAX_DEPTH, MAX_WORDS } from '../../base/errors/limits.js';
import { counted } from '../../base/text/english.js';

/** One word of a response file. */
export interface FileWord {
  readonly text: string;
  readonly line: number;
  /** It starts with a quote, and so is never an `@file`. */
  readonly isQuoted: boolean;
}

function addWords(words: FileWord[], content: string, line: number): void {
  let end: number | undefined;
  for (const { 0: piece, index: at } of content.matchAll(/"[^"]*"|'[^']*'|[^\s"']+|["']/g)) {
    const isQuoted = piece[0] === '"' || piece[0] === "'";
    if (isQuoted && piece.length === 1) {
      const reason = 'a quote is not closed; for a quote in a word, put the other kind around it';
      throw new Fault('unreadable-file', reason, line);
    }
    const part = isQuoted ? piece.slice(1, -1) : piece;
    const started = at === end ? words.pop() : undefined;
    words.push({
      text: (started?.text ?? '') + part,
      line,
      isQuoted: started?.isQuoted ?? isQuoted,
    });
    end = at + piece.length;
  }
}

/** Splits at white space. Quotes group within a line, and a line that starts with `#` is a comment. */
export function splitWords(text: string): FileWord[] {
  const words: FileWord[] = [];
  for (const [index, content] of text.split('\n').entries())
    if (!content.trimStart().startsWith('#')) addWords(words, content, index + 1);
  return words;
}

/**
 * The fault for a response file that includes itself. `through` is the file that closes the cycle.
 */
export function cycleFault(through: string): Fault {
  return new Fault('unreadable-file', `it includes itself, through ${through}; remove that @`);
}

/** The fault of response files that go past a limit. */
export function limitFault(limit: 'words' | 'depth'): Fault {
  if (limit === 'words')
    return new Fault('limit', `the command line has more than ${counted(MAX_WORDS, 'word')}`);
  return new Fault('limit', `response files are nested more than ${MAX_DEPTH} levels deep`);
}
