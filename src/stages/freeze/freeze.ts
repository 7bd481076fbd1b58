import { configAt, type Built } from '../../draft/built.js';
import type { Section } from '../../spec/plan/plan.js';
import type { Properties } from '../../base/values/shape.js';
import { builtOf, stamp } from './provenance.js';
import { maskSecrets, showWaived } from './mask-secrets.js';

function freezeSection(built: Built, section: Section, config: object | undefined): void {
  if (config === undefined) return;
  const { draft } = built;
  if (section.hasSecret || draft.hasConcealed) maskSecrets(config as Properties, section, draft);
  if (draft.options.missing !== undefined) showWaived(config as Properties, section, draft);
  Object.freeze(stamp(config, built));
}

/** Whether the instances are frozen already, as they are before the user's code sees them. */
export function isFrozen(built: Built): boolean {
  return builtOf(built.config) !== undefined;
}

/**
 * Freezes the instances, and stores in each the bind that made it. Their values are frozen already.
 */
export function freeze(built: Built): void {
  if (isFrozen(built)) return;
  const { root, sections } = built.draft.plan;
  if (sections.size === 1) return freezeSection(built, root, built.config);
  for (const section of sections.values())
    freezeSection(built, section, configAt(built, section.path));
}
