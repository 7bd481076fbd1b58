import { eastAsianWidth } from 'get-east-asian-width';

/** The columns of one code point: 2 for a wide East Asian character, else 1. Its tables load on first need. */
export function codePointWidth(codePoint: number): number {
  return eastAsianWidth(codePoint);
}
