import { MAX_DEPTH } from '../errors/limits.js';
import { variablesOf } from '../spec/spec.js';
import { keyForm } from '../text/names.js';
import { clip, maskUrls } from '../text/quote.js';
import { replaceUrlPasswords } from '../text/url-passwords.js';
import { chainOf } from '../values/chain.js';
import { MASK } from '../text/mask.js';
import { unwrap } from '../values/parsed.js';
import { isObject, tagOf } from '../values/shape.js';
import type { Draft } from './draft.js';
import { isConcealed } from './naming.js';

// Errors quote parts of their input, so any run of this many characters of a secret is masked.
const RUN = 6;

function addTexts(texts: Set<string>, value: unknown, seen: Set<unknown>, depth = 0): void {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') {
    const text = String(value).replace(/\p{Cs}/gu, '');
    for (const form of [text, JSON.stringify(text).slice(1, -1), encodeURIComponent(text)])
      texts.add(form.toLowerCase());
  }
  if (!isObject(value) || seen.has(value) || depth > MAX_DEPTH) return;
  seen.add(value);
  const tag = tagOf(value);
  const parts =
    tag === 'URL'
      ? [value.href]
      : tag === 'Set'
        ? [...(value as unknown as Set<unknown>)]
        : Object.values(value);
  for (const part of parts) addTexts(texts, part, seen, depth + 1);
}

/** Every text that a secret field has or was given, in lower case. */
function secretTexts(draft: Draft): string[] {
  const texts = new Set<string>();
  const open = new Set<string>();
  for (const field of draft.plan.fields) {
    const found = isConcealed(draft, field) ? texts : open;
    addTexts(found, draft.values[field.index], new Set());
    for (const entry of chainOf(draft.entries[field.index]))
      addTexts(found, unwrap(entry.raw), new Set());
  }
  // A URL's password is a secret in any field.
  const addPassword = (password: string): string => {
    texts.add(password);
    return password;
  };
  for (const text of open) replaceUrlPasswords(text, addPassword);
  return [...texts].filter((text) => text !== '');
}

/** Cuts a message that the user's own code made to a length, and masks the secrets of a config in it. */
export function redact(draft: Draft, whole: string, longest: number): string {
  const message = maskUrls(whole);
  const shown = clip(message, longest);
  const secrets = secretTexts(draft);
  if (secrets.length === 0) return shown;
  const long = secrets.filter((secret) => secret.length >= RUN).join('\0');
  const short = new Set(secrets.filter((secret) => secret.length < RUN));
  const isHidden = new Uint8Array(Math.min(message.length, longest));
  const isInWord = (at: number): boolean => at > 0 && /^\w\w$/.test(message.slice(at - 1, at + 1));
  // The search reads past the cut, to know the start of a secret that stands right before it.
  for (let at = 0; at < isHidden.length; at++) {
    const run = message.slice(at, at + RUN).toLowerCase();
    if (run.length >= RUN && long.includes(run)) isHidden.fill(1, at, at + RUN);
    // A short secret is masked only where it stands alone, or it would be found in every word.
    for (let length = 1; length < RUN && !isInWord(at); length++) {
      if (short.has(run.slice(0, length)) && !isInWord(at + length))
        isHidden.fill(1, at, at + length);
    }
  }
  return shown
    .split('')
    .map((char, at) => (isHidden[at] ? (isHidden[at - 1] ? '' : MASK) : char))
    .join('');
}

/** Whether a text has swallowed the assignment of a secret, as after a missing line end or quote. */
export function assignsSecret({ plan }: Draft, text: string): boolean {
  if (!plan.hasSecret) return false;
  const typed = keyForm(text).replace(/[\s"']/g, '');
  const names = plan.fields
    .flatMap((field) => (field.secret ? [...field.keys, ...variablesOf(field)] : []))
    .map(keyForm);
  return names.some((name) => typed.includes(`${name}=`) || typed.includes(`${name}:`));
}
