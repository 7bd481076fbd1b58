import { configAt, type Built } from '../draft/built.js';
import { builtOf } from '../freeze/provenance.js';
import type { Section } from '../plan/plan.js';

/** The bind that made a config, and the config's section in it. */
export function provenanceOf(callee: string, config: unknown): { built: Built; section: Section } {
  const built = builtOf(config);
  for (const section of built?.draft.plan.sections.values() ?? []) {
    if (built !== undefined && configAt(built, section.path) === config) return { built, section };
  }
  throw new TypeError(
    `${callee} takes a config that bind or its kin returned, not a copy or a new instance`,
  );
}
