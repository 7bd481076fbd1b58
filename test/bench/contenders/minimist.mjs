import minimist from 'minimist';

const options = {
  string: ['host', 'tag'],
  boolean: ['verbose', 'dry-run'],
  alias: { p: 'port', v: 'verbose' },
};

export const parse = (argv) => minimist(argv, options);
export const answer = (found) => ({ ...found, dryRun: found['dry-run'], files: found._ });
