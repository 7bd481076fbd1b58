// Binds random classes and input with another build and with this one, and prints how they differ.
// Usage: npm run compare -- COMMIT [seed] [count]. In place of a commit, it takes the path of a built checkout.

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { differenceOf, shrink } from '../test/compare/differences.mjs';
import { drawCases } from '../test/compare/draw-case.mjs';
import { observe, writeFiles } from '../test/compare/observe.mjs';
import { randomOf } from '../test/compare/random.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const [other, ...numbers] = process.argv.slice(2);
const [seed = 1, count = 3000] = numbers.map(Number);
if (!other || !Number.isInteger(seed) || !Number.isInteger(count) || count < 1) {
  console.error('Usage: npm run compare -- COMMIT|FOLDER [seed] [count]');
  process.exit(2);
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'optbind-compare-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Builds a commit with the tools that are installed here, and gives its folder. */
function buildCommit(commit) {
  const folder = join(scratch, 'checkout');
  const archive = join(scratch, 'checkout.tar');
  const stdio = ['ignore', 2, 2];
  mkdirSync(folder);
  execFileSync('git', ['archive', '--output', archive, commit], { cwd: root, stdio });
  execFileSync('tar', ['-xf', archive], { cwd: folder, stdio });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: folder, stdio });
  return folder;
}

const load = (folder) => createRequire(resolve(folder, 'package.json'))('optbind');
const before = load(existsSync(join(other, 'dist')) ? other : buildCommit(other));
const after = load(root);
const cwd = join(scratch, 'case');

async function observeBoth(drawn, made = new Map()) {
  writeFiles(cwd, drawn);
  return [await observe(before, drawn, cwd, made), await observe(after, drawn, cwd, made)];
}

async function* randomCases() {
  let number = 0;
  for (let classNumber = 0; number < count; classNumber++) {
    const cases = await drawCases(before, randomOf(seed, classNumber));
    const made = new Map();
    for (const drawn of cases.slice(0, count - number)) yield { number: number++, drawn, made };
  }
}

const compare = async (drawn) => differenceOf(...(await observeBoth(drawn)));
const shown = (value) => inspect(value, { depth: null, breakLength: 120, compact: 6 });
const addOne = (tally, key) => tally.set(key, (tally.get(key) ?? 0) + 1);
const listed = (tally) => [...tally].map(([key, total]) => `${total} ${key}`).join(', ') || 'none';

async function report(number, drawn, found) {
  const { kind } = found;
  const small = await shrink(drawn, kind, compare);
  const again = await compare(small);
  const difference = again ?? found;
  if (!again) console.log('The next difference shows only after earlier binds of the class.');
  console.log(`--- ${kind}: case ${number}, at ${difference.path.join('.')}\n${shown(small)}`);
  console.log(`${other}: ${shown(difference.before)}\nthis build: ${shown(difference.after)}\n`);
}

const [outcomes, issues, warnings, kinds] = [new Map(), new Map(), new Map(), new Map()];
let warned = 0;
for await (const { number, drawn, made } of randomCases()) {
  const [expected, actual] = await observeBoth(drawn, made);
  addOne(outcomes, expected.status);
  for (const { code } of expected.issues ?? []) addOne(issues, code);
  for (const { code } of expected.warnings ?? []) addOne(warnings, code);
  if (expected.warnings?.length > 0) warned++;

  const difference = differenceOf(expected, actual);
  if (!difference) continue;
  if (!kinds.has(difference.kind)) await report(number, drawn, difference);
  addOne(kinds, difference.kind);
}

console.log(`${count} cases with seed ${seed}: ${listed(outcomes)}; ${warned} warned`);
console.log(
  `Issues: ${listed(issues)}\nWarnings: ${listed(warnings)}\nDifferences: ${listed(kinds)}`,
);
process.exitCode = kinds.size > 0 ? 1 : 0;
