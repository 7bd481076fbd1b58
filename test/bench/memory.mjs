// Input that takes much memory, at one size and at ten times that. All of it must bind in a 512 MB heap.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runScript } from './measure.mjs';

/** Each row has its form in memory-run.mjs, and its larger size. */
const ROWS = {
  '500,000 flags inside a map': ['flags', 500_000],
  '12 bases of 2.7 MB, same keys': ['same', 230_000],
  '12 bases of 2.7 MB, own keys': ['distinct', 200_000],
  'a YAML list of 300,000 items': ['yaml', 300_000],
};

export function memory() {
  const folder = mkdtempSync(join(tmpdir(), 'optbind-bench-'));
  const cellOf = (form, size) => {
    const { time, peak } = runScript('./memory-run.mjs', [form, String(size), folder], {
      nodeOptions: ['--max-old-space-size=512'],
    });
    return `${time.toFixed(0).padStart(8)} ms${peak.toFixed(0).padStart(5)} MB`;
  };
  console.log('\nProcessor time and peak memory in a 512 MB heap, at a tenth and at the full size');
  for (const [name, [form, size]] of Object.entries(ROWS))
    console.log(`  ${name.padEnd(32)}${cellOf(form, size / 10)}${cellOf(form, size)}`);
  rmSync(folder, { recursive: true });
}
