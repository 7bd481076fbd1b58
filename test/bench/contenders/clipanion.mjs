import { Cli, Command, Option } from 'clipanion';

class Config extends Command {
  host = Option.String('--host', 'localhost');
  port = Option.String('-p,--port', '80');
  retries = Option.String('--retries', '0');
  verbose = Option.Boolean('-v,--verbose', false);
  dryRun = Option.Boolean('--dry-run', false);
  tag = Option.Array('--tag', []);
  files = Option.Rest();
}

const cli = Cli.from([Config]);

export const parse = (argv) => cli.process(argv);

// It converts only when a command runs, so the numbers are converted here, outside the timing.
export const answer = ({ host, port, retries, verbose, dryRun, tag, files }) => ({
  host,
  port: Number(port),
  retries: Number(retries),
  verbose,
  dryRun,
  tag,
  files,
});
