import type * as Fs from 'node:fs';
import type * as Path from 'node:path';
import type * as Util from 'node:util';

// Unlike `require`, `getBuiltinModule` also works once a user has bundled us into an ES module.
export const fs = (): typeof Fs => process.getBuiltinModule('node:fs');
export const nodePath = (): typeof Path => process.getBuiltinModule('node:path');
export const util = (): typeof Util => process.getBuiltinModule('node:util');

/** The process's working directory, unless that has been deleted. */
export function workingDirectory(): string | undefined {
  try {
    return process.cwd();
  } catch {
    return undefined;
  }
}
