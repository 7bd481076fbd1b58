import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

const page = readFileSync('docs/architecture.md', 'utf8');
const order = page.match(/(?<=^\| `)[\w-]+(?=\/`)/gm);

const names = readdirSync('src', { recursive: true });
const files = names.filter((name) => name.endsWith('.ts') && name !== 'index.ts');
const folders = names.filter((name) => !name.endsWith('.ts'));

const importsOf = (file) =>
  (readFileSync(join('src', file), 'utf8').match(/(?<=from ')\.[^']+/g) ?? []).map((target) =>
    join(dirname(file), target),
  );

test('a folder of src imports only from those above it in the architecture page', () => {
  expect(new Set(order)).toEqual(new Set(folders.filter((name) => !name.includes(sep))));
  expect(order.length).toBeLessThanOrEqual(10);

  const rankOf = (path) => order.indexOf(path.split(sep)[0]);
  const upward = files.flatMap((file) =>
    importsOf(file)
      .filter((target) => rankOf(target) > rankOf(file))
      .map((target) => `${file} imports ${target}`),
  );
  expect(upward).toEqual([]);
});

test('no folder holds just one file', () => {
  expect(folders.filter((name) => readdirSync(join('src', name)).length < 2)).toEqual([]);
});

test('the optbind command imports only the public entries', () => {
  const cli = join('tools', 'cli');
  const imported = files.filter((file) => file.startsWith(cli)).flatMap(importsOf);
  expect(new Set(imported.filter((target) => !target.startsWith(cli)))).toEqual(
    new Set(['index.js', join('tools', 'docs', 'index.js')]),
  );
});

test.each(['docs/architecture.md', 'CONTRIBUTING.md'])('the files that %s names exist', (name) => {
  const named = readFileSync(name, 'utf8').match(/(?<=`)(src|test|scripts|docs)\/[\w./-]*(?=`)/g);
  expect(named.filter((path) => !existsSync(path))).toEqual([]);
});
