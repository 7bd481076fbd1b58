import { MASK } from '../values/mask.js';
import { unwrap } from '../values/parsed.js';
import { isObject, tagOf } from '../values/shape.js';
import type { Draft } from './draft.js';
import { chainOf } from '../values/chain.js';

// Errors quote parts of their input, so any run of this many characters of a secret is masked.
const RUN = 6;

function addTexts(texts: Set<string>, value: unknown, seen = new Set<unknown>()): void {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint')
    texts.add(String(value));
  if (!isObject(value) || seen.has(value)) return;
  seen.add(value);
  if (tagOf(value) === 'URL') texts.add(String(value.href));
  const parts =
    tagOf(value) === 'Set' ? [...(value as unknown as Set<unknown>)] : Object.values(value);
  for (const part of parts) addTexts(texts, part, seen);
}

/** Every text that a secret field has or was given, in lower case. */
function secretTexts(draft: Draft): string[] {
  const texts = new Set<string>();
  for (const field of draft.plan.fields.filter(({ holdsSecret }) => holdsSecret)) {
    addTexts(texts, draft.values[field.index]);
    for (const entry of chainOf(draft.entries[field.index])) addTexts(texts, unwrap(entry.raw));
  }
  const outer = draft.outer === undefined ? [] : secretTexts(draft.outer.draft);
  return [...texts, ...outer].map((text) => text.toLowerCase()).filter((text) => text !== '');
}

/** Masks the secrets of a config in a message that the user's own code made. */
export function redact(draft: Draft, message: string): string {
  if (!draft.hasSecret) return message;
  const secrets = secretTexts(draft);
  const isHidden = new Uint8Array(message.length);
  for (let at = 0; at < message.length; at++) {
    const run = message.slice(at, at + RUN).toLowerCase();
    for (const secret of secrets) {
      const isMatch =
        secret.length < RUN ? run.startsWith(secret) : run.length >= RUN && secret.includes(run);
      if (isMatch) isHidden.fill(1, at, at + Math.min(RUN, secret.length));
    }
  }
  return message
    .split('')
    .map((char, at) => (isHidden[at] ? (isHidden[at - 1] ? '' : MASK) : char))
    .join('');
}
