import type { Interface } from 'node:readline';
import { escapeControls } from '../../base/text/quote.js';

/** As in a shell: 128 and the number of SIGINT. */
const INTERRUPTED = 130;

/**
 * Questions on standard error, and their answers from standard input. One reader serves them all, so
 * that lines which are typed ahead are kept. It shows keys only while an open question is no secret.
 */
export class Dialogue {
  private readonly reader: Interface;
  private readonly typedAhead: string[] = [];
  private waiting: ((line: string | undefined) => void) | undefined;
  private isEchoing = false;
  private hasEnded = false;

  constructor() {
    const { Writable } = process.getBuiltinModule('node:stream');
    const output = new Writable({
      write: (text: Buffer, _encoding, done) => {
        if (this.isEchoing) process.stderr.write(text);
        done();
      },
    });
    Object.defineProperty(output, 'columns', { get: () => process.stderr.columns });
    this.reader = process
      .getBuiltinModule('node:readline')
      // With a history, the up arrow would show an earlier secret.
      .createInterface({ input: process.stdin, output, terminal: true, historySize: 0 })
      .on('line', (line) => this.take(line))
      .on('close', () => this.end())
      .on('SIGINT', () => this.interrupt())
      // After Ctrl+Z and `fg`, readline leaves its input paused.
      .on('SIGCONT', () => this.reader.prompt(true));
  }

  /** Prints a line. */
  say(line: string): void {
    process.stderr.write(`${line}\n`);
  }

  /** Asks, and gives the line that is typed, or `undefined` at the end of input. */
  ask(question: string, isSecret: boolean): Promise<string | undefined> {
    const early = this.typedAhead.shift();
    if (early !== undefined) this.say(isSecret ? question : question + escapeControls(early));
    if (early !== undefined || this.hasEnded) return Promise.resolve(early);
    this.isEchoing = !isSecret;
    if (isSecret) process.stderr.write(question);
    this.reader.setPrompt(question);
    this.reader.prompt(true);
    return new Promise((resolve) => (this.waiting = resolve));
  }

  /** Gives the terminal back as it was. */
  close(): void {
    this.reader.close();
  }

  private take(line: string): void {
    if (this.waiting === undefined) return void this.typedAhead.push(line);
    if (!this.isEchoing) this.say('');
    this.settle(line);
  }

  private end(): void {
    this.hasEnded = true;
    if (this.waiting !== undefined) this.say('');
    this.settle(undefined);
  }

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
