import { chainOf } from '../../base/entries/chain.js';
import { unwrap } from '../../base/entries/parsed.js';
import { itemsOf } from '../../base/entries/raw.js';
import { MAX_DEPTH } from '../../base/errors/limits.js';
import { variableIn } from '../../base/runtime/environment.js';
import { MASK } from '../../base/text/english.js';
import { keyForm } from '../../base/text/names.js';
import { replacePasswords } from '../../base/text/passwords.js';
import { clip, maskPasswords } from '../../base/text/quote.js';
import { isObject, tagOf } from '../../base/values/shape.js';
import type { Built } from '../../draft/built.js';
import type { Draft } from '../../draft/draft.js';
import type { Session } from '../../draft/session.js';
import { variablesOf } from '../../spec/queries.js';
import { hasSecret, isConcealed } from './places.js';
import { RUN, RunSearch } from './runs.js';

const LONGEST = 1000;

/** The values directly inside an object. Bytes stand for their usual texts. */
export function valuesInside(value: object): readonly unknown[] {
  if (tagOf(value) === 'URL') return [(value as URL).href, (value as URL).password];
  if (tagOf(value) === 'Map') return [...(value as Map<unknown, unknown>).values()];
  if (tagOf(value) !== 'Uint8Array') return itemsOf(value) ?? Object.values(value);
  const bytes = (value as Uint8Array).subarray(0, 4096);
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return [new TextDecoder().decode(bytes), hex, btoa(String.fromCharCode(...bytes))];
}

function addTexts(texts: Set<string>, value: unknown, seen: Set<unknown>, depth = 0): void {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint')
    texts.add(String(value));
  if (!isObject(value) || seen.has(value) || depth > MAX_DEPTH) return;
  seen.add(value);
  for (const part of valuesInside(value)) addTexts(texts, part, seen, depth + 1);
}

/** The ways in which a message may spell a text, in lower case. */
function formsOf(whole: string): string[] {
  const text = whole.replace(/\p{Cs}/gu, '');
  const forms = [text, JSON.stringify(text).slice(1, -1), encodeURIComponent(text)];
  return [...new Set(forms.map((form) => form.toLowerCase()))];
}

/** A URL's password is a secret in any field. */
function passwordsIn(text: string): string[] {
  const passwords: string[] = [];
  const add = (password: string): string => {
    passwords.push(password);
    return password;
  };
  for (const form of formsOf(text)) replacePasswords(form, add);
  return passwords;
}

/** For each way to get the secrets out of a long text, and by that text: its search, which all the messages of a bind share. */
const searchesByBind = new WeakMap<Session, Map<unknown, Map<string, RunSearch>>>();

function searchesOf(
  { session }: Draft,
  texts: ReadonlySet<string>,
  secretsIn: (text: string) => string[],
): RunSearch[] {
  const byWay = searchesByBind.get(session) ?? new Map<unknown, Map<string, RunSearch>>();
  const made = byWay.get(secretsIn) ?? new Map<string, RunSearch>();
  searchesByBind.set(session, byWay.set(secretsIn, made));

  const short = [...texts].filter((text) => text.length <= LONGEST);
  const searches = [new RunSearch(short.flatMap(secretsIn))];
  for (const text of texts) {
    if (text.length <= LONGEST) continue;
    const search = made.get(text) ?? new RunSearch(secretsIn(text));
    made.set(text, search);
    searches.push(search);
  }
  return searches;
}

/** Every text that a secret field has or was given, and every password, in lower case. */
function secretTexts(draft: Draft, values: readonly unknown[]): RunSearch[] {
  const texts = new Set<string>();
  const open = new Set<string>();
  for (const field of draft.plan.fields) {
    const found = isConcealed(draft, field) ? texts : open;
    addTexts(found, values[field.index], new Set());
    for (const entry of chainOf(draft.entryOf(field)))
      addTexts(found, unwrap(entry.raw), new Set());
  }
  addTexts(texts, draft.session.secrets.values, new Set());
  const searches = [...searchesOf(draft, texts, formsOf), ...searchesOf(draft, open, passwordsIn)];
  return searches.filter((search) => search.texts.length > 0);
}

/** For each character of a text, whether it is part of one of the secrets. */
function secretCharacters(text: string, secrets: readonly RunSearch[]): Uint8Array {
  const isHidden = new Uint8Array(text.length);
  const short = new Set(secrets.flatMap(({ texts }) => texts.filter(({ length }) => length < RUN)));
  const isInWord = (at: number): boolean => at > 0 && /^\w\w$/.test(text.slice(at - 1, at + 1));
  for (let at = 0; at < text.length; at++) {
    const run = text.slice(at, at + RUN).toLowerCase();
    if (run.length === RUN && secrets.some((search) => search.has(run)))
      isHidden.fill(1, at, at + RUN);
    // A short secret is masked only where it stands alone, or it would be found in every word.
    for (let length = 1; length < RUN && !isInWord(at); length++)
      if (short.has(run.slice(0, length)) && !isInWord(at + length))
        isHidden.fill(1, at, at + length);
  }
  return isHidden;
}

/** Cuts a message that the user's own code made to a length, and masks the secrets of a config in it. */
export function userText(draft: Draft, values: readonly unknown[], whole: string): string {
  const message = maskPasswords(whole);
  const shown = clip(message, LONGEST);
  const secrets = secretTexts(draft, values);
  if (secrets.length === 0) return shown;
  // The search reads past the cut, to know the start of a secret that stands right before it.
  const isHidden = secretCharacters(message.slice(0, LONGEST + RUN), secrets).subarray(0, LONGEST);
  return shown
    .split('')
    .map((char, at) => (isHidden[at] ? (isHidden[at - 1] ? '' : MASK) : char))
    .join('');
}

/** Whether a text holds a secret of a config, or a password. */
export function showsSecret({ draft, values }: Built, text: string): boolean {
  return (
    maskPasswords(text) !== text || secretCharacters(text, secretTexts(draft, values)).includes(1)
  );
}

/** Whether a text has swallowed the assignment of a secret, as after a missing line end or quote. */
export function assignsSecret(draft: Draft, text: string): boolean {
  if (!hasSecret(draft)) return false;
  const typed = keyForm(text).replace(/[\s"']/g, '');
  const names = draft.plan.fields
    .flatMap((field) => (field.secret ? [...field.keys, ...variablesOf(field)] : []))
    .map(keyForm);
  return names.some((name) => typed.includes(`${name}=`) || typed.includes(`${name}:`));
}

/** Masks the variables of secrets in a message, which expansion may have put into a path or a key. */
export function maskVariables({ session }: Draft, message: string): string {
  let masked = message;
  const { env, assignments } = session.variables;
  for (const name of session.secrets.variables) {
    const assigned = assignments.findLast((each) => each.name === name);
    const text = variableIn(env, name) ?? assigned?.value;
    if (typeof text === 'string' && text.length >= RUN) masked = masked.replaceAll(text, MASK);
  }
  return masked;
}

/** Masks those variables, and the passwords of URLs and connection strings, in a text of our own. */
export function maskText(draft: Draft, text: string): string {
  return maskPasswords(maskVariables(draft, text));
}
