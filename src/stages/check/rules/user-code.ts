import { placeKey } from '../../../base/entries/entry.js';
import { answerOf, refusePromise } from '../../../base/values/promises.js';
import { configAt, type Built } from '../../../draft/built.js';
import type { Draft } from '../../../draft/draft.js';
import { throwMistake } from '../../../spec/mistake.js';
import type { FieldSpec } from '../../../spec/spec.js';
import type { Answer } from '../../../types/context.js';
import { observeReads } from '../../convert/observe.js';
import { freeze, isFrozen } from '../../freeze/freeze.js';

/** Which function of the user's is being called. */
export interface Callee {
  /** The spec of the field, group or condition that the function belongs to. */
  readonly of: object;
  /** The path of the config that it gets. */
  readonly owner: string;
  /** What a `DefinitionError` calls it. */
  readonly what: string;
  /** The field whose validator it is. */
  readonly field?: FieldSpec;
  /** It may return a promise in an asynchronous bind. */
  readonly mayWait?: boolean;
}

/**
 * For each config with a failed field: whether the user's function that is running has read one.
 */
const watched = new WeakMap<Built, { hasReadFailedField: boolean }>();

/** Lets us tell when a user's function has looked at a field that has no valid value. */
function watchFailed(built: Built): void {
  const { draft } = built;
  if (draft.failed === undefined) return;
  const state = { hasReadFailedField: false };
  watched.set(built, state);
  const { plan } = draft;
  const failed = plan.fields.filter((field) => draft.failed?.has(field));
  observeReads(
    { draft, section: plan.root, instance: built.config, values: built.values },
    failed,
    () => {
      state.hasReadFailedField = true;
      draft.waiter?.noteFailedRead();
    },
  );
}

/**
 * Returns a key that identifies the draft of a record. It stays the same when a stage runs again.
 */
function recordKey({ outer, base }: Draft): string {
  if (outer === undefined || base === undefined) return '';
  return `${recordKey(outer.draft)} ${outer.field.path} ${placeKey(base)}`;
}

function callNow(built: Built, run: () => unknown): Answer {
  const state = watched.get(built) ?? { hasReadFailedField: false };
  state.hasReadFailedField = false;
  return { ...answerOf(run), hasReadFailedField: state.hasReadFailedField };
}

/**
 * Freezes the config, and calls a user's function with it. Returns `undefined` while its promise is
 * pending. It also returns `undefined` if the function read a field that has failed, so that one
 * bad value causes only one issue.
 */
export function callUser(
  built: Built,
  callee: Callee,
  call: (config: never) => unknown,
): Answer | undefined {
  const { draft } = built;
  const { of, owner, what, field, mayWait } = callee;
  if (!isFrozen(built)) watchFailed(built);
  freeze(built);
  const run = (): unknown => call(configAt(built, owner) as never);
  const { waiter } = draft;
  const answer =
    waiter && mayWait
      ? waiter.call({ of, key: recordKey(draft), run, mayReadFailedField: watched.has(built) })
      : callNow(built, run);
  if (answer === undefined) {
    draft.suspend(field);
    return undefined;
  }
  const place = field?.declaredAt ?? draft.plan.sectionAt(owner).class.name;
  refusePromise(answer.result, what, (mistake) => throwMistake(place, mistake), mayWait);
  return answer.hasReadFailedField ? undefined : answer;
}
