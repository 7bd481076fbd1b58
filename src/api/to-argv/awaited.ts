// `toArgv` is synchronous, so it cannot run again what an asynchronous bind has waited for.

import { discardIfPromise, answerOf } from '../../base/values/promises.js';
import type { Draft } from '../../draft/draft.js';
import { newSession, type Session } from '../../draft/session.js';
import { recordSpecOf } from '../../spec/build/root.js';
import type { Waiter } from '../../types/context.js';
import { someType, type Type } from '../../types/type.js';

/** Whether a type, or one in its records, returned a promise in the bind. */
export function wasAwaited(type: Type, draft: Draft, seen = new Set<unknown>()): boolean {
  return someType(type, (part) => {
    if (draft.waiter?.awaited.has(part)) return true;
    if (part.kind !== 'object' || part.class === undefined || seen.has(part.class)) return false;
    seen.add(part.class);
    return recordSpecOf(part).fields.some((field) => wasAwaited(field.type, draft, seen));
  });
}

/** The session of the bind that checks an argv. It reads no pipe again, and calls nothing that returned a promise. */
export function sessionAfter({ variables, files, configFiles, waiter }: Session): Session {
  const session = newSession(variables.env, files.pipes);
  for (const assignment of variables.assignments) session.variables.assignments.push(assignment);
  for (const [path, text] of files.texts) session.files.texts.set(path, text);
  for (const [path, values] of configFiles.loaded) session.configFiles.loaded.set(path, values);
  if (waiter === undefined) return session;
  // An empty object passes as a validator's verdict and as a schema's, and the value is not compared.
  const call: Waiter['call'] = ({ of, run }) => {
    const answer = waiter.awaited.has(of) ? undefined : answerOf(run);
    if (answer !== undefined && !discardIfPromise(answer.result)) return answer;
    // A type that only ever held a default shows here that it is asynchronous.
    waiter.awaited.add(of);
    return { result: {} };
  };
  return { ...session, waiter: { ...waiter, call } };
}
