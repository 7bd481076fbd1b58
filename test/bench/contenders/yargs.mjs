import yargs from 'yargs';

const parser = yargs()
  .parserConfiguration({ 'greedy-arrays': false })
  .options({
    host: { type: 'string', default: 'localhost' },
    port: { type: 'number', alias: 'p', default: 80 },
    retries: { type: 'number', default: 0 },
    verbose: { type: 'boolean', alias: 'v' },
    'dry-run': { type: 'boolean' },
    tag: { type: 'string', array: true },
  });

export const parse = (argv) => parser.parseSync(argv);
export const answer = (found) => ({ ...found, files: found._ });
