import type { Issue } from './issue.js';

/** The input was refused. The message is ready to print. */
export class BindError extends Error {
  /** The status that a program should exit with. */
  readonly exitCode: number;
  /** The independent errors in the input, up to 100. */
  readonly issues: readonly Issue[];
  /** The names from the root command to the one whose input was refused: `['git', 'remote']`. */
  readonly command: readonly string[];

  constructor(
    message: string,
    issues: readonly Issue[],
    exitCode = 2,
    command: readonly string[] = [],
  ) {
    super(message);
    this.command = command;
    this.exitCode = exitCode;
    this.name = 'BindError';
    this.issues = issues;
  }
}

/** The input asked for text in place of a run: `--help`, `--version` or `--print-config`. */
export class ExitRequest extends Error {
  /** The status that a program should exit with. */
  readonly exitCode: number = 0;
  /** What to print, with its final newline. */
  readonly text: string;
  /** What was asked for. Later releases may add kinds. */
  readonly kind: 'help' | 'version' | 'print-config';
  /** The names from the root command to the one that was asked: `['git', 'remote']`. */
  readonly command: readonly string[];

  constructor(text: string, kind: ExitRequest['kind'] = 'help', command: readonly string[] = []) {
    super(text);
    this.kind = kind;
    this.command = command;
    this.name = 'ExitRequest';
    this.text = text;
  }
}

/** The config class itself has a mistake. The message names class, field and fix. */
export class DefinitionError extends Error {
  constructor(message: string) {
    super(message);
    this.name = 'DefinitionError';
  }
}
