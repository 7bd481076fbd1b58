// The children of a part. A file may give a million keys, so a value that needs no merging gets no
// part of its own: one is made from the file's data whenever it is asked for.

import { childEntry, type Entry } from '../../../base/entries/entry.js';
import { isParsed, type Members, type Parsed } from '../../../base/entries/parsed.js';
import type { Slot } from '../slot.js';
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

  rawAt(key: string): Parsed {
    return ((this.object.raw as Parsed).value as Members).get(key) as Parsed;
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
export class Children extends MapView<Part | Givers, Part> {
  constructor() {
    super(new Map(), partOf);
  }

  override set(key: string, part: Part): this {
    this.stored.set(key, part);
    return this;
  }

  /** Returns a function that adds a key of a parsed object, with no part of its own. */
  adderOf(object: Entry, slot: Slot): (key: string) => void {
    const givers = new Givers(object, slot);
    return (key) => void this.stored.set(key, givers);
  }

  /** Takes over the children of a higher part. `layOver` gives the result for a key that both have, unless both are plain scalars. */
  takeOver(higher: Children, layOver: (lower: Part, higher: Part) => Part): void {
    for (const [key, above] of higher.stored) {
      const below = this.stored.get(key);
      if (below === undefined) this.stored.set(key, above);
      else if (isPlainAt(key, below) && isPlainAt(key, above) && above.below === undefined)
        this.stored.set(key, below.under(above));
      else this.stored.set(key, layOver(partOf(key, below), partOf(key, above)));
    }
  }

  /** The children that have a part of their own. Nothing has been merged into any other. */
  *ownParts(): Generator<[string, Part]> {
    for (const [key, stored] of this.stored) if (!(stored instanceof Givers)) yield [key, stored];
  }

  /** The entry of each child: the one in `merged`, or else the highest that it was given. */
  entriesWith(merged: ReadonlyMap<string, Entry>): Map<string, Entry> {
    return new MapView(this.stored, (key, stored) => {
      if (stored instanceof Givers) return childEntry(stored.object, key, stored.rawAt(key));
      return merged.get(key) ?? (stored.entries[0] as Entry);
    });
  }
}

function isPlainAt(key: string, stored: Part | Givers): stored is Givers {
  return stored instanceof Givers && isPlainScalar(stored.rawAt(key));
}
