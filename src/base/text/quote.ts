import { MASK } from './english.js';
import { replacePasswords } from './passwords.js';

const NAMED_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Spells out the characters that a terminal would act on, or that would hide or reorder text. */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/gu,
    (char) => NAMED_ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The start of a text too long to show. */
export function clip(text: string, length = 120): string {
  return text.length <= length ? text : `${text.slice(0, length).replace(/\p{Cs}$/u, '')}…`;
}

/** The text with the password of each URL and each connection string in it masked. */
export function maskPasswords(text: string): string {
  return replacePasswords(text, () => MASK);
}

/**
 * Shortens a user's text for a message. Passwords are masked first, because the cut could remove
 * the @ by which a password is recognised.
 */
export function excerpt(text: string, length = 120): string {
  return clip(maskPasswords(text.slice(0, length + 2500)), length);
}

/** A user's text as messages show it. */
export function quote(text: string): string {
  return `"${escapeControls(excerpt(text))}"`;
}

/** The word in single quotes, as a POSIX shell reads it back. */
export function singleQuote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** The word as it would be typed in a POSIX shell: quoted only where it must be. */
export function shellWord(word: string): string {
  // Try ASCII first: compiling the Unicode pattern takes longer than building the rest of an error.
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  return /^[\p{L}\p{N}\p{M}_@%+=:,./…-]+$/u.test(word) ? word : singleQuote(word);
}
