import { codePointWidth } from './east-asian.js';

/** Whether each character is printable ASCII, and so one column wide. */
export const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

let segmenter: Intl.Segmenter | undefined;

/** The text as the characters that a reader sees: an emoji or an accented letter is one. */
export function graphemes(text: string): string[] {
  if (isAscii(text)) return text.split('');
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), (part) => part.segment);
}

function graphemeWidth(grapheme: string): number {
  if (/^[\p{M}\p{Cf}\p{Cc}]+$/u.test(grapheme)) return 0;
  if (/\p{Emoji_Presentation}|\p{Emoji}\ufe0f/u.test(grapheme)) return 2;
  return codePointWidth(grapheme.codePointAt(0) ?? 0);
}

/** The columns that the text takes in a terminal. */
export function displayWidth(text: string): number {
  if (isAscii(text)) return text.length;
  return graphemes(text).reduce((sum, grapheme) => sum + graphemeWidth(grapheme), 0);
}

/** The spaces that fill the text up to `width` columns. */
export function padding(text: string, width: number): string {
  return ' '.repeat(Math.max(0, width - displayWidth(text)));
}
