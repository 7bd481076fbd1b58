// Logs which config files gave values, for `watch`.

import type { Pair } from '../../../base/entries/raw.js';
import type { Assignment } from '../../../files/formats/dotenv.js';
import { logValues, type FileLog, type FoundSource } from '../../../files/log.js';
import type { KeyLayer } from './layer.js';
import type { FoundFile } from './open.js';

/** Whether a text has nothing but lines that look like comments, in any usual format. */
function hasOnlyComments(text: string): boolean {
  return text.split('\n').every((line) => /^\s*([#;*]|\/[/*]|$)/.test(line));
}

/** Logs a file of keys, unless it is empty. A loader may make keys even of no text. */
export function logKeys(
  log: FileLog,
  { absolute, file, key }: FoundFile,
  text: string,
  pairs: readonly Pair[],
): void {
  const isCleared = pairs.length === 0;
  // TOML and INI have no `{}`, so a comment may say it.
  const isMeant = /^[#;] *\{\}$/.test(text.trim());
  const isEmpty = isCleared ? hasOnlyComments(text) && !isMeant : !/\S/.test(text);
  if (!isEmpty) logValues(log, { absolute, shown: file.path, key, isCleared });
}

/** Logs a `.env` file, unless it is empty. */
export function logVariables(
  log: FileLog,
  { absolute, file }: FoundFile,
  assignments: readonly Assignment[],
): void {
  const variables = assignments.map(({ name }) => name);
  if (variables.length > 0) logValues(log, { absolute, shown: file.path, variables });
}

/** Logs which file the name of a base has led to. */
export function logBase(log: FileLog, naming: KeyLayer, name: string, base: FoundSource): void {
  log.lookups.set(`${naming.absolute}\0${name}`, { isOptional: false, found: [base] });
}
