// The fixtures end in .txt because one of them must not compile, and no other tool should try.

import { readFileSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile, linkProject } from '../../support/compiler.js';
import { folderWith } from '../../support/folders.js';
import { node } from '../../support/processes.js';

const fixture = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');

function complaintsAbout(source, flavour) {
  const folder = linkProject(folderWith({ 'main.ts': source }), ['zod', 'valibot']);
  return compile(folder, flavour, { noEmit: true, noErrorTruncation: true });
}

describe.each(['legacy', 'standard'])('under %s decorators', (flavour) => {
  test('sound declarations compile, and their types are inferred', () => {
    expect(complaintsAbout(fixture('accepted.txt'), flavour)).toBe('');
  });

  test('each unsound one is refused on its own line, with a readable hint', () => {
    const source = fixture('refused.txt');
    const expected = Object.fromEntries(
      source
        .split('\n')
        .map((line, at) => [
          at + 1,
          ...(/\S +\/\/ (both|standard)(?:, null checks)?: (.*)$/.exec(line) ?? []),
        ])
        .filter(([, , scope]) => scope === 'both' || scope === flavour)
        .map(([line, , , hint]) => [line, expect.stringContaining(hint)]),
    );
    const found = {};
    for (const [, line, text] of complaintsAbout(source, flavour).matchAll(
      /^\S+\((\d+),\d+\): (.*(?:\n .*)*)/gm,
    )) {
      found[line] = (found[line] ?? '') + text;
    }
    expect(found).toEqual(expected);
  });
});

test('decorate needs no syntax that Node cannot erase', () => {
  const source = fixture('decorate.txt').replace(/^.* \/\/ both: .*$/gm, '');
  const folder = linkProject(folderWith({ 'main.ts': source }));
  expect(compile(folder, 'standard', { noEmit: true, erasableSyntaxOnly: true })).toBe('');
});

// A type that one of our files exports, and the package does not, cannot be named by a program.
test('a program that emits declarations can export a bind function', () => {
  const names =
    'bind, tryBind, bindCall, bindAsync, sweep, bindOrExit, bindOrExitAsync, bindEnv, bindEnvAsync';
  const source = `import { ${names}, run, tryRun } from 'optbind';
    export class Config { readonly port: number = 1; }
    export const all = [${names.replace(/\w+/g, '$&<Config>')}, run.bind(null, Config), tryRun.bind(null, Config)] as const;`;
  const folder = linkProject(folderWith({ 'main.ts': source }));
  expect(compile(folder, 'standard', { declaration: true })).toBe('');
});

test('the published types have no any', () => {
  const files = readdirSync('dist/types', { recursive: true }).filter((name) =>
    name.endsWith('.d.ts'),
  );
  const codeOf = (name) =>
    readFileSync(`dist/types/${name}`, 'utf8').replace(/\/\*[^]*?\*\/|(['"`]).*?\1/g, '');
  expect(files).toContain('index.d.ts');
  expect(files.filter((name) => /\bany\b/.test(codeOf(name)))).toEqual([]);
});

test.each([
  ['standard', '#port = 1', '#private'],
  ['standard', 'accessor port = 1', 'accessor'],
  ['legacy', 'accessor port = 1', 'accessor'],
])(
  'under %s decorators, `%s` is a DefinitionError for code that is not type-checked',
  (flavour, member, kind) => {
    const source = `// @ts-nocheck\nimport { Option, specOf } from 'optbind';\nclass A { @Option() ${member}; }\nspecOf(A);`;
    const cwd = linkProject(folderWith({ 'main.ts': source }));
    expect(compile(cwd, flavour)).toBe('');
    expect(node(['main.js'], { cwd }).stderr).toMatch(
      new RegExp(`^DefinitionError: A\\.#?port: @Option cannot bind this ${kind} member`, 'm'),
    );
  },
);
