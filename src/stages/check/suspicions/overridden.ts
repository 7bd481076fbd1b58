// A file that a `@ConfigFile` names ranks above a folder in `files`. So a placeholder password in it, or a whole list,
// replaces a mounted secret, which nobody who mounts one expects.

import { chainOf } from '../../../base/entries/chain.js';
import type { Entry } from '../../../base/entries/entry.js';
import { isFileOfKeys, isMounted } from '../../../base/entries/origin.js';
import type { Draft } from '../../../draft/draft.js';
import type { FieldSpec } from '../../../spec/spec.js';

/** Whether an entry is from a file of keys that a `@ConfigFile` named. */
export function isOfNamedFile({ origin }: Entry): boolean {
  return isFileOfKeys(origin) && origin.file.isNamed === true;
}

/** Whether an entry is from a folder that the call lists. */
export function isOfListedFolder({ origin }: Entry): boolean {
  return isMounted(origin) && origin.file.isNamed !== true;
}

/** Warns if such a file wins over such a folder, for a secret that is taken whole. */
export function inspectOverride(draft: Draft, field: FieldSpec, head: Entry): void {
  const mounted = chainOf(head).findLast(isOfListedFolder);
  if (mounted !== undefined && isOfNamedFile(head))
    draft.warn({ kind: 'overridden-mount', field, entry: head, mounted });
}
