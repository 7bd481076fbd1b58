import type { Draft } from '../../draft/draft.js';
import type { Rank } from '../../entries/rank.js';
import { contentOf, readFile, type Content } from './read.js';

/** Reads those of the call's `files` that have this kind of content. */
export function readListedFiles(
  draft: Draft,
  content: Content,
  rankAt: (position: number) => Rank,
): void {
  for (const [position, given] of (draft.options.files ?? []).entries()) {
    const file = typeof given === 'string' ? { path: given } : given;
    if (contentOf(file) === content) readFile(draft, file, rankAt(position));
  }
}
