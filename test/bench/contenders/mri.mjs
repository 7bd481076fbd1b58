import mri from 'mri';

// mri writes into its options, which would grow with every call if they were shared.
const options = () => ({
  string: ['host', 'tag'],
  boolean: ['verbose', 'dry-run'],
  alias: { p: 'port', v: 'verbose' },
});

export const parse = (argv) => mri(argv, options());
export const answer = (found) => ({ ...found, dryRun: found['dry-run'], files: found._ });
