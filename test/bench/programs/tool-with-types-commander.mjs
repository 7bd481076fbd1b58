import { resolve } from 'node:path';
import { Command, Option } from 'commander';

const UNITS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

function duration(text) {
  const [, amount, unit] = /^(\d+)(ms|s|m|h)$/.exec(text);
  return amount * UNITS[unit];
}

const program = new Command('tool')
  .description('Copy rows into a database.')
  .option('--host <host>', 'Database host', 'localhost')
  .addOption(new Option('-p, --port <port>', 'Its port').argParser(Number).default(80).env('PORT'))
  .option('--retries <count>', 'Tries', Number, 0)
  .option('--timeout <duration>', 'Time for a try', duration, 30_000)
  .option('--log <path>', 'Log file', (path) => resolve(path), resolve('tool.log'))
  .option('-v, --verbose', 'Say more', false)
  .option('--dry-run', 'Change nothing', false)
  .option('--tag <tag>', 'A label', (tag, tags) => [...tags, tag], [])
  .argument('[files...]', 'Files to copy')
  .parse();

console.log(JSON.stringify({ ...program.opts(), files: program.args }));
