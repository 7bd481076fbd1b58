import { displayWidth } from '../../base/text/width.js';
import { wrap } from '../../base/text/wrap.js';
import { paint, type Look } from './look.js';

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
