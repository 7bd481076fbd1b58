import { rootEntry } from '../../base/entries/entry.js';
import { DEFAULT_RANK } from '../../base/entries/rank.js';
import { workingDirectory } from '../../base/runtime/builtin.js';
import { isList, isObject } from '../../base/values/shape.js';
import type { Built } from '../../draft/built.js';
import type { Reader } from '../../draft/call.js';
import { Draft } from '../../draft/draft.js';
import { addAnswer } from '../../stages/read/answers.js';
import { knownVariables } from '../../stages/read/variables/known.js';
import { runStagesAsync } from '../async/stages.js';
import type { WaitOptions } from '../async/waiter.js';
import type { Outcome } from '../pipeline.js';
import { copyEnvironment } from './environment.js';
import { keepInitialValues } from './initials.js';

/** Binds the input of a config again. `good` is the last bind that had no issue. */
export type Rebind = (good: Built, waiting: Omit<WaitOptions, 'pipes'>) => Promise<Outcome>;

/** An optional file that is saved in two steps must not take its values with it in between, nor a store that is being refilled. */
function refuseVanished(draft: Draft, good: Draft): void {
  const { seen, gaveValues } = draft.session.files;
  const gone = new Set<string>();
  const earlier = [...good.session.files.gaveValues].sort(
    ([, a], [, b]) => Number(!a.isFolder) - Number(!b.isFolder),
  );
  for (const [absolute, { shown, root, isFolder }] of earlier) {
    const bytes = seen.get(absolute)?.bytes;
    const isKept = isFolder ? Boolean(bytes?.length) : gaveValues.has(absolute);
    // A folder that is gone is one error, and not one more for each secret in it.
    if (isKept || !seen.has(root) || gone.has(root)) continue;
    gone.add(absolute);
    const entry = rootEntry(undefined, { kind: 'file', rank: DEFAULT_RANK, file: { path: shown } });
    draft.refuse({
      kind: 'vanished-file',
      entry,
      path: shown,
      isGone: bytes === undefined,
    });
  }
  for (const [provider, hasValues] of draft.waiter?.providers ?? []) {
    if (hasValues || !good.waiter?.providers.get(provider)) continue;
    const entry = rootEntry(undefined, { kind: 'provider', rank: DEFAULT_RANK, name: provider });
    draft.refuse({ kind: 'emptied-provider', entry, provider });
  }
}

/** How to bind a config's input again, as it is now. */
export function rebinderOf({ draft: first }: Built): Rebind {
  const { main } = first.call;
  if (main === undefined)
    throw new TypeError('watch takes a whole config of one bind, not a record or one of a sweep');
  if (isObject(main.input) && typeof main.input.next === 'function')
    throw new TypeError(
      'watch cannot read an iterator again; pass bindObject an object, an array or a Map',
    );
  const input = isList(main.input) ? [...main.input] : main.input;
  const options = {
    ...first.options,
    env: first.options.env && copyEnvironment(first.options.env, knownVariables(first.plan).names),
    processFolder: workingDirectory(),
  };
  const { top } = first.plan;
  const { pipes } = first.session.files;
  const answers = first.notes?.answers ?? [];
  return async (good, waiting) => {
    const read: Reader<never> = (draft, given) => {
      keepInitialValues(draft, good);
      const request = main.read(draft, given);
      for (const [field, text] of answers) addAnswer(draft, field, text);
      return request;
    };
    const run = { ...waiting, pipes, earlierValues: good.values };
    const outcome = await runStagesAsync(top, options, { read, input }, run);
    // Otherwise each config would hold on to the one before it.
    outcome.draft.session.beforeRecord = undefined;
    // A file that cannot be read has been reported as such.
    if (!outcome.draft.isPartial) refuseVanished(outcome.draft, good.draft);
    return outcome;
  };
}
