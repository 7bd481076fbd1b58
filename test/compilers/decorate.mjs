// Runs a program that uses `decorate` with no build step: as TypeScript, and as plain JavaScript.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { newFolder, writeFiles } from './projects.mjs';
import { resultOf } from './run-command.mjs';
import { NODES, NODE_24 } from './tools.mjs';

const typescript = readFileSync(new URL('programs/no-decorators.ts', import.meta.url), 'utf8');

// `readonly port: number = 80;` becomes `port = 80;`.
const esModule = typescript.replace(/readonly (\w+)[!?]?: [^=;]+/g, '$1 ');
const commonJs = esModule.replace(
  /import (\{[^}]+\}) from 'optbind'/,
  "const $1 = require('optbind')",
);

const CONFIG = {
  name: 'n',
  port: 8080,
  format: 'json',
  verbose: true,
  db: { host: 'localhost', password: '[secret]' },
  command: { ids: [1, 2] },
};

async function assertWorks(node, file, folder) {
  const run = (line, env) => resultOf(node, [file, ...line.split(' ')], folder, env);

  const bound = await run('--name n -v --format JSON --db-password p run 1 2', {
    APP_PORT: '8080',
  });
  assert.deepEqual([bound.status, bound.stderr], [0, '']);
  assert.deepEqual(JSON.parse(bound.stdout), CONFIG);

  const refused = await run('-v run 1');
  assert.equal(refused.status, 2);
  assert.match(refused.stderr, /missing required option --name/);
  assert.match(refused.stderr, /(-v|--verbose) .*--format/);

  const help = await run('--help');
  assert.match(help.stdout, /--port <port> +Where to listen/);
}

/** Adds a check for each form of the program. */
export function checkDecorate(check, project) {
  const forms = [
    { name: 'node app.ts', file: 'app.ts', text: typescript, nodes: [NODE_24] },
    { name: 'JavaScript, ES module', file: 'app.mjs', text: esModule, nodes: NODES },
    { name: 'JavaScript, CommonJS', file: 'app.cjs', text: commonJs, nodes: NODES },
  ];
  for (const { name, file, text, nodes } of forms) {
    check(`decorate: ${name}`, async () => {
      const folder = newFolder(project);
      writeFiles(folder, { 'package.json': { type: 'module' }, [file]: text });
      for (const node of nodes) await assertWorks(node, file, folder);
    });
  }
}
