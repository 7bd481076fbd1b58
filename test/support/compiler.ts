import { existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { beforeAll } from 'vitest';
import { newFolder, writeFiles } from './folders.js';
import { TSC, node } from './processes.js';

/** Makes a folder an ES module project that has the built package, and these of our own packages. */
export function linkProject(folder, packages = []) {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve('.'), join(folder, 'node_modules/optbind'), 'junction');
  for (const name of packages) {
    const installed = ['.', 'test/tools', 'samples/nest'].map((root) =>
      resolve(root, 'node_modules', name),
    );
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(installed.find(existsSync), link, 'junction');
  }
  return writeFiles(folder, { 'package.json': '{ "type": "module" }' });
}

/** Gives a project a `tsconfig.json` with `strict` and that flavour of decorators. */
export function writeTsconfig(folder, flavour, options = {}) {
  const isLegacy = flavour === 'legacy';
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    strict: true,
    experimentalDecorators: isLegacy,
    emitDecoratorMetadata: isLegacy,
    ...options,
  };
  writeFiles(folder, { 'tsconfig.json': JSON.stringify({ compilerOptions }) });
}

/** Compiles every file of a project under `strict`, and gives the compiler's complaints. */
export function compile(folder, flavour, options = {}) {
  writeTsconfig(folder, flavour, options);
  const { stdout, stderr } = node([TSC, '-p', '.', '--pretty', 'false'], { cwd: folder });
  return stdout + stderr;
}

/** Compiles a program of one file before the tests of this file. `path` is then that of its script. */
export function compiledProgram(source) {
  const program = { path: '' };
  beforeAll(() => {
    const folder = linkProject(writeFiles(newFolder(), { 'main.ts': source }), ['@types']);
    const errors = compile(folder, 'standard', { types: ['node'], skipLibCheck: true });
    if (errors !== '') throw new Error(errors);
    program.path = join(folder, 'main.js');
    return () => rmSync(folder, { recursive: true });
  });
  return program;
}
