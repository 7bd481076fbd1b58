// Programs keep working, and stored data opens. released/ holds a program and files written for
// commit c9c7b71, and expected.json is what that commit printed for them. Never edit that folder:
// a later release adds one of its own.

import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, linkProject } from '../../support/compiler.js';
import { folderWith } from '../../support/folders.js';
import { node } from '../../support/processes.js';

const RELEASED = join(import.meta.dirname, 'released');
const frozen = (name) => readFileSync(join(RELEASED, name), 'utf8');

test.each(['legacy', 'standard'])(
  'under %s decorators, the released program compiles, and gets the released values',
  (flavour) => {
    const cwd = linkProject(folderWith({ 'main.ts': frozen('program.txt') }), ['@types', 'zod']);
    cpSync(join(RELEASED, 'files'), join(cwd, 'files'), { recursive: true });
    expect(compile(cwd, flavour, { types: ['node'], skipLibCheck: true })).toBe('');

    const { stdout, stderr } = node(['main.js'], { cwd });
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual(JSON.parse(frozen('expected.json')));
  },
);
