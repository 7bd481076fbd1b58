// Programs keep working, and stored data opens. Each release has a folder, which holds a program
// and files written for that commit, and expected.json is what the commit printed for them.
// Never edit such a folder: a later release adds one of its own.

import { cpSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compile, linkProject } from '../../support/compiler.js';
import { folderWith } from '../../support/folders.js';
import { node } from '../../support/processes.js';

const RELEASES = ['0.1.0-c9c7b71', '0.1.0-b43bbc1', '0.2.0-9253be9'];
const PACKAGES = ['@types', 'zod', 'class-transformer'];

/** The modules of a program, which are stored as .txt so that no tool checks or rewrites them. */
function modulesIn(folder) {
  const modules = {};
  for (const name of readdirSync(folder)) {
    if (!name.endsWith('.txt')) continue;
    modules[name.replace(/\.txt$/, '.ts')] = readFileSync(join(folder, name), 'utf8');
  }
  return modules;
}

describe.each(RELEASES)('the program written for %s', (folder) => {
  const frozen = join(import.meta.dirname, folder);

  test.each(['legacy', 'standard'])(
    'compiles under %s decorators, and gets the released values',
    (flavour) => {
      const cwd = linkProject(folderWith(modulesIn(frozen)), PACKAGES);
      cpSync(join(frozen, 'files'), join(cwd, 'files'), { recursive: true });
      expect(compile(cwd, flavour, { types: ['node'], skipLibCheck: true })).toBe('');

      const { stdout, stderr } = node(['program.js'], { cwd });
      expect(stderr).toBe('');
      const expected = readFileSync(join(frozen, 'expected.json'), 'utf8');
      expect(JSON.parse(stdout)).toEqual(JSON.parse(expected));
    },
  );
});
