import type { Built } from '../../draft/built.js';
import { publicSource } from '../../base/entries/entry.js';
import type { ValueSource } from '../../base/errors/issue.js';
import { isInside, pathFrom } from '../../spec/queries.js';
import { didYouMean } from '../../base/text/english.js';
import { dotted } from '../../base/text/names.js';
import { suggest } from '../../base/text/suggest.js';
import { historyOf, leafAt, wholeLeafOf, type Leaf } from './leaves.js';
import { provenanceOf } from '../../stages/freeze/provenance.js';

/** The part of a deep field, or the whole of one that was merged, at a path from the root. */
function deepLeafAt(built: Built, path: string): Leaf | undefined {
  for (const field of built.draft.plan.deep) {
    const whole = wholeLeafOf(built, field);
    if (path === field.path) return whole.lineage && whole;
    if (path.startsWith(`${field.path}.`)) return leafAt(whole, path.slice(field.path.length + 1));
  }
  return undefined;
}

/** Where the value at a dotted path came from. For a list, that is where it got its last item. */
export function sourceOf(config: object, path: string): ValueSource {
  const { built, section } = provenanceOf('sourceOf', config);
  const { draft } = built;
  const field = draft.plan.byPath.get(dotted(section.path, path));
  const leaf = deepLeafAt(built, dotted(section.path, path));
  if (field === undefined && leaf === undefined) {
    const paths = draft.plan.fields
      .filter((known) => isInside(known, section.path))
      .map((known) => pathFrom(section.path, known));
    throw new TypeError(
      `sourceOf: ${section.class.name} has no field "${path}"${didYouMean(suggest(path, paths))}`,
    );
  }
  const entry = leaf
    ? historyOf(leaf)[0]
    : field && (draft.entryOf(field) ?? draft.givenEntry(field));
  return entry === undefined ? { kind: 'default' } : publicSource(entry);
}
