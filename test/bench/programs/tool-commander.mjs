import { Command, Option } from 'commander';

const program = new Command('tool')
  .description('Copy rows into a database.')
  .option('--host <host>', 'Database host', 'localhost')
  .addOption(new Option('-p, --port <port>', 'Its port').argParser(Number).default(80).env('PORT'))
  .option('--retries <count>', 'Tries', Number, 0)
  .option('-v, --verbose', 'Say more', false)
  .option('--dry-run', 'Change nothing', false)
  .option('--tag <tag>', 'A label', (tag, tags) => [...tags, tag], [])
  .argument('[files...]', 'Files to copy')
  .parse();

console.log(JSON.stringify({ ...program.opts(), files: program.args }));
