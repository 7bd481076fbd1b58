import { displayWidth, graphemes, isAscii } from './width.js';

/** Breaks text into lines of at most `width` columns. Its own line ends and indents are kept. */
export function wrap(text: string, width: number): string[] {
  return text.split('\n').flatMap((line) => {
    const body = line.trim();
    if (body === '') return [''];
    const indent = ' '.repeat(Math.min(line.length - line.trimStart().length, width >> 1));
    return fill(body, width - indent.length).map((part) => indent + part);
  });
}

function fill(text: string, width: number): string[] {
  const lines: string[] = [];
  let line = '';
  let used = 0;
  for (const [, gap = '', word = ''] of text.matchAll(/( *)([^ ]+)/g)) {
    pieces(word, width).forEach((piece, at) => {
      const space = at === 0 ? gap : '';
      const size = displayWidth(piece);
      if (line !== '' && used + space.length + size > width) {
        lines.push(line);
        [line, used] = [piece, size];
      } else {
        line += space + piece;
        used += space.length + size;
      }
    });
  }
  return [...lines, line];
}

/** The parts of a word between which a line may end. */
function pieces(word: string, width: number): string[] {
  if (word.length <= width && isAscii(word)) return [word];
  // Chinese and Japanese have no spaces: a line may end after any letter, but not before a stop.
  const parts = word.split(/(?<=[\u3001-\u30ff\u3400-\u9fff，！？])(?![\p{P}\p{M}ー])/u);
  return parts.flatMap((part) => (displayWidth(part) > width ? graphemes(part) : [part]));
}
