import { wordEntry } from '../../../base/entries/entry.js';
import { ARGV_ORIGIN, type ArgvOrigin, type WordPlace } from '../../../base/entries/origin.js';
import { asFault, type Fault } from '../../../base/errors/fault.js';
import { MAX_DEPTH, MAX_WORDS } from '../../../base/errors/limits.js';
import { nodePath } from '../../../base/runtime/builtin.js';
import type { Draft } from '../../../draft/draft.js';
import { cycleFault, limitFault, splitWords, type FileWord } from '../../../files/formats/words.js';
import { logValues } from '../../../files/log.js';
import { locate, readNormalised } from '../../../files/text.js';

interface OpenFile {
  readonly shown: string;
  readonly absolute: string;
  readonly words: readonly FileWord[];
  next: number;
}

/** Hands out the words of a command line one by one, with each `@file` replaced by its words. */
class ResponseFiles {
  readonly words: string[];
  readonly origin: ArgvOrigin;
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
    this.origin = { ...ARGV_ORIGIN, places: this.places };
    this.seen = nextIndex;
  }

  /** Appends one word to `words`, unless there are no more. */
  pull(verbatim: boolean): void {
    for (let word = this.take(); word !== undefined; word = this.take()) {
      const file = this.open.at(-1);
      const place = { index: this.nextIndex - 1, path: file?.shown, line: file && word.line };
      const isSpecial =
        !verbatim && !word.isQuoted && word.text.length > 1 && word.text.startsWith('@');
      if (++this.seen > MAX_WORDS) return this.abandon(file?.shown ?? 'the command line', 'words');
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
    const text = this.argv[this.nextIndex];
    if (text === undefined) return undefined;
    this.nextIndex++;
    return { text, line: 0, isQuoted: false };
  }

  private include(name: string): void {
    const parent = this.open.at(-1);
    const shown =
      parent === undefined || nodePath().isAbsolute(name)
        ? name
        : nodePath().join(nodePath().dirname(parent.shown), name);
    if (this.open.length >= MAX_DEPTH) return this.abandon(shown, 'depth');
    let absolute = shown;
    try {
      absolute = locate(name, parent && nodePath().dirname(parent.absolute), this.draft.options);
      const isOpen = this.open.some((file) => file.absolute === absolute);
      if (isOpen && parent !== undefined) throw cycleFault(parent.shown);
      const log = this.draft.session.files;
      if (!this.read.has(absolute))
        this.read.set(absolute, splitWords(readNormalised(absolute, log)));
      if (this.read.get(absolute)?.length) logValues(log, { absolute, shown });
      this.open.push({ shown, absolute, words: this.read.get(absolute) ?? [], next: 0 });
    } catch (error) {
      // Remember the failure, so that a file that is included many times is read and reported only
      // once.
      if (!this.read.has(absolute)) this.read.set(absolute, undefined);
      this.refuse(shown, asFault(error));
    }
  }

  private refuse(shown: string, fault: Fault): void {
    const entry = wordEntry(shown, ARGV_ORIGIN, this.nextIndex - 1);
    const kind = 'unreadable-response-file';
    this.draft.refuse({ kind, entry, path: shown, fault, isPartial: true });
  }

  private abandon(shown: string, limit: 'words' | 'depth'): void {
    this.refuse(shown, limitFault(limit));
    this.open.length = 0;
    this.nextIndex = this.argv.length;
  }
}

export type { ResponseFiles };

/** Starts to expand the words of argv from `index` on. */
export function expandFrom(draft: Draft, argv: readonly string[], index: number): ResponseFiles {
  return new ResponseFiles(draft, argv, index);
}
