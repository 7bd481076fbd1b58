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

/** Lines longer than this are hard to read, however wide the terminal. */
const WIDEST = 100;

/** The values of `FORCE_COLOR` that turn colour on in Node. Any other turns it off. */
const FORCING = ['', '1', '2', '3', 'true'];

/** The look that the variables ask for, on a terminal or elsewhere. As in Node itself, `FORCE_COLOR` wins over `NO_COLOR`. */
export function lookFor(
  { FORCE_COLOR, NO_COLOR, TERM, COLUMNS }: Readonly<Record<string, string | undefined>>,
  terminal: { readonly columns: number } | undefined,
): Look {
  const isForced = FORCE_COLOR === undefined ? undefined : FORCING.includes(FORCE_COLOR);
  const width = Number.parseInt(COLUMNS ?? '', 10) || terminal?.columns || plainLook().width;
  return {
    width: Math.min(width, WIDEST),
    color: isForced ?? (!NO_COLOR && terminal !== undefined && TERM !== 'dumb'),
  };
}

const STYLES = { heading: '1', term: '36', error: '1;31', warning: '1;33' } as const;

/** The text in one of the few styles that we use, if there is colour. */
export function paint({ color }: Look, style: keyof typeof STYLES, text: string): string {
  return color && text !== '' ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

/** A warning as it is printed. */
export function warningLine(look: Look, message: string): string {
  return `${paint(look, 'warning', 'warning:')} ${message}\n`;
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
