import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { bindOrExit } from 'optbind';
import { RunnerConfig } from './config.js';

const config = bindOrExit(RunnerConfig);
const env = { ...process.env, FLAVOR: config.flavor };

for (const script of config.scripts.flatMap((each) =>
  Array.from({ length: config.n }, () => each),
)) {
  const { status } = spawnSync(process.execPath, [script, ...config.options], {
    env,
    stdio: 'inherit',
  });
  console.log(`${status === 0 ? 'pass' : 'FAIL'} ${basename(script)}`);
  if (status === 0) continue;
  process.exitCode = 1;
  if (config.bail) break;
}
