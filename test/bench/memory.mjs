// Input that takes much memory or much work, at one size and at ten times that. All of it must fit a 512 MB heap.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runScript } from './measure.mjs';

/** Each row has its form in memory-run.mjs, and its larger size. */
const MEMORY_ROWS = {
  '500,000 flags inside a map': ['flags', 500_000],
  '12 bases of 2.7 MB, same keys': ['same', 230_000],
  '12 bases of 2.7 MB, own keys': ['distinct', 200_000],
  'a YAML list of 300,000 items': ['yaml', 300_000],
};

/** The same for growth-run.mjs. Ten times the input should take at most about ten times as long. */
const GROWTH_ROWS = {
  '10,000 fields, as many variables': ['variables', 10_000],
  'the example of 50,000 fields': ['example', 50_000],
  '100 errors beside a 4 MB text': ['errors', 4_000_000],
  '300,000 missing bases': ['bases', 300_000],
  'one object on 80 million paths': ['shared', 80_000_000],
};

function printRows(script, rows) {
  const folder = mkdtempSync(join(tmpdir(), 'optbind-bench-'));
  const cellOf = (form, size) => {
    const { time, peak } = runScript(script, [form, String(size), folder], {
      nodeOptions: ['--max-old-space-size=512'],
    });
    return `${time.toFixed(0).padStart(8)} ms${peak.toFixed(0).padStart(5)} MB`;
  };
  console.log('\nProcessor time and peak memory in a 512 MB heap, at a tenth and at the full size');
  for (const [name, [form, size]] of Object.entries(rows))
    console.log(`  ${name.padEnd(32)}${cellOf(form, size / 10)}${cellOf(form, size)}`);
  rmSync(folder, { recursive: true });
}

export const memory = () => printRows('./memory-run.mjs', MEMORY_ROWS);

export const growth = () => printRows('./growth-run.mjs', GROWTH_ROWS);
