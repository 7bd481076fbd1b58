import type { Entry } from '../../../base/entries/entry.js';
import type { Lineage } from '../../../draft/notes.js';
import type { Conversion } from '../../convert/context.js';
import type { Slot, Variant } from '../slot.js';
import type { Children } from './children.js';

/** A value inside a deep field, while its sources are laid over each other. */
export interface Part extends Lineage {
  readonly slot: Slot;
  /** What one source gave for all of it: one entry, or the occurrences of a collection. */
  entries: readonly Entry[];
  /** The entries of all the sources that have given it or a part of it, lowest first. */
  readonly history: Entry[];
  /** Its parts by key or index, once it has been opened. */
  children: Children | undefined;
  isList: boolean;
  variant: Variant | undefined;
  /** Its children have changed, so its value must be built from them and not from `entries`. */
  isMerged: boolean;
}

/** A mounted secret, and the part that has taken its place. */
interface LostSecret {
  readonly mounted: Entry;
  readonly replacement: Part;
  readonly by: Entry;
}

/** What merging one field needs. */
export interface Merging {
  readonly context: Conversion;
  readonly lostSecrets: LostSecret[];
  /** Fills in the placeholders of a text, which must be done before it can be split. */
  readonly expand: (entry: Entry, slot: Slot) => Entry;
}

/** The part that one source gives. */
export function newPart(slot: Slot, entries: readonly Entry[]): Part {
  const history = entries.slice(-1);
  return {
    slot,
    entries,
    history,
    children: undefined,
    isList: false,
    variant: undefined,
    isMerged: false,
  };
}
