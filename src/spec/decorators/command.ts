import type { CommandGuesses } from './guesses.js';
import type { CommandOptions } from './options.js';
import { recorder } from './record.js';

/** Names and describes the command of a class, and sets how its sources are read. */
export const Command: (
  options?: CommandOptions & CommandGuesses,
) => (target: abstract new (...args: never[]) => unknown, context?: ClassDecoratorContext) => void =
  recorder('Command');
