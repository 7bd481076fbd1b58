// What depends on when the compiler makes a class, and runs its decorators.

import { describe, expect, test } from 'vitest';
import { compile, linkProject } from '../support/compiler.js';
import { folderWith } from '../support/folders.js';
import { node } from '../support/processes.js';

function built(files, flavour, options?) {
  const cwd = linkProject(folderWith(files));
  expect(compile(cwd, flavour, options)).toBe('');
  return (...args) => node(args, { cwd });
}

test.each(['legacy', 'standard'])('under %s decorators, two files import each other', (flavour) => {
  const fileOf = (own, other) => `
    import { Option, t } from 'optbind';
    import { ${other} } from './${other}.js';
    export class ${own} {
      @Option({ type: t.object(() => ${other}) }) readonly next?: Readonly<${other}>;
    }`;
  const main = `
    import { bindObject } from 'optbind';
    import { A } from './A.js';
    console.log(bindObject(A, { next: { next: {} } }));`;
  const run = built(
    { 'A.ts': fileOf('A', 'B'), 'B.ts': fileOf('B', 'A'), 'main.ts': main },
    flavour,
  );
  expect(run('main.js').stdout).toBe('A { next: B { next: A { next: undefined } } }\n');
});

describe('a class that binds itself in a static field', () => {
  const files = {
    'main.ts': `
      import { Option, bindOrExit } from 'optbind';
      class Config {
        @Option() readonly port: number = 1;
        static readonly current: Config = bindOrExit(Config);
      }
      console.log(Config.current.port);`,
  };

  test.each([
    ['es2022', []],
    ['es2022', ['--port=2']],
    ['es2022', ['--help']],
    ['es2020', []],
  ])('is a DefinitionError under legacy decorators, for %s and %j', (target, args) => {
    expect(
      built(files, 'legacy', { target, lib: ['es2022', 'dom'] })('main.js', ...args).stderr,
    ).toMatch(
      /DefinitionError: Config: it is used before its decorators have run.*below the class/,
    );
  });

  test('works under standard ones', () => {
    expect(built(files, 'standard')('main.js', '--port=2').stdout).toBe('2\n');
  });
});
