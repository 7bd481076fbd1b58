// The types hold under a project's own compiler settings, and not only under `strict`.

import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile, linkProject } from '../../support/compiler.js';
import { folderWith } from '../../support/folders.js';
import { filesIn } from '../../support/manual.js';
import {
  FLAVOURS,
  GLOBALS,
  PROGRAM_SETTINGS,
  RESOLUTIONS,
  STRICTNESS,
  entryPrograms,
  programsFor,
  surprisesIn,
} from './matrix.mjs';

const PACKAGES = ['@types', 'zod', 'valibot', 'class-transformer', '@aws-sdk', '@nestjs', 'jiti'];

/** The manual's examples, in a folder for each page. */
function examplesOfManual() {
  const examples = {};
  for (const page of ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]) {
    const files = Object.entries(filesIn(page)).filter(([name]) => name.endsWith('.ts'));
    for (const [name, text] of files) examples[`${page}/${name}`] = text;
  }
  return examples;
}

describe.each(FLAVOURS)('under %s decorators', (flavour) => {
  test.each(Object.entries(STRICTNESS))(
    'with %s, sound programs compile, and each visible mistake gets its hint',
    (_name, settings) => {
      const files = { ...programsFor(flavour), ...examplesOfManual() };
      const output = compile(linkProject(folderWith(files), PACKAGES), flavour, {
        ...settings,
        ...PROGRAM_SETTINGS,
        noEmit: true,
      });
      expect(surprisesIn(output, flavour, settings)).toEqual([]);
    },
  );

  test.each([STRICTNESS, GLOBALS, RESOLUTIONS].flatMap((axis) => Object.entries(axis)))(
    'with %s, every entry compiles without skipLibCheck',
    (_name, settings) => {
      const folder = linkProject(folderWith(entryPrograms()), ['@types']);
      const options = { lib: ['es2022'], ...settings, skipLibCheck: false, noEmit: true };
      expect(compile(folder, flavour, options)).toBe('');
    },
  );
});
