import { Command, Option } from 'commander';
import { z } from 'zod';

const schema = z.object({
  host: z.string().default('localhost'),
  port: z.coerce.number().int().min(0).max(65535).default(80),
  retries: z.coerce.number().int().default(0),
  verbose: z.boolean().default(false),
  dryRun: z.boolean().default(false),
  tag: z.array(z.string()),
  files: z.array(z.string()),
});

const program = new Command('tool')
  .description('Copy rows into a database.')
  .option('--host <host>', 'Database host')
  .addOption(new Option('-p, --port <port>', 'Its port').env('PORT'))
  .option('--retries <count>', 'Tries')
  .option('-v, --verbose', 'Say more')
  .option('--dry-run', 'Change nothing')
  .option('--tag <tag>', 'A label', (tag, tags) => [...tags, tag], [])
  .argument('[files...]', 'Files to copy')
  .parse();

console.log(JSON.stringify(schema.parse({ ...program.opts(), files: program.args })));
