// Node's own modules, which a Worker or a browser may lack. Unlike `require`, `getBuiltinModule` also
// works once a user has bundled us into an ES module, and no bundler tries to follow it.

import type * as AsyncHooks from 'node:async_hooks';
import type * as Fs from 'node:fs';
import type * as Path from 'node:path';
import type * as Util from 'node:util';

/** The process, if the runtime has one. */
export function currentProcess(): Partial<NodeJS.Process> | undefined {
  return globalThis.process;
}

function builtIn(name: string): object | undefined {
  return currentProcess()?.getBuiltinModule?.(name);
}

/** Whether `fs` and `nodePath` may be called. */
export function hasDisk(): boolean {
  return builtIn('node:fs') !== undefined && builtIn('node:path') !== undefined;
}

export const fs = (): typeof Fs => builtIn('node:fs') as typeof Fs;
export const nodePath = (): typeof Path => builtIn('node:path') as typeof Path;
export const util = (): typeof Util | undefined => builtIn('node:util') as typeof Util;
export const asyncHooks = (): typeof AsyncHooks | undefined =>
  builtIn('node:async_hooks') as typeof AsyncHooks;

/** The process's working directory, unless that has been deleted. */
export function workingDirectory(): string | undefined {
  try {
    return currentProcess()?.cwd?.();
  } catch {
    return undefined;
  }
}

/**
 * Returns the advice in a permission error of Deno, without the name of the file or variable.
 * Returns `undefined` for any other error.
 */
export function permissionAdvice(error: unknown): string | undefined {
  const { name, message = '' } = Object(error) as Partial<Error>;
  if (name !== 'NotCapable') return undefined;
  return message.replace(/ to .*"/s, '').replace(/^Requires/, 'it requires');
}

/** Lets the process end while a timer runs. Outside Node, a timer may be a plain number. */
export function unref<Timer>(timer: Timer): Timer {
  (timer as { unref?: () => void }).unref?.();
  return timer;
}
