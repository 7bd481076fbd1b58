import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

test('a folder of src imports only from those above it in the architecture page', () => {
  const rows = readFileSync('docs/architecture.md', 'utf8').match(/^\| `\w+\/`[^|]*/gm);
  const order = rows.flatMap((row) => row.match(/\w+/g));
  const folders = readdirSync('src').filter((name) => !name.endsWith('.ts'));
  expect(new Set(order)).toEqual(new Set(folders));

  const rankOf = (path) => order.indexOf(path.split(sep)[0]);
  const files = readdirSync('src', { recursive: true }).filter(
    (name) => name.endsWith('.ts') && name !== 'index.ts',
  );
  const upward = files.flatMap((file) =>
    (readFileSync(join('src', file), 'utf8').match(/(?<=from ')\.[^']+/g) ?? [])
      .filter((target) => rankOf(join(dirname(file), target)) > rankOf(file))
      .map((target) => `${file} imports ${target}`),
  );
  expect(upward).toEqual([]);
});
