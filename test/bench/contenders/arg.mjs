import arg from 'arg';

const spec = {
  '--host': String,
  '--port': Number,
  '--retries': Number,
  '--verbose': Boolean,
  '--dry-run': Boolean,
  '--tag': [String],
  '-p': '--port',
  '-v': '--verbose',
};

export const parse = (argv) => arg(spec, { argv });
export const answer = (found) => ({
  host: found['--host'],
  port: found['--port'],
  retries: found['--retries'],
  verbose: found['--verbose'],
  dryRun: found['--dry-run'],
  tag: found['--tag'],
  files: found._,
});
