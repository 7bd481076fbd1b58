import type { ConfigClass } from '../../base/values/shape.js';
import { loadingAsNeeded } from './unloaded.js';
import { specOf } from './spec-of.js';

/** Loads every lazy command of a program, for synchronous calls and generators, and finds every mistake in it. */
export async function loadCommands(Class: ConfigClass): Promise<void> {
  await loadingAsNeeded(() => specOf(Class));
}
