/**
 * The precedence of one set of values, such as those of one file. All its entries share one
 * `Rank` object, so ranks can be compared with `===`.
 */
export interface Rank {
  /** The place of its kind of source, in the order of precedence. */
  readonly tier: number;
  /** Its place among the sources of that kind. */
  readonly position: number;
  /** For a profile of a file: its place among the chosen ones, from 1. The rest of the file has 0. */
  readonly profile: number;
  /** It holds the values that those of the same place imply, and stands just below them. */
  readonly isImplied: boolean;
  /** How many old names its values were given under. They stand just below those of the present names. */
  readonly age: number;
}

/** The rank of one among the sources of a kind. */
export function rankAt(tier: number, position = 0): Rank {
  return { tier, position, profile: 0, isImplied: false, age: 0 };
}

/** Initial values, below every source. */
export const DEFAULT_RANK: Rank = rankAt(-1);

/** The `defaults` of a call. */
export const CALL_DEFAULTS_RANK: Rank = rankAt(-1, 1);

/** The answers to prompts, between the defaults and the lowest source. */
export const PROMPT_RANK: Rank = rankAt(-1, 2);

/** The command line or the object of a call, above every source. */
export const CALL_RANK: Rank = rankAt(Number.MAX_SAFE_INTEGER);

/** Orders ranks from the lowest to the highest. */
export function compareRanks(a: Rank, b: Rank): number {
  return (
    a.tier - b.tier ||
    a.position - b.position ||
    a.profile - b.profile ||
    Number(b.isImplied) - Number(a.isImplied) ||
    b.age - a.age
  );
}

const impliedRanks = new WeakMap<Rank, Rank>();

/** The rank of the values that those of another rank imply. */
export function impliedRankOf(rank: Rank): Rank {
  const implied = impliedRanks.get(rank) ?? { ...rank, isImplied: true };
  impliedRanks.set(rank, implied);
  return implied;
}
