import { provenanceOf } from './provenance.js';
import type { ValueSource } from '../errors/issue.js';
import { isInside, pathFrom } from '../spec/spec.js';
import { didYouMean } from '../text/english.js';
import { dotted } from '../text/names.js';
import { suggest } from '../text/quoting/suggest.js';
import { publicSource } from '../entries/entry.js';

/** Where the field at a dotted path got its value. For a list, that is where it got its last item. */
export function sourceOf(config: object, path: string): ValueSource {
  const { built, section } = provenanceOf('sourceOf', config);
  const { draft } = built;
  const field = draft.plan.byPath.get(dotted(section.path, path));
  if (field === undefined) {
    const paths = draft.plan.fields
      .filter((known) => isInside(known, section.path))
      .map((known) => pathFrom(section.path, known));
    throw new TypeError(
      `sourceOf: ${section.class.name} has no field "${path}"${didYouMean(suggest(path, paths))}`,
    );
  }
  const entry = draft.entries[field.index] ?? draft.givenEntry(field);
  return entry === undefined ? { kind: 'default' } : publicSource(entry);
}
