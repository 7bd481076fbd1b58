// Vitest's global set-up for the watch mode. The tests import the built package, so each run needs a fresh build.

import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const READY = fileURLToPath(new URL('ready.mjs', import.meta.url));

export default function setup(project) {
  project.onTestsRerun(() => void spawnSync(process.execPath, [READY], { stdio: 'inherit' }));
}
