import { displayWidth } from '../../base/text/width.js';
import { wrap } from '../../base/text/wrap.js';
/** How text for a terminal is laid out. */
export interface Look {
  readonly width: number;
  readonly color: boolean;
}

/** The width and colour for text that is not written to a terminal. */
export function plainLook(): Look {
  return { width: 80, color: false };
}

const STYLES = { heading: '1', term: '36', error: '1;31', warning: '1;33' } as const;

/** The text in one of the few styles that we use, if there is colour. */
export function paint({ color }: Look, style: keyof typeof STYLES, text: string): string {
  return color && text !== '' ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

/** The lines, each moved to the right unless it is empty. */
export function indented(lines: readonly string[], by: number): string[] {
  return lines.map((line) => (line === '' ? '' : ' '.repeat(by) + line));
}

/** Fills lines with parts, breaking inside a part only where it is wider than a line. */
export function flow(start: readonly string[], parts: readonly string[], width: number): string[] {
  const lines = [...start];
  for (const part of parts) {
    const last = lines.at(-1);
    if (last !== undefined && displayWidth(`${last} ${part}`) <= width)
      lines[lines.length - 1] = `${last} ${part}`;
    else lines.push(...wrap(part, width));
  }
  return lines;
}

/** `Usage: serve [options] [root]`, wrapped under its own start. */
export function usageLines(parts: readonly string[], look: Look): string[] {
  const label = 'Usage: ';
  const [first, ...others] = flow([], parts, look.width - label.length);
  return [`${paint(look, 'heading', label.trim())} ${first}`, ...indented(others, label.length)];
}
