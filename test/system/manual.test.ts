// Each page is a small project. A block that names a file (```ts serve.ts) is written to it, all the
// TypeScript must compile in both decorator flavours, and each `$` line of a console block is run.
// The page must then equal itself with the real output; `npm test -- --update` rewrites it.
// The lines are run twice, after tsc and under tsx. A module that no line runs is loaded.

import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { compile, linkProject, writeTsconfig } from '../support/compiler.js';
import { folderWith } from '../support/folders.js';
import { BLOCK, filesIn } from '../support/manual.js';
import { run } from '../support/processes.js';

const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)];

const PACKAGES = ['@types/node', '@aws-sdk', '@nestjs'];

/** What the `tsc --init` of the set-up adds to `strict`. */
const SETTINGS = {
  types: ['node'],
  skipLibCheck: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  isolatedModules: true,
  verbatimModuleSyntax: true,
};

const LEGACY_SETTINGS = { ...SETTINGS, target: 'esnext' };

const TSX = pathToFileURL(resolve('test/tools/node_modules/tsx/dist/esm/index.mjs')).href;

/** The two ways to run a project: Node's arguments, and the ending of the files that it is given. */
const RUNNERS = {
  tsc: { flags: '', ending: '.js' },
  tsx: { flags: `--import "${TSX}"`, ending: '.ts' },
};

/** Loads the modules that it is given. A class's mistakes show only once its spec is built. */
const LOAD = `
import { loadCommands } from 'optbind';
for (const path of process.argv.slice(2)) {
  for (const value of Object.values(await import(path))) {
    if (String(value).startsWith('class')) await loadCommands(value);
  }
}`;

const namesOfModules = (files) =>
  Object.keys(files)
    .filter((name) => name.endsWith('.ts'))
    .map((name) => name.slice(0, -3));

/** Gives the output of a line, in which `serve.ts` can be run as `serve`, and `optbind` by its name. */
function shellIn(cwd, modules, { flags, ending }) {
  const node = `"${process.execPath}" ${flags}`;
  const functions = [
    ...modules.map((name) => `function ${name} { ${node} "${join(cwd, name + ending)}" "$@"; }`),
    `function optbind { ${node} "${resolve('dist/cli.cjs')}" "\${@/%.js/${ending}}"; }`,
    `function load-modules { ${node} load-modules.mjs "\${@/%/${ending}}"; }`,
  ];
  const env = { NODE_ENV: undefined, TSX_TSCONFIG_PATH: join(cwd, 'tsconfig.json') };
  return (line) => {
    const script = [...functions, 'exec 2>&1', line].join('\n');
    return run('bash', ['-c', script], { cwd, env }).stdout.replaceAll(cwd, '/app');
  };
}

/** The page, with the real output in each transcript. */
function withOutputs(text, outputOf) {
  const rerun = (transcript) =>
    transcript
      .match(/^\$ .*/gm)
      .map((line) => `${line}\n${outputOf(line.slice(2))}`)
      .join('\n');
  return text.replace(BLOCK, (block, language, _name, content) =>
    language === 'console' ? `\`\`\`console\n${rerun(content)}\`\`\`` : block,
  );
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

  const modules = namesOfModules(files);
  const words = (text.match(/^\$ .*/gm) ?? []).flatMap((line) => line.split(/[ ;]/));
  const notRun = modules.filter((name) => !words.includes(name));
  const newProject = () =>
    linkProject(folderWith({ ...files, 'load-modules.mjs': LOAD }), PACKAGES);

  function rerunIn(cwd, runner) {
    const outputOf = shellIn(cwd, modules, runner);
    const paths = notRun.map((name) => `./${name}`);
    expect(outputOf(`load-modules ${paths.join(' ')}`)).toBe('');
    return withOutputs(text, outputOf);
  }

  test('its code compiles, and prints its transcripts after tsc and under tsx', async () => {
    expect(blocks.filter(([, language, name]) => language === 'ts' && name === '')).toEqual([]);
    const compiled = newProject();
    expect(compile(compiled, 'standard', SETTINGS)).toBe('');
    expect(compile(compiled, 'legacy', LEGACY_SETTINGS)).toBe('');
    const updated = rerunIn(compiled, RUNNERS.tsc);
    await expect(updated).toMatchFileSnapshot(resolve(page));

    // tsx reflects no types. It gets a folder of its own, so that it finds no compiled file.
    const uncompiled = newProject();
    writeTsconfig(uncompiled, 'legacy', LEGACY_SETTINGS);
    expect(rerunIn(uncompiled, RUNNERS.tsx)).toBe(updated);
  });
});
