// The command line of run.mjs.

import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { against: { type: 'string' }, cpu: { type: 'boolean' } },
});

/** The parts that were named. */
export const NAMED_PARTS = positionals;

/** The folder of a built checkout of an earlier release, to measure side by side. */
export const EARLIER = values.against;

/** Whether a start is measured in processor time, which other work on the machine disturbs less. */
export const COUNTS_CPU = values.cpu === true;
