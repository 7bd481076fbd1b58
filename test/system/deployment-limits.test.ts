// Each runs in a process with a 512 MB heap, which a runaway would exhaust.

import { expect, test } from 'vitest';
import { linkProject } from '../support/compiler.js';
import { folderWith } from '../support/folders.js';
import { node } from '../support/processes.js';

const PROGRAM = `
  import { Command, Option, t, tryBind } from 'optbind';
  class App { text = ''; tags = []; }
  Option()(App.prototype, 'text');
  Option({ merge: 'deep' })(App.prototype, 'tags');
  Command({ envPrefix: 'APP', expand: true })(App);
  const { error } = tryBind(App, [], JSON.parse(process.argv[2]));
  console.log(error.issues[0].code, error.issues[0].message);`;

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at));
const doubling = (count) =>
  ['V0=x', ...lines(count, (at) => `V${at + 1}=\${V${at}}\${V${at}}`)].join('\n');
const dotenv = { files: ['.env'] };

test.each([
  [
    'a cycle',
    () => ({ '.env': 'A=${B}\nB=${A}\nAPP_TEXT=${A}' }),
    dotenv,
    /^invalid-value .*circle/,
  ],
  [
    'a value that doubles sixty times',
    () => ({ '.env': `${doubling(60)}\nAPP_TEXT=\${V60}` }),
    dotenv,
    /^limit .*4 MiB/,
  ],
  [
    'many copies of a large value',
    () => ({
      '.env': doubling(21),
      'c.json': JSON.stringify({ tags: lines(10_000, (at) => `${at}\${V21}`) }),
    }),
    { files: ['.env', 'c.json'] },
    /^limit /,
  ],
  [
    'a chain of 10,000 names',
    () => ({
      '.env': `${lines(10_000, (at) => `V${at}=\${V${at + 1}}`).join('\n')}\nAPP_TEXT=\${V0}`,
    }),
    dotenv,
    /^limit .*64 levels/,
  ],
  [
    '100,000 nested defaults',
    () => ({ '.env': `APP_TEXT=${'${A:-'.repeat(100_000)}` }),
    dotenv,
    /^limit .*64 levels/,
  ],
  [
    'an index of a billion',
    () => ({}),
    { env: { APP_TAGS_1000000000: 'x' } },
    /^invalid-value .*gap/,
  ],
  [
    'a name of 100 words',
    () => ({}),
    { env: { [`APP_TAGS${'_0'.repeat(100)}`]: 'x' } },
    /^limit .*too many words/,
  ],
  [
    'a folder of 100,000 files',
    () => Object.fromEntries(lines(100_000, (at) => [`run/${at}`, ''])),
    { files: [{ path: 'run', format: 'folder' }] },
    /^limit cannot read run: it holds more than 10,000 files/,
  ],
])('%s is refused', (_name, filesOf, options, refusal) => {
  const cwd = linkProject(folderWith({ 'app.js': PROGRAM, ...filesOf() }));
  expect(
    node(['--max-old-space-size=512', 'app.js', JSON.stringify(options)], { cwd }).stdout,
  ).toMatch(refusal);
});
