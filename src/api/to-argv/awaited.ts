// `toArgv` is synchronous, so it cannot run again what an asynchronous bind has waited for.

import { discardIfPromise, answerOf } from '../../base/values/promises.js';
import { newSession, type Session } from '../../draft/session.js';
import { rootSpecOf } from '../../spec/build/root.js';
import type { Waiter } from '../../types/context.js';
import { someType, type Type } from '../../types/type.js';

/** Whether a type, or one in its records, returned a promise in the bind. */
export function wasAwaited(
  type: Type,
  awaited: Session['awaited'],
  seen = new Set<unknown>(),
): boolean {
  return someType(type, (part) => {
    if (awaited.has(part)) return true;
    if (part.kind !== 'object' || part.class === undefined || seen.has(part.class)) return false;
    seen.add(part.class);
    return rootSpecOf(part.class).fields.some((field) => wasAwaited(field.type, awaited, seen));
  });
}

/** The session of the bind that checks an argv. It reads no pipe again, and calls nothing that returned a promise. */
export function sessionAfter(original: Session): Session {
  const session = newSession(original.env, original.files.pipes);
  for (const assignment of original.assignments) session.assignments.push(assignment);
  for (const [path, text] of original.texts) session.texts.set(path, text);
  for (const [path, pairs] of original.configFiles.loaded)
    session.configFiles.loaded.set(path, pairs);
  session.isDryRun = true;
  if (original.waiter === undefined) return session;
  // An empty object passes as a validator's verdict and as a schema's, and the value is not compared.
  const call: Waiter['call'] = ({ of, run }) => {
    const answer = original.awaited.has(of) ? undefined : answerOf(run);
    if (answer !== undefined && !discardIfPromise(answer.result)) return answer;
    // A type that only ever held a default shows here that it is asynchronous.
    original.awaited.add(of);
    return { result: {} };
  };
  return { ...session, waiter: { ...original.waiter, call } };
}
