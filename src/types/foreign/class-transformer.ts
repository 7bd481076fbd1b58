import type * as ClassTransformer from 'class-transformer';
import type { ConfigClass } from '../../base/values/shape.js';
import { requireClassTransformer } from './require-class-transformer.js';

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
  const transformer = requireClassTransformer() as Transformer | undefined;
  if (transformer === undefined)
    return misdefined('class-transformer could not be loaded; run: npm install class-transformer');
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
