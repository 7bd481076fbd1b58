import type { Rank } from '../../../base/entries/rank.js';
import type { Draft } from '../../../draft/draft.js';

/** Gives the rank of one layer of a source, such as the file at this position. */
export type Ranking = (source: Source, position?: number) => Rank;

/** A kind of place that values come from, beside the main input of a call. */
export interface Source {
  /** The values of the other sources say where it looks, so it is read after them. */
  readonly isLate: boolean;
  /** Whether a bind has anything to read here. It loads no code. */
  applies(draft: Draft): boolean;
  /** Adds its entries to the draft. */
  read(draft: Draft, rankOf: Ranking): void;
}
