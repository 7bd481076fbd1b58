import { Command } from 'commander';

export const program = new Command()
  .option('--host <host>', '', 'localhost')
  .option('-p, --port <port>', '', Number, 80)
  .option('--retries <count>', '', Number, 0)
  .option('-v, --verbose')
  .option('--dry-run')
  .option('--tag <tag>', '', (tag, tags) => [...tags, tag], [])
  .argument('[files...]');

export const parse = (argv) => program.parse(argv, { from: 'user' });
export const answer = (parsed) => ({ ...parsed.opts(), files: parsed.args });
