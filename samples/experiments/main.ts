import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { BindError, ExitRequest, sweep, toArgv } from 'optbind';
import { Experiment } from './config.js';

const worker = fileURLToPath(new URL('worker.js', import.meta.url));

try {
  const runs = sweep(Experiment, process.argv.slice(2));
  let count = 0;
  for (const run of runs) {
    const argv = toArgv(run);
    const result = run.dryRun
      ? 'not run'
      : execFileSync(process.execPath, [worker, ...argv], { encoding: 'utf8' }).trim();
    console.log(`${++count}/${runs.size} ${argv.join(' ')}: ${result}`);
  }
} catch (error) {
  if (error instanceof ExitRequest) process.stdout.write(error.text);
  else if (error instanceof BindError) console.error(error.message);
  else throw error;
  process.exitCode = error.exitCode;
}
