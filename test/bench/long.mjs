// Lines of up to a million words. The time for each word should not grow with the line.

import { median, runScript } from './measure.mjs';

const SIZES = [10_000, 100_000, 1_000_000];

function medianTime(contender, form, size) {
  const run = () =>
    runScript('./long-run.mjs', [contender, form, String(size)], {
      nodeOptions: ['--max-old-space-size=512'],
    });
  return median([run(), run(), run()]);
}

export function long() {
  const row = (label, cells) =>
    console.log(`  ${label.padEnd(22)}${cells.map((cell) => cell.padStart(11)).join('')}`);
  console.log('\nLong lines in a 512 MB heap, ms');
  row(
    'words',
    SIZES.map((size) => size.toLocaleString('en-US')),
  );
  for (const form of ['list', 'map', 'positionals', 'bundle']) {
    for (const contender of ['optbind', 'arg'])
      row(
        `${form}, ${contender}`,
        SIZES.map((size) => medianTime(contender, form, size).toFixed(1)),
      );
  }
}
