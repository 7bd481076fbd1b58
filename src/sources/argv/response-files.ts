import type { Draft } from '../../draft/draft.js';
import { reportUnreadable } from '../../draft/issues.js';
import { Fault, asFault } from '../../errors/fault.js';
import { MAX_DEPTH, MAX_WORDS } from '../../errors/limits.js';
import { counted } from '../../text/english.js';
import { excerpt } from '../../text/quote.js';
import { path } from '../../values/builtin.js';
import { ARGV, wordEntry, type Source, type WordPlace } from '../../values/entry.js';
import { MissingFile, locate, readNormalised } from '../files/text.js';

interface FileWord {
  readonly text: string;
  readonly line: number;
  /** It starts with a quote, and so is never an `@file`. */
  readonly isQuoted: boolean;
}

interface OpenFile {
  readonly shown: string;
  readonly absolute: string;
  readonly words: readonly FileWord[];
  next: number;
}

/** Splits at white space. Quotes group within a line, and a line that starts with `#` is a comment. */
function splitWords(text: string): FileWord[] {
  const words: FileWord[] = [];
  text.split('\n').forEach((content, index) => {
    if (content.trimStart().startsWith('#')) return;
    let end = -1;
    for (const { 0: piece, index: at } of content.matchAll(/"[^"]*"|'[^']*'|[^\s"']+|["']/g)) {
      const isQuoted = piece[0] === '"' || piece[0] === "'";
      if (isQuoted && piece.length === 1) {
        throw new Fault(
          'unreadable-file',
          'a quote is not closed; for a quote in a word, put the other kind around it',
          index + 1,
        );
      }
      const part = isQuoted ? piece.slice(1, -1) : piece;
      const started = at === end ? words.pop() : undefined;
      words.push({
        text: (started?.text ?? '') + part,
        line: index + 1,
        isQuoted: started?.isQuoted ?? isQuoted,
      });
      end = at + piece.length;
    }
  });
  return words;
}

/** Hands out the words of a command line one by one, with each `@file` replaced by its words. */
class ResponseFiles {
  readonly words: string[];
  readonly source: Source;
  private readonly places: WordPlace[];
  private readonly open: OpenFile[] = [];
  private readonly read = new Map<string, readonly FileWord[] | undefined>();
  private seen: number;

  constructor(
    private readonly draft: Draft,
    private readonly argv: readonly string[],
    private nextIndex: number,
  ) {
    this.words = argv.slice(0, nextIndex);
    this.places = this.words.map((_word, index) => ({ index }));
    this.source = { ...ARGV, places: this.places };
    this.seen = nextIndex;
  }

  /** Appends one word to `words`, unless there are no more. */
  pull(verbatim: boolean): void {
    for (let word = this.take(); word !== undefined; word = this.take()) {
      const file = this.open.at(-1);
      const place = { index: this.nextIndex - 1, path: file?.shown, line: file && word.line };
      const isSpecial =
        !verbatim && !word.isQuoted && word.text.length > 1 && word.text.startsWith('@');
      if (++this.seen > MAX_WORDS) {
        return this.abandon(
          file?.shown ?? 'the command line',
          `the command line has more than ${counted(MAX_WORDS, 'word')}`,
        );
      }
      if (isSpecial && word.text[1] !== '@') {
        this.include(word.text.slice(1));
      } else {
        this.words.push(isSpecial ? word.text.slice(1) : word.text);
        this.places.push(place);
        return;
      }
    }
  }

  private take(): FileWord | undefined {
    let file = this.open.at(-1);
    while (file !== undefined && file.next === file.words.length) {
      this.open.pop();
      file = this.open.at(-1);
    }
    if (file !== undefined) return file.words[file.next++];
    if (this.nextIndex === this.argv.length) return undefined;
    return { text: this.argv[this.nextIndex++]!, line: 0, isQuoted: false };
  }

  private include(name: string): void {
    const parent = this.open.at(-1);
    const shown =
      parent === undefined || path().isAbsolute(name)
        ? name
        : path().join(path().dirname(parent.shown), name);
    if (this.open.length >= MAX_DEPTH)
      return this.abandon(shown, `response files are nested more than ${MAX_DEPTH} levels deep`);
    let absolute = shown;
    try {
      absolute = locate(name, parent && path().dirname(parent.absolute), this.draft.options);
      if (this.open.some((file) => file.absolute === absolute)) {
        throw new Fault(
          'unreadable-file',
          `it includes itself, through ${parent!.shown}; remove that @`,
        );
      }
      if (!this.read.has(absolute)) this.read.set(absolute, splitWords(readNormalised(absolute)));
      this.open.push({ shown, absolute, words: this.read.get(absolute) ?? [], next: 0 });
    } catch (error) {
      // Remembered, so that a file that is included many times is one issue.
      if (!this.read.has(absolute)) this.read.set(absolute, undefined);
      const fault = asFault(error);
      if (fault instanceof MissingFile)
        fault.message += '; for a word that starts with @, write @@';
      this.refuse(shown, fault);
    }
  }

  private refuse(shown: string, fault: Fault): void {
    // A secret that starts with @ looks like the name of a file that is not there.
    const name =
      this.draft.hasSecret && fault.line === 0
        ? `the response file in word ${this.nextIndex}`
        : excerpt(shown, 300);
    reportUnreadable(this.draft, fault, name, wordEntry(shown, ARGV, this.nextIndex - 1));
  }

  private abandon(shown: string, reason: string): void {
    this.refuse(shown, new Fault('limit', reason));
    this.open.length = 0;
    this.nextIndex = this.argv.length;
  }
}

export type { ResponseFiles };

/** Starts to expand the words of argv from `index` on. */
export function expandFrom(draft: Draft, argv: readonly string[], index: number): ResponseFiles {
  return new ResponseFiles(draft, argv, index);
}
