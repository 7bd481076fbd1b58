// Each page is a small project. A block that names a file (```ts serve.ts) is written to it, all the
// TypeScript must compile in both decorator flavours, and each `$` line of a console block is run.
// The page must then equal itself with the real output; `npm test -- --update` rewrites it.

import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compile, linkProject } from '../support/compiler.js';
import { folderWith } from '../support/folders.js';
import { BLOCK, filesIn } from '../support/manual.js';
import { run } from '../support/processes.js';

const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)];

/** `serve.ts` can be run as `serve`, and the `optbind` command by its name. */
function commandsFor(names, cwd) {
  const programs = names
    .filter((name) => name.endsWith('.ts'))
    .map((name) => [name.slice(0, -3), join(cwd, name.replace(/ts$/, 'js'))]);
  return [...programs, ['optbind', resolve('dist/cli.cjs')]]
    .map(([name, file]) => `function ${name} { "${process.execPath}" "${file}" "$@"; }`)
    .join('\n');
}

describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(page, 'utf8');
  const blocks = [...text.matchAll(BLOCK)];
  const files = filesIn(page);

  test('its links lead to files of the package, and to headings that exist', () => {
    const isBroken = ([, path, anchor]) => {
      const file = path === '' ? page : join(dirname(page), path);
      if (![...PAGES, 'LICENSE'].includes(file.replaceAll('\\', '/'))) return true;
      const headings =
        anchor === undefined ? [] : readFileSync(file, 'utf8').match(/(?<=^#+ ).*/gm);
      return (
        anchor !== undefined &&
        !headings.some(
          (heading) =>
            heading
              .toLowerCase()
              .replace(/[^\w -]/g, '')
              .replaceAll(' ', '-') === anchor,
        )
      );
    };
    expect(
      [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
        .filter(isBroken)
        .map(([link]) => link),
    ).toEqual([]);
  });

  if (!blocks.some(([, language]) => language === 'ts' || language === 'console')) return;

  test('its code compiles, and its transcripts are what the code prints', async () => {
    expect(blocks.filter(([, language, name]) => language === 'ts' && name === '')).toEqual([]);
    const cwd = linkProject(folderWith(files), [
      '@types/node',
      '@types/ini',
      '@types/pg',
      'zod',
      'class-transformer',
      'vitest',
      '@aws-sdk',
      '@nestjs',
      'jiti',
      'ini',
      'pino',
      'winston',
      'pg',
    ]);
    // class-transformer has legacy decorators only.
    const flavours = text.includes("from 'class-transformer'")
      ? ['legacy']
      : ['standard', 'legacy'];
    for (const flavour of flavours)
      expect(compile(cwd, flavour, { types: ['node'], skipLibCheck: true })).toBe('');

    const outputOf = (command) =>
      run('bash', ['-c', `${commandsFor(Object.keys(files), cwd)}\nexec 2>&1\n${command}`], {
        cwd,
      }).stdout.replaceAll(cwd, '/app');
    const rerun = (transcript) =>
      transcript
        .match(/^\$ .*/gm)
        .map((line) => `${line}\n${outputOf(line.slice(2))}`)
        .join('\n');
    const updated = text.replace(BLOCK, (block, language, _name, content) =>
      language === 'console' ? `\`\`\`console\n${rerun(content)}\`\`\`` : block,
    );
    await expect(updated).toMatchFileSnapshot(resolve(page));
  });
});
