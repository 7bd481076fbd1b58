import type { Draft } from '../../../draft/draft.js';
import type { Rank } from '../../../base/entries/rank.js';
import { contentOf, readFiles, type FileContent } from './read.js';

/** Reads those of the call's `files` that have this kind of content. */
export function readListedFiles(
  draft: Draft,
  content: FileContent,
  rankAt: (position: number) => Rank,
): void {
  const files = (draft.options.files ?? []).map((given, position) => ({
    ...(typeof given === 'string' ? { path: given } : given),
    rank: rankAt(position),
  }));
  readFiles(
    draft,
    files.filter((file) => contentOf(file) === content),
  );
}
