import type { Draft } from './draft.js';

/** What converting makes of a draft: instances of the user's classes, with a value in every field. */
export interface Built {
  readonly draft: Draft;
  /** The root instance. */
  readonly config: object;
  /** By field index: the converted value, or the instance that a section field holds. */
  readonly values: readonly unknown[];
}

/** The instance at a path; `undefined` for an optional section that is absent or unset. */
export function configAt({ draft, config, values }: Built, path: string): object | undefined {
  if (path === '') return config;
  return (values[draft.plan.fieldAt(path).index] as object | null) ?? undefined;
}
