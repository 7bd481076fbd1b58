import { DefinitionError } from '../base/errors/errors.js';

/** Throws the `DefinitionError` for a mistake at `Class` or `Class.field`. */
export function throwMistake(at: string, mistake: string): never {
  throw new DefinitionError(
    `${at === '' || at.startsWith('.') ? '(unnamed class)' : ''}${at}: ${mistake}`,
  );
}
