// The children of a part. A file may give a million keys, so a value that needs no merging gets no
// part of its own: one is made from the file's data whenever it is asked for.

import { childEntry, type Entry } from '../../../base/entries/entry.js';
import { isParsed, type Members, type Parsed } from '../../../base/entries/parsed.js';
import type { ByKey } from '../../../draft/notes.js';
import type { Slot } from '../slot.js';
import { KeyIndex } from './key-index.js';
import { MapView } from './map-view.js';
import type { Part } from './part.js';

/** The objects that have given a key, from the highest down. All keys with the same objects share one. */
class Givers {
  #above: Givers | undefined;

  constructor(
    readonly object: Entry,
    readonly slot: Slot,
    readonly below?: Givers,
  ) {}

  get members(): Members {
    return (this.object.raw as Parsed).value as Members;
  }

  rawAt(key: string): Parsed {
    return this.members.get(key) as Parsed;
  }

  /** These with one more on top. Objects are laid over one at a time, so only the latest result is kept. */
  under({ object, slot }: Givers): Givers {
    if (this.#above?.object !== object) this.#above = new Givers(object, slot, this);
    return this.#above;
  }
}

function partOf(key: string, stored: Part | Givers): Part {
  if (!(stored instanceof Givers)) return stored;
  const history: Entry[] = [];
  for (let each: Givers | undefined = stored; each !== undefined; each = each.below)
    history.push(childEntry(each.object, key, each.rawAt(key)));
  history.reverse();
  return {
    slot: stored.slot,
    entries: history.slice(-1),
    history,
    children: undefined,
    isList: false,
    variant: undefined,
    isMerged: false,
  };
}

/** Whether a value simply replaces a lower one: it is no `null`, has no parts, and is no text that may turn out to have some. */
function isPlainScalar(raw: unknown): boolean {
  if (!isParsed(raw) || typeof raw.value === 'object') return false;
  return typeof raw.value !== 'string' || !/^\s*[[{]|\$\{/.test(raw.value);
}

/** The parts inside a part, by key or index. A change to one counts only once it is `set` again. */
export class Children implements ByKey<Part> {
  private readonly index = new KeyIndex<Part | Givers>();
  /** The one object that has given all of them, as long as none has been set. */
  private only: Givers | undefined;

  /** The members of a parsed object, as values of a slot. */
  static of(object: Entry, slot: Slot): Children {
    const children = new Children();
    children.only = new Givers(object, slot);
    children.index.setAll(children.only.members, children.only, (_key, old) => old);
    return children;
  }

  get size(): number {
    return this.index.size;
  }

  has(key: string): boolean {
    return this.index.get(key) !== undefined;
  }

  get(key: string): Part | undefined {
    const stored = this.index.get(key);
    return stored && partOf(key, stored);
  }

  set(key: string, part: Part): void {
    this.only = undefined;
    this.index.set(key, part);
  }

  *keys(): Generator<string> {
    for (const [key] of this.index) yield key;
  }

  *[Symbol.iterator](): Generator<[string, Part]> {
    for (const [key, stored] of this.index) yield [key, partOf(key, stored)];
  }

  /** Takes over the children of a higher part. `layOver` gives the result for a key that both have, unless both are plain scalars. */
  takeOver(higher: Children, layOver: (lower: Part, higher: Part) => Part): void {
    const join = (key: string, below: Part | Givers, above: Part | Givers): Part | Givers => {
      if (isPlainAt(key, below) && isPlainAt(key, above) && above.below === undefined)
        return below.under(above);
      return layOver(partOf(key, below), partOf(key, above));
    };
    const { only } = higher;
    this.only = undefined;
    if (only !== undefined)
      return this.index.setAll(only.members, only, (key, below) => join(key, below, only));
    for (const [key, above] of higher.index) {
      const below = this.index.get(key);
      this.index.set(key, below === undefined ? above : join(key, below, above));
    }
  }

  /** The children that have a part of their own. Nothing has been merged into any other. */
  *ownParts(): Generator<[string, Part]> {
    for (const [key, stored] of this.index) if (!(stored instanceof Givers)) yield [key, stored];
  }

  /** The entry of each child: the one in `merged`, or else the highest that it was given. */
  entriesWith(merged: ReadonlyMap<string, Entry>): Map<string, Entry> {
    return new MapView(this.index, (key, stored) => {
      if (stored instanceof Givers) return childEntry(stored.object, key, stored.rawAt(key));
      return merged.get(key) ?? (stored.entries[0] as Entry);
    });
  }
}

function isPlainAt(key: string, stored: Part | Givers): stored is Givers {
  return stored instanceof Givers && isPlainScalar(stored.rawAt(key));
}
