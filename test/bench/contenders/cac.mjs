import { cac } from 'cac';

const cli = cac()
  .option('--host <host>', '')
  .option('-p, --port <port>', '')
  .option('--retries <count>', '')
  .option('-v, --verbose', '')
  .option('--dry-run', '')
  .option('--tag <tag>', '');

export const parse = (argv) => cli.parse(['node', 'bench', ...argv], { run: false });
export const answer = ({ options, args }) => ({ ...options, files: args });
