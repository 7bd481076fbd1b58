import { Fault } from './fault.js';

export const MAX_WORDS = 1_000_000;
export const MAX_FILE_BYTES = 4 * 1024 * 1024;
export const MAX_FOLDER_ENTRIES = 10_000;
export const MAX_CONFIG_FILES = 1000;
export const MAX_DEPTH = 64;
export const MAX_ISSUES = 100;

/** Throws a `Fault` if a list or an object that lies inside `depth` others is nested too deeply. */
export function checkDepth(depth: number, line = 0): void {
  if (depth < MAX_DEPTH) return;
  throw new Fault('limit', `it is nested more than ${MAX_DEPTH} levels deep`, line);
}
