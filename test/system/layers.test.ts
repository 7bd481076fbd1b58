import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

const page = readFileSync('docs/architecture.md', 'utf8');
const rows = page.match(/^\| `[\w-]+\/`[^|]*/gm);
const order = rows.flatMap((row) => row.match(/(?<=`)[\w-]+(?=\/`)/g));

const files = readdirSync('src', { recursive: true }).filter(
  (name) => name.endsWith('.ts') && name !== 'index.ts',
);
const importsOf = (file) =>
  (readFileSync(join('src', file), 'utf8').match(/(?<=from ')\.[^']+/g) ?? []).map((target) =>
    join(dirname(file), target),
  );

test('a folder of src imports only from those above it in the architecture page', () => {
  const folders = readdirSync('src').filter((name) => !name.endsWith('.ts'));
  expect(new Set(order)).toEqual(new Set(folders));

  const rankOf = (path) => order.indexOf(path.split(sep)[0]);
  const upward = files.flatMap((file) =>
    importsOf(file)
      .filter((target) => rankOf(target) > rankOf(file))
      .map((target) => `${file} imports ${target}`),
  );
  expect(upward).toEqual([]);
});

test('the optbind command imports only the public entries', () => {
  const imported = files.filter((file) => file.startsWith(`cli${sep}`)).flatMap(importsOf);
  expect(new Set(imported.filter((target) => !target.startsWith(`cli${sep}`)))).toEqual(
    new Set(['index.js', join('docs', 'index.js')]),
  );
});

test('the files that the page sends a change to exist', () => {
  const named = page.match(/(?<=`(src\/)?)(?!src|scripts)[\w/-]+\.ts(?=`)/g);
  expect(named.filter((name) => !existsSync(join('src', name)))).toEqual([]);
});
