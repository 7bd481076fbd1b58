import type { ConfigClass } from '../../values/shape.js';
import { loadingAsNeeded } from '../commands/unloaded.js';
import { specOf } from './spec-of.js';

/** Loads every lazy command of a program, for synchronous calls and generators, and finds every mistake in it. */
export async function loadCommands(Class: ConfigClass): Promise<void> {
  await loadingAsNeeded(() => specOf(Class));
}
