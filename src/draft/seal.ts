import type { Properties } from '../values/shape.js';
import type { Draft } from './draft.js';
import { maskSecrets } from './mask-secrets.js';
import type { Section } from './plan.js';
import { stamp } from './provenance.js';

/** Lets the rules tell when a user's function has looked at a field that has no valid value. */
function watchFailed(draft: Draft, config: object, section: Section): void {
  for (const field of section.fields) {
    if (!draft.failed?.has(field)) continue;
    const get = (): undefined => void (draft.readFailed = true);
    Object.defineProperty(config, field.name, { get });
  }
}

function sealSection(draft: Draft, section: Section, config: object | undefined): void {
  if (config === undefined) return;
  if (section.hasSecret) maskSecrets(config as Properties, section);
  if (draft.failed !== undefined) watchFailed(draft, config, section);
  Object.freeze(stamp(config, draft));
}

/** Freezes the instances of a draft, whose values are frozen already, and ties them to their origins. */
export function seal(draft: Draft): object {
  if (!draft.isSealed) {
    draft.isSealed = true;
    const { root, sections } = draft.plan;
    if (sections.size === 1) sealSection(draft, root, draft.config);
    else
      for (const section of sections.values())
        sealSection(draft, section, draft.configAt(section.path));
  }
  return draft.config!;
}
