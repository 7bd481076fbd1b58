import { DependsOn, Option, Positional, Switch, bind, t, toPlain } from 'optbind';

export class Config {
  @Option() readonly host: string = 'localhost';
  @Option({ short: 'p', type: t.port() }) readonly port: number = 80;
  @Option({ type: t.int() }) @DependsOn('host') readonly retries: number = 0;
  @Switch({ short: 'v' }) readonly verbose: boolean = false;
  @Switch() readonly dryRun: boolean = false;
  @Option() readonly tag: readonly string[] = [];
  @Positional({ type: [String] }) readonly files: readonly string[] = [];
}

export const parse = (argv: string[]): Config => bind(Config, argv);
export const answer = toPlain;
