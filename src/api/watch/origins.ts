// A reload that changes no value keeps the config. Its values may come from other places now, and `sourceOf` must say so.

import { itemsOf } from '../../base/entries/raw.js';
import { isObject, isPlainRecord } from '../../base/values/shape.js';
import { configAt, type Built } from '../../draft/built.js';
import { builtOf, restamp } from '../../stages/freeze/provenance.js';
import { hasKind } from '../../types/type.js';

/** Gives each record in `kept` the origins of the record at the same place in `fresh`, which is equal to it. */
function renewRecords(fresh: unknown, kept: unknown): void {
  if (!isObject(fresh) || !isObject(kept) || fresh === kept) return;
  const [freshBuilt, keptBuilt] = [builtOf(fresh), builtOf(kept)];
  if (freshBuilt !== undefined && keptBuilt !== undefined)
    return void withOriginsOf(freshBuilt, keptBuilt);
  const partsIn = (value: object): readonly unknown[] =>
    itemsOf(value) ?? (isPlainRecord(value) ? Object.values(value) : []);
  const keptParts = partsIn(kept);
  for (const [at, part] of partsIn(fresh).entries()) renewRecords(part, keptParts[at]);
}

/** Ties the instances of `kept` to the draft of `fresh`, a later bind with the same values. */
export function withOriginsOf(fresh: Built, kept: Built): Built {
  const { plan } = fresh.draft;
  if (plan !== kept.draft.plan) return kept;
  const built: Built = { draft: fresh.draft, config: kept.config, values: kept.values };
  for (const path of plan.sections.keys()) {
    const config = configAt(built, path);
    if (config !== undefined) restamp(config, built);
  }
  for (const field of plan.fields) {
    const holdsRecords = hasKind(field.type, 'object');
    if (holdsRecords) renewRecords(fresh.values[field.index], kept.values[field.index]);
  }
  return built;
}
