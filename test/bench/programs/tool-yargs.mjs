import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';

const config = yargs(hideBin(process.argv))
  .command('$0 [files..]', 'Copy rows into a database.')
  .parserConfiguration({ 'greedy-arrays': false })
  .option('host', { default: 'localhost', describe: 'Database host' })
  .option('port', { alias: 'p', default: Number(process.env.PORT ?? 80), describe: 'Its port' })
  .option('retries', { default: 0, describe: 'Tries' })
  .option('verbose', { alias: 'v', type: 'boolean', describe: 'Say more' })
  .option('dry-run', { type: 'boolean', describe: 'Change nothing' })
  .option('tag', { type: 'array', describe: 'A label' })
  .strict()
  .parseSync();

console.log(JSON.stringify(config));
