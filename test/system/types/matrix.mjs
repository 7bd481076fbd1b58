// The compiler settings and the programs that the types are held to. settings.test.ts runs them under
// TypeScript 7, and test/compilers/types.mjs under the older compilers, so this file is plain JavaScript.

import { readFileSync, readdirSync } from 'node:fs';

export const FLAVOURS = ['legacy', 'standard'];

/** The settings that change what a type means. */
export const STRICTNESS = {
  strict: { strict: true },
  'strict off': { strict: false },
  'strictNullChecks alone': { strict: false, strictNullChecks: true },
  'strict without strictNullChecks': { strict: true, strictNullChecks: false },
  exactOptionalPropertyTypes: { strict: true, exactOptionalPropertyTypes: true },
};

/** The globals that a project may have. */
export const GLOBALS = {
  'neither @types/node nor the DOM': { types: [], lib: ['es2022'] },
  '@types/node': { types: ['node'], lib: ['es2022'] },
  'the DOM': { types: [], lib: ['es2022', 'dom'] },
  '@types/node and the DOM': { types: ['node'], lib: ['es2022', 'dom'] },
};

/** The ways to find the package that every compiler has. TypeScript 7 has dropped node10. */
export const RESOLUTIONS = {
  node16: { module: 'node16', moduleResolution: 'node16' },
  nodenext: { module: 'nodenext', moduleResolution: 'nodenext' },
  bundler: { module: 'preserve', moduleResolution: 'bundler' },
};

export const fixture = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

/** The files of the samples, but for tests and the Nest project, which need further packages. */
function samples() {
  const folder = new URL('../../../samples/', import.meta.url);
  const names = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !['dist', 'nest'].includes(entry.name))
    .flatMap(({ name }) => readdirSync(new URL(name, folder)).map((file) => `${name}/${file}`))
    .filter((name) => name.endsWith('.ts') && !name.endsWith('.test.ts'));
  return Object.fromEntries(
    names.map((name) => [`samples/${name}`, fixture(new URL(name, folder))]),
  );
}

/** For each release, the program of members.mjs. */
function releasedMembers() {
  const names = readdirSync(new URL('members/', import.meta.url));
  return Object.fromEntries(
    names.map((name) => [`members/${name}.ts`, fixture(`members/${name}`)]),
  );
}

/** The programs whose marked lines must be refused. The head of refused.txt explains the marks. */
const MARKED = {
  'refused.ts': fixture('refused.txt'),
  'guesses.ts': fixture('guesses.txt'),
  'decorate.ts': fixture('decorate.txt'),
  'decorate-js.js': fixture('decorate-js.txt'),
};

/** What `programsFor` needs beside a project's own settings. */
export const PROGRAM_SETTINGS = {
  types: ['node'],
  skipLibCheck: true,
  allowJs: true,
  checkJs: true,
};

/** Programs that must compile, and the marked ones. They import zod, valibot and Node's own modules. */
export function programsFor(flavour) {
  return {
    'accepted.ts': fixture('accepted.txt'),
    ...MARKED,
    ...releasedMembers(),
    'unset.ts': fixture('unset.txt'),
    'generic.ts': fixture('generic.txt'),
    'released.ts': fixture('../promises/0.1.0-c9c7b71/program.txt'),
    // The samples leave out the types that legacy decorators reflect.
    ...(flavour === 'legacy' && samples()),
  };
}

/** A program that uses every entry and needs no globals, for `import` and for `require`. */
export const entryPrograms = () => ({
  'entries.mts': fixture('entries.txt'),
  'entries.cts': fixture('entries.txt'),
});

/** The hint that each marked line must get under these settings, by its place. */
function hintsFor(flavour, options) {
  const checksNull = options.strictNullChecks ?? options.strict;
  const hints = new Map();
  for (const [name, text] of Object.entries(MARKED)) {
    for (const [at, line] of text.split('\n').entries()) {
      const [, scope, needsNull, hint] =
        /\S +\/\/ (both|standard)(, null checks)?: (.*)$/.exec(line) ?? [];
      const applies = scope === 'both' || scope === flavour;
      if (applies && (checksNull || needsNull === undefined)) hints.set(`${name}:${at + 1}`, hint);
    }
  }
  return hints;
}

/** Where the compiler's output for `programsFor` departs from the marks. */
export function surprisesIn(output, flavour, options) {
  const complaints = new Map();
  for (const [text] of output.matchAll(/^\S.*(?:\n .*)*/gm)) {
    const [, file, line] = /^(\S+)\((\d+),\d+\): /.exec(text) ?? [];
    const place = file === undefined ? 'the project' : `${file}:${line}`;
    complaints.set(place, (complaints.get(place) ?? '') + text);
  }

  const hints = hintsFor(flavour, options);
  const surprises = [...complaints].filter(([place]) => !hints.has(place)).map(([, text]) => text);
  for (const [place, hint] of hints) {
    const text = complaints.get(place) ?? 'no complaint';
    if (!text.includes(hint)) surprises.push(`${place} must say "${hint}", but got ${text}`);
  }
  return surprises;
}
