// An ES module cannot load a package on first need, so this file stays CommonJS in every build.

import type * as ClassTransformer from 'class-transformer';

/** Loads class-transformer and the record of its decorators. Returns nothing if it is not installed. */
export function requireClassTransformer():
  { api: typeof ClassTransformer; storage: unknown } | undefined {
  try {
    // Bundlers tolerate a missing package if its `require` is inside `try`. The storage is required
    // by its path, because class-transformer does not export it.
    const api = require('class-transformer') as typeof ClassTransformer;
    const record = require('class-transformer/cjs/storage') as { defaultMetadataStorage: unknown };
    // Vite 7 puts an empty module in the place of a missing optional peer.
    if (typeof api.Transform !== 'function') return undefined;
    return { api, storage: record.defaultMetadataStorage };
  } catch {
    return undefined;
  }
}
