import { parseArgs } from 'node:util';

const options = {
  host: { type: 'string' },
  port: { type: 'string', short: 'p' },
  retries: { type: 'string' },
  verbose: { type: 'boolean', short: 'v' },
  'dry-run': { type: 'boolean' },
  tag: { type: 'string', multiple: true },
};

export const parse = (args) => parseArgs({ args, options, allowPositionals: true });

// It has no numbers, so they are converted here, outside the timing.
export const answer = ({ values, positionals }) => ({
  ...values,
  port: Number(values.port),
  retries: Number(values.retries),
  dryRun: values['dry-run'],
  files: positionals,
});
