import { readFileSync } from 'node:fs';

/** A fenced block: its language, the file that it names if any, and its content. */
export const BLOCK = /^```(\w+) ?(\S*)\n([^]*?)^```$/gm;

export const blocksIn = (page) =>
  [...readFileSync(page, 'utf8').matchAll(BLOCK)].map(([, language, name, content]) => ({
    language,
    name,
    content,
  }));

/** The files that the blocks of a page name, such as ```ts serve.ts. */
export const filesIn = (page) =>
  Object.fromEntries(
    blocksIn(page)
      .filter(({ name }) => name !== '')
      .map(({ name, content }) => [name, content]),
  );
