// Builds a Cloudflare Worker as `wrangler deploy` does, and runs it in workerd, which has no files of ours.

import assert from 'node:assert/strict';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Miniflare } from 'miniflare';
import { EXPECTED_BARE, FLAVOURS, copyProgramTo, fixtureIn } from './fixture.mjs';
import { newFolder, writeFiles } from './projects.mjs';
import { outputOf } from './run-command.mjs';
import { NODE_24, installed } from './tools.mjs';

const COMPATIBILITY_DATE = '2026-04-01';

/** What the fixture's files hold elsewhere. */
const VARIABLES = {
  APP_NAME: 'n',
  APP_DB_PASSWORD: 'p',
  APP_DB_HOST: 'db.example',
  APP_LIMITS: 'a=1',
  APP_WAIT: '1m30s',
};

/** With nodejs_compat, a Worker has a file system, but none of the project's files. */
const SETUPS = [
  {
    name: 'no flags',
    flags: [],
    fileIssue: /^cannot read edge.yaml: this runtime has no file system/,
  },
  {
    name: 'nodejs_compat',
    flags: ['nodejs_compat'],
    fileIssue: /^cannot read edge.yaml: there is no such file/,
  },
];

/** Bundles the worker.ts of a folder, deletes that folder, and returns the bundle's. */
async function bundleWorker(folder, flags) {
  const config = {
    name: 'fixture',
    main: 'worker.ts',
    compatibility_date: COMPATIBILITY_DATE,
    compatibility_flags: flags,
  };
  writeFiles(folder, { 'wrangler.json': config });

  const out = newFolder();
  const args = [installed('wrangler/bin/wrangler.js'), 'deploy', '--dry-run', '--outdir', out];
  // The banner is what looks for a newer wrangler.
  const offline = { WRANGLER_SEND_METRICS: 'false', WRANGLER_HIDE_BANNER: 'true' };
  await outputOf(NODE_24, args, folder, { ...offline, XDG_CONFIG_HOME: folder });
  rmSync(folder, { recursive: true });
  return out;
}

function buildWorker(project, flavour, flags) {
  const folder = fixtureIn(undefined, flavour);
  cpSync(join(project, 'node_modules'), join(folder, 'node_modules'), { recursive: true });
  copyProgramTo(folder, 'worker.ts');
  return bundleWorker(folder, flags);
}

async function answerOf(out, flags) {
  const worker = new Miniflare({
    modules: [{ type: 'ESModule', path: join(out, 'worker.js') }],
    modulesRoot: out,
    compatibilityDate: COMPATIBILITY_DATE,
    compatibilityFlags: flags,
    bindings: VARIABLES,
    // Otherwise Miniflare downloads the data of `request.cf`.
    cf: false,
  });
  try {
    const response = await worker.dispatchFetch('http://localhost/');
    const text = await response.text();
    assert.equal(response.status, 200, text);
    return JSON.parse(text);
  } finally {
    await worker.dispose();
  }
}

/** What the main.js of a folder prints when it is part of a Worker. */
export async function workerOutput(folder) {
  writeFiles(folder, {
    'printed.js': 'export const printed = []; console.log = (line) => printed.push(line);',
    'worker.ts': `import { printed } from './printed.js';
      import './main.js';
      export default { fetch: () => Response.json(printed.join('\\n')) };`,
  });
  return answerOf(await bundleWorker(folder, []), []);
}

/** Adds the checks. `project` has only the library. */
export function checkWorkerd(check, project) {
  for (const { name, flags, fileIssue } of SETUPS) {
    for (const flavour of FLAVOURS) {
      check(`workerd: ${name}, ${flavour.name}`, async () => {
        const answer = await answerOf(await buildWorker(project, flavour, flags), flags);
        const source = { kind: 'env', name: 'APP_DB_HOST' };
        assert.deepEqual(answer.report, { ...EXPECTED_BARE, source });
        assert.deepEqual(answer.atStart, { routes: { '/': ['home', 1] } });
        assert.match(answer.badJson[0], /ROUTES.*JSON/);
        assert.match(answer.file[0], fileIssue);
        assert.deepEqual(answer.optionalFile, {});
      });
    }
  }
}
