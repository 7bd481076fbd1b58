// Finds what a name stands for, whichever source it comes from. Each kind of source has a `Spelling`,
// which says how names are compared there. The search itself is the same for all.

import type { FieldSpec, SubcommandHead } from '../spec.js';

/** What a name can stand for. */
export type Target = FieldSpec | SubcommandHead;

/** Whether a target is a subcommand, as opposed to a field. */
export function isCommand(target: Target): target is SubcommandHead {
  return 'spec' in target;
}

/** One name of a target. Of two targets with the same name, the one with the lower `depth` gets it. */
export interface TargetName {
  readonly text: string;
  readonly target: Target;
  readonly depth: number;
  /** It is an old name, or lies under one. */
  readonly isFormer?: boolean;
}

/** How one kind of source compares names. */
export interface Spelling {
  /** The form in which names are compared when none matches exactly. */
  readonly looseForm: (name: string) => string;
  /**
   * If set, `depth` breaks a tie only between exact matches. Two loose matches are then ambiguous.
   */
  readonly looseTiesAreAmbiguous?: boolean;
  /** The texts at which the name of a deep field may end, and that of a place inside it begin. */
  readonly dividers: readonly string[];
}

/** What a name stands for. */
export interface NameMatch {
  /** One target; none for an unknown name; several for an ambiguous one. */
  readonly targets: readonly Target[];
  /** For a name that reaches inside a deep field: the part after the field's own name. */
  readonly inside?: string;
  readonly isFormer?: boolean;
}

/** Names in one spelling. */
export interface NameTable {
  readonly spelling: Spelling;
  readonly exact: ReadonlyMap<string, NameMatch>;
  readonly loose: ReadonlyMap<string, NameMatch>;
}

interface Claim {
  readonly targets: Target[];
  readonly depth: number;
  isFormer: boolean;
}

function claim(
  claims: Map<string, Claim>,
  { text, target, depth, isFormer = false }: TargetName,
): void {
  const earlier = claims.get(text);
  if (earlier === undefined || depth < earlier.depth) {
    claims.set(text, { targets: [target], depth, isFormer });
  } else if (depth === earlier.depth) {
    if (!earlier.targets.includes(target)) earlier.targets.push(target);
    earlier.isFormer &&= isFormer;
  }
}

/** The table of some names. */
export function nameTableOf(spelling: Spelling, names: readonly TargetName[]): NameTable {
  const [exact, loose] = [new Map<string, Claim>(), new Map<string, Claim>()];
  for (const name of names) {
    claim(exact, name);
    const depth = spelling.looseTiesAreAmbiguous ? 0 : name.depth;
    claim(loose, { ...name, text: spelling.looseForm(name.text), depth });
  }
  return { spelling, exact, loose };
}

const NOWHERE: NameMatch = { targets: [] };

/**
 * Only this many characters of a name are searched for the name of a deep field. The bound keeps
 * the search linear for a very long name.
 */
const LONGEST_NAME = 1000;

function wholeMatch({ spelling, exact, loose }: NameTable, name: string): NameMatch | undefined {
  return exact.get(name) ?? loose.get(spelling.looseForm(name));
}

/**
 * Finds what a name stands for. If the whole name matches nothing, it finds the deep field with the
 * longest name that this one starts with.
 */
export function findByName(table: NameTable, name: string): NameMatch {
  const whole = wholeMatch(table, name);
  if (whole !== undefined) return whole;
  const dividerAt = (at: number): string =>
    table.spelling.dividers.find((divider) => name.startsWith(divider, at)) ?? '';
  for (let end = Math.min(name.length - 1, LONGEST_NAME); end > 0; end--) {
    if (dividerAt(end) === '') continue;
    const { targets, isFormer } = wholeMatch(table, name.slice(0, end)) ?? NOWHERE;
    const deep = targets.find((target) => !isCommand(target) && target.deep);
    if (deep === undefined) continue;
    let start = end;
    while (dividerAt(start) !== '') start += dividerAt(start).length;
    if (start < name.length) return { targets: [deep], inside: name.slice(start), isFormer };
  }
  return NOWHERE;
}

/** The field that a place is in, if it is in exactly one. */
export function fieldOfMatch({ targets: [target, rival] }: NameMatch): FieldSpec | undefined {
  return target === undefined || rival !== undefined || isCommand(target) ? undefined : target;
}
