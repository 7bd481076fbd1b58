// Compares what the sources gave with what they give. A file that is saved in two steps must not take
// its values with it in between, nor a folder that is being replaced, nor a store that is being refilled.

import { rootEntry } from '../../base/entries/entry.js';
import { DEFAULT_RANK } from '../../base/entries/rank.js';
import { nodePath } from '../../base/runtime/builtin.js';
import type { Draft } from '../../draft/draft.js';
import { sourceKey } from '../../files/log.js';
import type { FileLog, FoundSource, Lookup, ValueFile } from '../../files/log.js';
import { losesSecret } from './secrets.js';

/** What has become of a file that gave values, and gives none now. */
type Fate =
  /** The sources name another file now, or an earlier one of `first` has values. */
  | { readonly kind: 'replaced' }
  /** It was one of the matches of a `*`, which may come and go. */
  | { readonly kind: 'unmatched' }
  | { readonly kind: 'gone' | 'emptied'; readonly isOptional: boolean }
  /** An empty file is found before it. */
  | { readonly kind: 'hidden'; readonly by: string };

/** A lookup that had found a file, as it has gone this time. */
interface Repeated extends Lookup {
  readonly wasMatch: boolean;
}

/** The files of two binds. */
class Comparison {
  /** By `sourceKey`. */
  private readonly repeated = new Map<string, Repeated[]>();

  constructor(
    before: FileLog,
    private readonly now: FileLog,
  ) {
    for (const [asked, { found }] of before.lookups) {
      const lookup = now.lookups.get(asked);
      if (lookup === undefined) continue;
      for (const file of found) {
        const repeated = { ...lookup, wasMatch: file.isMatch === true };
        this.repeated.set(sourceKey(file), [...this.lookupsOf(file), repeated]);
      }
    }
  }

  /** A mounted folder counts while anything is in it, as its single values may be removed. */
  givesValues(file: FoundSource): boolean {
    if (file.readAs !== undefined)
      return this.givesValues({ absolute: file.readAs, shown: file.shown });
    const seen = this.now.seen.get(file.absolute);
    return (
      this.now.gaveValues.has(sourceKey(file)) || Boolean(seen?.isFolder && seen.bytes?.length)
    );
  }

  fateOf(file: ValueFile): Fate {
    const { seen, gaveValues } = this.now;
    const lookups = this.lookupsOf(file);
    const stillGives = ({ found }: Lookup): boolean => found.some((each) => this.givesValues(each));
    const isOptional =
      lookups.length > 0 && lookups.every((each) => each.isOptional || stillGives(each));
    if (seen.get(file.absolute)?.bytes !== undefined) {
      const isOtherSection = (other: ValueFile): boolean => other.absolute === file.absolute;
      const hasMoved = lookups.every(stillGives) && [...gaveValues.values()].some(isOtherSection);
      return hasMoved ? { kind: 'replaced' } : { kind: 'emptied', isOptional };
    }
    if (this.isAmongMatches(file)) return { kind: 'unmatched' };
    if (this.isMissed(file)) return { kind: 'gone', isOptional };
    const [hiding] = lookups.flatMap((each) => (stillGives(each) ? [] : each.found));
    return hiding === undefined ? { kind: 'replaced' } : { kind: 'hidden', by: hiding.shown };
  }

  /** Whether the bind has looked for a file that it has not read: at its path, or among the names in its folder. */
  private isMissed(file: ValueFile): boolean {
    const { seen } = this.now;
    const lookups = this.lookupsOf(file);
    if (file.mountedIn !== undefined) return seen.has(file.mountedIn);
    if (lookups.some(({ wasMatch }) => wasMatch))
      return seen.has(nodePath().dirname(file.absolute));
    // A base is there and is not read, if it is a link to a file that has been read already.
    const isLink = ({ found }: Lookup): boolean => found.some(({ readAs }) => readAs !== undefined);
    const isSkipped = lookups.every(isLink) && Boolean(seen.get(file.absolute)?.outline);
    return seen.has(file.absolute) && !isSkipped;
  }

  private lookupsOf(file: FoundSource): readonly Repeated[] {
    return this.repeated.get(sourceKey(file)) ?? [];
  }

  /** Whether a `*` had matched a file, and matches others in the same folder that give values. */
  private isAmongMatches(file: ValueFile): boolean {
    const folder = nodePath().dirname(file.absolute);
    const isSibling = (other: FoundSource): boolean =>
      other.isMatch === true &&
      nodePath().dirname(other.absolute) === folder &&
      this.givesValues(other);
    const lookups = this.lookupsOf(file);
    return (
      lookups.length > 0 && lookups.every((each) => each.wasMatch && each.found.some(isSibling))
    );
  }
}

function refuseFile(draft: Draft, { shown }: ValueFile, fate: Fate, gaveSecret: boolean): void {
  draft.refuse({
    kind: 'vanished-file',
    entry: rootEntry(undefined, { kind: 'file', rank: DEFAULT_RANK, file: { path: shown } }),
    path: shown,
    isGone: fate.kind !== 'emptied',
    gaveSecret,
    hiddenBy: fate.kind === 'hidden' ? fate.by : undefined,
  });
}

function refuseLostFiles(good: Draft, draft: Draft, allowRemoval: boolean): void {
  const files = new Comparison(good.session.files, draft.session.files);
  const fates = new Map<ValueFile, Fate>();
  for (const file of good.session.files.gaveValues.values())
    if (!file.isCleared && !files.givesValues(file)) fates.set(file, files.fateOf(file));

  const replaced: ValueFile[] = [];
  const removed: [ValueFile, Fate][] = [];
  const refused: [ValueFile, Fate][] = [];
  const lostFolders = new Set([...fates.keys()].map(({ absolute }) => absolute));
  for (const [file, fate] of fates) {
    // A folder that is gone is one error, and not one more for each secret in it.
    if (file.mountedIn !== undefined && lostFolders.has(file.mountedIn)) continue;
    const mayGo = allowRemoval && 'isOptional' in fate && fate.isOptional;
    if (fate.kind === 'replaced') replaced.push(file);
    else (mayGo || fate.kind === 'unmatched' ? removed : refused).push([file, fate]);
  }
  for (const [file, fate] of refused) refuseFile(draft, file, fate, false);
  if (removed.length === 0 || refused.length > 0) return;

  const isBehindLostSecret = losesSecret(good, draft);
  const withSecrets = removed.filter(([file]) => isBehindLostSecret(file));
  // A file takes with it those that it named, such as its bases.
  const blamed =
    withSecrets.length === 0 && replaced.some(isBehindLostSecret) ? removed : withSecrets;
  for (const [file, fate] of blamed) refuseFile(draft, file, fate, true);
}

function refuseEmptiedProviders(good: Draft, draft: Draft): void {
  for (const [provider, hasValues] of draft.waiter?.providers ?? []) {
    if (hasValues || !good.waiter?.providers.get(provider)) continue;
    const entry = rootEntry(undefined, { kind: 'provider', rank: DEFAULT_RANK, name: provider });
    draft.refuse({ kind: 'emptied-provider', entry, provider });
  }
}

/** Records in the draft of a reload an error for each source of `good` that it must not do without. */
export function refuseLosses(good: Draft, draft: Draft, allowRemoval: boolean): void {
  refuseLostFiles(good, draft, allowRemoval);
  refuseEmptiedProviders(good, draft);
}
