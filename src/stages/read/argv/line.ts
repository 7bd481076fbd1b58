import { wordEntry, type Entry } from '../../../base/entries/entry.js';
import { ARGV_ORIGIN } from '../../../base/entries/origin.js';
import type { Syntax } from '../../../base/options/bind-options.js';
import type { ExitReason } from '../../../draft/call.js';
import type { Draft } from '../../../draft/draft.js';
import type { Flag } from '../../../spec/plan/flags.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { expandFrom, type ResponseFiles } from './response-files.js';

const NO_DIALECTS: Syntax = {};

/** A cursor over the words of a command line, with what has been set aside so far. */
export class Line {
  /** The index of the next word. */
  at = 0;
  origin = ARGV_ORIGIN;
  syntax!: Syntax;
  /** The indexes of the words that are for the positionals. */
  readonly operands: number[] = [];
  /** The operands that follow an unknown option, and may be its value. */
  doubtful: Set<number> | undefined = undefined;
  /** The indexes of the unknown options that go to the `@Rest` field. */
  passed: number[] | undefined = undefined;
  /** The indexes of the words after `--` that go to the `@Rest` field. */
  tail: number[] | undefined = undefined;
  /** The index of the word after the last unknown option, which may be that option's value. */
  doubtfulAt: number | undefined = undefined;
  /** The index of the first unknown option. */
  unknownAt: number | undefined = undefined;
  /** The index of the option that made us enter the default command without its name. */
  enteredAt: number | undefined = undefined;
  /** The index of the `--` that has ended the options. */
  dashesAt: number | undefined = undefined;
  /** A plain word has gone to the `@Rest` field, so no later one names a command. */
  isPastCommands = false;
  /** How many of the positionals that stand before a command have their word. */
  leadingTaken = 0;
  /** The leading positional for which a word further on has been seen. It spares looking ahead again. */
  filledLater: FieldSpec | undefined = undefined;
  request: ExitReason | undefined = undefined;
  private files: ResponseFiles | undefined = undefined;

  constructor(
    readonly draft: Draft,
    public words: readonly string[],
    private readonly isFork = false,
  ) {
    this.adoptSyntax();
  }

  /** A line of the words still to come, whose reading leaves no trace and opens no response file. */
  fork(): Line {
    return new Line(this.draft.fork(), this.words.slice(this.at), true);
  }

  get isPastDashes(): boolean {
    return this.dashesAt !== undefined;
  }

  /** Whether the current command takes all its words as they are. */
  get passesThrough(): boolean {
    return this.syntax.passThrough === true && this.draft.plan.rest !== undefined;
  }

  /** Sets all the remaining words aside for the `@Rest` field. */
  passOn(): void {
    while (this.next(true) !== undefined) (this.tail ??= []).push(this.at - 1);
  }

  /** Notes a built-in flag. Help wins over the version, and both win over `--print-config`. */
  ask({ builtIn, name }: Flag): void {
    const isLong = name.startsWith('--') || this.request === 'long-help';
    if (builtIn === 'help') this.request = isLong ? 'long-help' : 'short-help';
    else if (this.request === undefined || this.request === 'print-config') this.request = builtIn;
  }

  /** Takes on the dialects of the current command and of the call. */
  adoptSyntax(): void {
    this.syntax = this.draft.settings.syntax ?? NO_DIALECTS;
    if (this.syntax.responseFiles && this.files === undefined && !this.isFork) {
      this.files = expandFrom(this.draft, this.words, this.at);
      this.words = this.files.words;
      this.origin = this.files.origin;
    }
  }

  /** The next word, without taking it. With `verbatim`, `@file` is just a word. */
  peek(verbatim = false): string | undefined {
    if (this.files !== undefined && this.at === this.words.length) {
      this.files.pull(verbatim || !this.syntax.responseFiles);
    }
    return this.at < this.words.length ? this.words[this.at] : undefined;
  }

  next(verbatim = false): string | undefined {
    const word = this.peek(verbatim);
    if (word !== undefined) this.at++;
    return word;
  }

  /** Whether an unknown option stands anywhere before a word. */
  followsUnknown(index: number): boolean {
    return this.unknownAt !== undefined && this.unknownAt < index;
  }

  /** Sets a word aside for the positionals, though it may not be meant for one. */
  addDoubtful(index: number): void {
    this.operands.push(index);
    (this.doubtful ??= new Set()).add(index);
  }

  /** The entry of a value that stands in a word, by default the one just taken, from `offset` on. */
  entry(raw: unknown, index = this.at - 1, offset = 0, start = index): Entry {
    return wordEntry(raw, this.origin, index, offset, start);
  }
}
