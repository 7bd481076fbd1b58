import type { Interface } from 'node:readline';
import { escapeControls } from '../../base/text/quote.js';
import { closeKeyboard, openKeyboard, suspend, withErasures } from './keyboard.js';

/** As in a shell: 128 and the number of SIGINT. */
const INTERRUPTED = 130;

const QUIET_MS = 100;

/**
 * Questions on standard error, and their answers from the terminal. Lines that are typed ahead are
 * kept, and keys show only while the open question is no secret.
 */
export class Dialogue {
  private readonly keyboard = openKeyboard();
  private reader: Interface;
  private readonly typedAhead: string[] = [];
  private waiting: ((line: string | undefined) => void) | undefined;
  private isEchoing = false;
  private hasEnded = false;

  constructor() {
    this.reader = this.newReader();
  }

  /** Prints a line. */
  say(line: string): void {
    process.stderr.write(`${line}\n`);
  }

  /** Asks, and gives the line that is typed, or `undefined` at the end of input. */
  ask(question: string): Promise<string | undefined> {
    return this.nextLine(question, true);
  }

  /** The same, with no echo. */
  async askSecret(question: string): Promise<string | undefined> {
    for (;;) {
      const line = await this.nextLine(question, false);
      // More text may be the rest of the secret, which must not answer the next question.
      const hasMore = await this.dropTypedAhead();
      if (!hasMore) return line;
      if (this.hasEnded) return undefined;
      this.say('The answer must be one line.');
    }
  }

  /**
   * Drops what has been typed ahead, and what arrives until the keyboard is quiet, as a paste may come
   * in several pieces. Returns whether there was any.
   */
  async dropTypedAhead(): Promise<boolean> {
    let bytesRead: number;
    do {
      bytesRead = this.keyboard.bytesRead;
      await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
    } while (this.keyboard.bytesRead > bytesRead);
    const hadText = this.typedAhead.splice(0).length > 0 || this.reader.line !== '';
    if (this.hasEnded) return hadText;
    // A reader remembers erased text, and Ctrl+Y would show it at the next question.
    this.reader.off('close', this.end).close();
    this.reader = this.newReader();
    return hadText;
  }

  /** Gives the terminal back as it was. */
  close(): void {
    this.reader.close();
    closeKeyboard(this.keyboard);
  }

  private newReader(): Interface {
    const output = new (process.getBuiltinModule('node:stream').Writable)({
      write: (text: Buffer, _encoding, done) => {
        if (this.isEchoing) process.stderr.write(text);
        done();
      },
    });
    Object.defineProperty(output, 'columns', { get: () => process.stderr.columns });
    return process
      .getBuiltinModule('node:readline')
      .createInterface({ input: this.keyboard, output, terminal: true, historySize: 0 })
      .on('line', (line) => this.take(withErasures(line)))
      .on('close', this.end)
      .on('SIGINT', () => this.interrupt())
      .on('SIGTSTP', () => {
        suspend(this.keyboard);
        this.show();
      });
  }

  private nextLine(question: string, isEchoing: boolean): Promise<string | undefined> {
    const early = this.typedAhead.shift();
    if (early !== undefined) this.say(isEchoing ? question + escapeControls(early) : question);
    if (early !== undefined || this.hasEnded) return Promise.resolve(early);
    this.isEchoing = isEchoing;
    this.reader.setPrompt(question);
    this.show();
    return new Promise((resolve) => (this.waiting = resolve));
  }

  private show(): void {
    if (!this.isEchoing) process.stderr.write(this.reader.getPrompt());
    this.reader.prompt(true);
  }

  private take(line: string): void {
    if (this.waiting === undefined) return void this.typedAhead.push(line);
    if (!this.isEchoing) this.say('');
    this.settle(line);
  }

  private readonly end = (): void => {
    this.hasEnded = true;
    if (this.waiting !== undefined) this.say('');
    this.settle(undefined);
  };

  private settle(line: string | undefined): void {
    this.isEchoing = false;
    this.waiting?.(line);
    this.waiting = undefined;
  }

  private interrupt(): never {
    this.close();
    return process.exit(INTERRUPTED);
  }
}
