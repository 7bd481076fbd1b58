import { Command, DependsOn, Option, Positional, Switch, bindOrExit, t } from 'optbind';

@Command({ name: 'tool', help: 'Copy rows into a database.' })
class Tool {
  @Option({ help: 'Database host' }) readonly host: string = 'localhost';
  @Option({ short: 'p', type: t.port(), env: 'PORT', help: 'Its port' }) readonly port: number = 80;
  @Option({ type: t.int(), help: 'Tries' }) @DependsOn('host') readonly retries: number = 0;
  @Option({ type: t.duration(), help: 'Time for a try' }) readonly timeout: number = 30_000;
  @Option({ type: t.path(), help: 'Log file' }) readonly log: string = 'tool.log';
  @Switch({ short: 'v', help: 'Say more' }) readonly verbose: boolean = false;
  @Switch({ help: 'Change nothing' }) readonly dryRun: boolean = false;
  @Option({ help: 'A label' }) readonly tag: readonly string[] = [];
  @Positional({ type: [String], help: 'Files to copy' }) readonly files: readonly string[] = [];
}

console.log(JSON.stringify(bindOrExit(Tool)));
