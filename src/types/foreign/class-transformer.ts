import type * as ClassTransformer from 'class-transformer';
import type { ConfigClass } from '../../base/values/shape.js';

/** The function of a `@Transform`. */
export type TransformFunction = (parameters: object) => unknown;

/** One `@Transform` of a property. */
export interface TransformRecord {
  readonly transformFn: TransformFunction;
  readonly options?: { readonly groups?: readonly string[] };
}

interface Storage {
  findTransformMetadatas(
    Class: ConfigClass,
    property: string,
    direction: number,
  ): TransformRecord[];
  findTypeMetadata(Class: unknown, property: string): unknown;
}

/** The user's copy of class-transformer, and the record of its decorators. */
export interface Transformer {
  readonly api: typeof ClassTransformer;
  readonly storage: Storage;
}

/** The transforms that run when no group is asked for. */
export function transformsOf(records: readonly TransformRecord[]): TransformFunction[] {
  const ungrouped = records.filter(({ options }) => !options?.groups?.length);
  return ungrouped.map(({ transformFn }) => transformFn);
}

let loaded: Transformer | undefined;

/** Loads class-transformer, a peer dependency. Calls `misdefined` if it cannot be used. */
export function loadTransformer(misdefined: (mistake: string) => never): Transformer {
  if (loaded !== undefined) return loaded;
  let transformer: Transformer;
  try {
    // Bundlers tolerate a missing package if its `require` is inside `try`. The storage is required
    // by its path, because class-transformer does not export it.
    const api = require('class-transformer') as Transformer['api'];
    const record = require('class-transformer/cjs/storage') as { defaultMetadataStorage: Storage };
    // Vite 7 puts an empty module in the place of a missing optional peer.
    if (typeof api.Transform !== 'function') throw new Error('The module is empty.');
    transformer = { api, storage: record.defaultMetadataStorage };
  } catch {
    return misdefined('class-transformer could not be loaded; run: npm install class-transformer');
  }
  if (!sharesStorage(transformer)) {
    misdefined(
      'the bundle holds two builds of class-transformer; make the bundler take its CommonJS one (see docs/compilers.md)',
    );
  }
  return (loaded = transformer);
}

function sharesStorage({ api, storage }: Transformer): boolean {
  class Probe {
    readonly value = undefined;
  }
  api.Transform(() => undefined)(Probe.prototype, 'value');
  return (
    storage.findTransformMetadatas(Probe, 'value', api.TransformationType.PLAIN_TO_CLASS).length > 0
  );
}
