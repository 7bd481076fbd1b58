// Follows the README and the page on compilers word for word, in an empty folder beside the packed package.

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { newFolder, writeFiles } from '../../support/folders.js';
import { blocksIn, filesIn } from '../../support/manual.js';
import { outputOf, run } from '../../support/processes.js';

const readme = filesIn('README.md');
const guide = filesIn('docs/compilers.md');
const transcript = blocksIn('README.md').find(({ language }) => language === 'console').content;

const FIRST_TEST = `
import { Command, Option, bind } from 'optbind';
import { expect, test } from 'vitest';

@Command({ strict: true })
class Config {
  @Option() readonly port: number = 8080;
}

test('the port comes from the command line', () => {
  expect(bind(Config, ['--port=80']).port).toBe(80);
});
`;

const parent = newFolder();
beforeAll(() => outputOf('npm', ['pack', '--ignore-scripts', '--pack-destination', parent]));
afterAll(() => rmSync(parent, { recursive: true, force: true }));

// `npm test` tells its children where this project is, which a newcomer's shell does not.
const env = {
  npm_config_local_prefix: undefined,
  npm_config_prefer_offline: 'true',
  NO_COLOR: '1',
};

test.each(['script', 'service', 'tool'])('the %s is set up as the README is', (name) => {
  const { setup } = filesIn(`docs/${name}.md`);
  expect(setup).toContain(/optbind-\S+\.tgz/.exec(readme.start)[0]);
  expect(setup).toContain(/^npx tsc --init.*\n/m.exec(readme.start)[0]);
});

describe.each([
  ['legacy', readme.start, []],
  ['standard', readme.start.replace(/^npx tsc --init.*\n/m, guide.standard), ['vitest.config.mjs']],
])('with %s decorators', { timeout: 300_000 }, (flavour, start, configs) => {
  const cwd = join(parent, flavour);
  const follow = (commands) => outputOf('bash', ['-e', '-c', commands], { cwd, env });
  let started;

  beforeAll(() => {
    writeFiles(cwd, { 'serve.ts': readme['serve.ts'] });
    started = follow(start);
    writeFiles(cwd, { 'first.test.ts': FIRST_TEST });
  });

  test('the block ends with the example bound', () => {
    const [, ...shown] = transcript.split('\n\n')[0].split('\n');
    expect(started.trimEnd().split('\n').slice(-shown.length)).toEqual(shown);
  });

  test('the example binds, fails and shows help as the README says', () => {
    const printed = transcript.match(/^\$ serve.*/gm).map((line) => {
      const command = line.replace('$ serve', 'exec 2>&1; node dist/serve.js');
      return `${line}\n${run('bash', ['-c', command], { cwd, env }).stdout}`;
    });
    expect(printed.join('\n')).toBe(transcript);
  });

  for (const name of configs) {
    test('the plug-in names the compiler that it needs', () => {
      writeFiles(cwd, { [name]: guide[name] });
      expect(() => follow(guide.test)).toThrow('run: npm install --save-dev esbuild');
      follow(guide['plug-in']);
    });
  }

  test('a first Vitest test passes, and compiles', () => {
    expect(follow(`${guide.test}npx tsc`)).toMatch(/Tests +1 passed \(1\)/);
  });
});
