// What a watch costs while nothing changes, and how soon it then sees an edit.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { bind, watch } from 'optbind';
import { Mounted } from './dist/contenders/variants.js';

// Long enough that the two collections by which V8 shrinks an idle heap, once, do not decide the figure.
const IDLE_MS = 30_000;

export async function idleWatch() {
  const path = mkdtempSync(join(tmpdir(), 'optbind-bench-'));
  for (let at = 0; at < 1000; at++) writeFileSync(join(path, `keys.k${at}`), 'a');
  // A file that has just been written would be read once more, as its time stamp cannot be trusted yet.
  await sleep(3000);
  const live = watch(bind(Mounted, [], { files: [{ path, format: 'folder' }] }));
  await sleep(1000);
  const before = process.cpuUsage();
  await sleep(IDLE_MS);
  const { user, system } = process.cpuUsage(before);

  const start = performance.now();
  writeFileSync(join(path, 'keys.k999'), 'b');
  while (live.current.keys.k999 !== 'b') await sleep(5);
  console.log('\nWatching a folder of 1,000 files');
  console.log(`  idle: ${((user + system) / IDLE_MS / 10).toFixed(2)}% of a core`);
  console.log(`  an edit is in use after ${(performance.now() - start).toFixed(0)} ms`);
  live.close();
  rmSync(path, { recursive: true });
}
