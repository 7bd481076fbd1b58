import type { Interface } from 'node:readline';
import { escapeControls } from '../../base/text/quote.js';
import { closeKeyboard, openKeyboard, suspend, withErasures } from './keyboard.js';
import { raise, type KeySignal } from './signals.js';

const QUIET_MS = 100;

const CTRL_BACKSLASH = '\x1c';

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
  /** After Ctrl+C or Ctrl+\: lets the program end with a status of its own again. */
  private stopAwaitingExit: (() => void) | undefined;

  constructor() {
    // If the reader started the decoding of keys, Node 20 would add pasted text at the end of the line,
    // and not at the cursor.
    process.getBuiltinModule('node:readline').emitKeypressEvents(this.keyboard);
    this.keyboard.on('keypress', this.quitOnKey);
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
    await this.unlessInterrupted();
    const hadText = this.typedAhead.splice(0).length > 0 || this.reader.line !== '';
    if (this.hasEnded) return hadText;
    // A reader remembers erased text, and Ctrl+Y would show it at the next question.
    this.reader.off('close', this.end).close();
    this.reader = this.newReader();
    return hadText;
  }

  /** Resolves at once, or never after Ctrl+C: the program's handler is then ending it, and the bind must not go on. */
  unlessInterrupted(): Promise<void> {
    return this.stopAwaitingExit === undefined ? Promise.resolve() : new Promise(() => {});
  }

  /** Gives the terminal back as it was. */
  close(): void {
    if (this.stopAwaitingExit !== undefined) return this.stopAwaitingExit();
    this.keyboard.off('keypress', this.quitOnKey);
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
      .on('SIGINT', () => this.interrupt('SIGINT'))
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

  private readonly quitOnKey = (text: string | undefined): void => {
    if (text === CTRL_BACKSLASH) this.interrupt('SIGQUIT');
  };

  private interrupt(signal: KeySignal): void {
    // The open question is left without an answer.
    if (this.waiting !== undefined) this.say('');
    this.waiting = undefined;
    this.isEchoing = false;
    this.close();
    this.stopAwaitingExit = raise(signal);
  }
}
