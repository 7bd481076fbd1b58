// What `onError` gets. An error of the user's own code may hold a secret anywhere, as that of `new URL` does in `input`.

import { messageOf } from '../../base/errors/fault.js';
import { answerOf } from '../../base/values/promises.js';
import { isObject, isPlainRecord, tagOf, type Properties } from '../../base/values/shape.js';
import type { Built } from '../../draft/built.js';
import { showsSecret, userText, valuesInside } from '../../output/wording/masking.js';

/** An error that holds more than this is not searched, and is taken to show a secret. */
const MOST_CHARACTERS = 100_000;
const MOST_OBJECTS = 1000;

/** The keys of an object. For those of a request, such as `URLSearchParams` and `Headers`, the pairs of key and value. */
function namesInside(object: object): unknown[] {
  const holdsPairs = /^(Map|URLSearchParams|Headers|FormData)$/.test(tagOf(object));
  if (holdsPairs && Symbol.iterator in object) return [...(object as Iterable<unknown>)];
  return isPlainRecord(object) ? Object.keys(object) : [];
}

/** All the text in an error's properties and causes, at any depth. Nothing if there is too much of it. */
function textInside(error: unknown): string | undefined {
  const objects = new Set<object>();
  let text = '';
  const add = (value: unknown): void => {
    if (isObject(value)) objects.add(value);
    else if (['string', 'number', 'bigint'].includes(typeof value)) text += `${value as string}\n`;
  };
  add(error);
  for (const object of objects) {
    if (objects.size > MOST_OBJECTS || text.length > MOST_CHARACTERS) return undefined;
    if (tagOf(object) !== 'Error' && !(object instanceof Error)) {
      for (const part of [...namesInside(object), ...valuesInside(object)]) add(part);
      continue;
    }
    for (const key of new Set(['message', 'cause', ...Reflect.ownKeys(object)])) {
      const part = (object as unknown as Properties)[key];
      // The lines of a stack are made of paths and numbers, in which a piece of a secret would be found by chance.
      add(key === 'stack' ? String(part).replace(/\n +at .*/g, '') : part);
    }
  }
  return text.length > MOST_CHARACTERS ? undefined : text;
}

/** What the user's code threw. If that would show a secret of these configs, a bare error with its masked message. */
export function withoutSecrets(error: unknown, configs: readonly Built[]): Error {
  const { result: text } = answerOf(() => textInside(error));
  const isClean = typeof text === 'string' && !configs.some((built) => showsSecret(built, text));
  if (isClean && error instanceof Error) return error;

  const masked = (whole: string): string =>
    configs.reduce((shown, { draft, values }) => userText(draft, values, shown), whole);
  const { name, code } = Object(error) as { name?: unknown; code?: unknown };
  const bare = new Error(masked(messageOf(error)));
  if (typeof name === 'string') bare.name = masked(name);
  return typeof code === 'string' ? Object.assign(bare, { code: masked(code) }) : bare;
}
