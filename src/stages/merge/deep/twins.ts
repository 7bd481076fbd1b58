// Warns of what seems to override a value in a deep field, and does not: a key that spells the same
// place in another way, or a value that a name reaching inside it outranks.

import { byPosition, byPrecedence } from '../../../base/entries/chain.js';
import type { Entry } from '../../../base/entries/entry.js';
import { isCommandLine, isDefault } from '../../../base/entries/origin.js';
import { compareRanks } from '../../../base/entries/rank.js';
import { isAbsent, itemsOf } from '../../../base/entries/raw.js';
import { partsOf } from '../../../types/parts.js';
import { shapeOf } from '../slot.js';
import { Children } from './children.js';
import { newPart, type Merging, type Part } from './part.js';

/** A value, and the keys that lead to it from the map or object that is searched. */
interface Found {
  readonly part: Part;
  readonly keys: readonly string[];
  readonly isInList: boolean;
}

/** A longer key is data, and no path. */
const LONGEST_PATH = 200;

/** What keys share that differ only in letter case, or in how their words are joined. */
function twinForm(key: string): string {
  return key.replace(/(?<=\p{L})[-_](?=\p{L})/gu, '').toLowerCase();
}

/** Whether some source has given both parts, and so means them to be two. */
function shareASource(a: Part, b: Part): boolean {
  const ranks = new Set(a.history.map(({ origin }) => origin.rank));
  return b.history.some(({ origin }) => ranks.has(origin.rank));
}

class TwinSearch {
  /** By raw value: the children of the free data that merging had no need to split. */
  private readonly unsplit = new Map<unknown, Children>();

  constructor(private readonly merging: Merging) {}

  /** Looks for twins wherever several sources have met in a part. */
  visit(part: Part, path: readonly string[]): void {
    if (!part.isMerged || part.children === undefined) return;
    if (!part.isList && part.variant === undefined) this.compareKeys(part, path);
    for (const [key, child] of part.children.ownParts())
      if (child.isMerged) this.visit(child, [...path, key]);
  }

  private compareKeys(holder: Part, path: readonly string[]): void {
    const children = this.childrenOf(holder);
    const found = (key: string): Found => ({
      part: children.get(key) as Part,
      keys: [key],
      isInList: false,
    });
    /** Only the keys that are not their own form, which most are. */
    const firstByForm = new Map<string, string>();
    for (const key of children.keys()) {
      const form = twinForm(key);
      const alike = form !== key && children.has(form) ? form : firstByForm.get(form);
      const isRespelled = form !== key && alike !== undefined;
      if (form !== key && alike === undefined) firstByForm.set(form, key);
      const twin = isRespelled ? found(alike) : this.findAsPath(holder, key);
      if (twin !== undefined) this.warn(holder, path, twin, found(key));
    }
  }

  /** The other value that a key such as `image.tag` or `hosts[0]` leads to, if it is read as a path. */
  private findAsPath(holder: Part, key: string): Found | undefined {
    if (key.length > LONGEST_PATH || !/[.[]/.test(key)) return undefined;
    const names = key.replace(/\[(\d+)\]/g, '.$1').split('.');
    return this.find({ part: holder, keys: [], isInList: false }, names, key);
  }

  private find(from: Found, names: readonly string[], own: string): Found | undefined {
    if (names.length === 0) return from;
    const children = this.childrenOf(from.part);
    const isList = from.part.isList || itemsOf(from.part.entries.at(-1)?.raw) !== undefined;
    const isInList = from.isInList || isList;
    // The next free index would add to the list.
    if (isList && names[0] === String(children.size))
      return { part: from.part, keys: [...from.keys, ...names], isInList };
    for (let count = 1; count <= names.length; count++) {
      const key = names.slice(0, count).join('.');
      const part = children.get(key);
      if (part === undefined || key === own) continue;
      const keys = [...from.keys, key];
      const found = this.find({ part, keys, isInList }, names.slice(count), own);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  private childrenOf(part: Part): Children {
    const last = part.entries.at(-1);
    const known = part.children ?? this.unsplit.get(last?.raw);
    if (known !== undefined) return known;
    const children = new Children();
    for (const [key, entry] of (last && partsOf(last)) ?? [])
      children.set(key, newPart(part.slot, [entry]));
    this.unsplit.set(last?.raw, children);
    return children;
  }

  private warn(holder: Part, path: readonly string[], a: Found, b: Found): void {
    const { draft, field } = this.merging.context;
    const [ofA, ofB] = [a.part.history[0], b.part.history[0]];
    if (ofA === undefined || ofB === undefined || shareASource(a.part, b.part)) return;
    const [lower, lowest, entry] = byPrecedence(ofA, ofB) < 0 ? [a, ofA, ofB] : [b, ofB, ofA];
    // The field that holds a record has compared the sources, but not with the record's own defaults.
    if (draft.outer !== undefined && !isDefault(lowest.origin)) return;
    const { keys, isInList } = lower;
    const isInMap = shapeOf(holder.slot).kind === 'map';
    draft.warn({ kind: 'twin-key', field, entry, path, keys, isInMap, isInList });
  }
}

/** Warns of each key that a source has added beside another spelling of it from a lower source. */
export function warnOfTwins(merging: Merging, merged: Part): void {
  new TwinSearch(merging).visit(merged, []);
}

/**
 * Warns if `whole` is about to lose to a `part` from the same source, only because the name of that
 * reaches deeper. A word that loses to a later word is overridden as usual.
 */
export function warnIfOutranked({ context }: Merging, whole: Entry | undefined, part: Entry): void {
  if (whole === undefined || isAbsent(whole.raw)) return;
  if (compareRanks(whole.origin.rank, part.origin.rank) !== 0) return;
  if (isCommandLine(whole.origin) && byPosition(whole, part) <= 0) return;
  const { draft, field } = context;
  if (!draft.hasFailed(field)) draft.warn({ kind: 'outranked-by-part', field, entry: whole, part });
}
