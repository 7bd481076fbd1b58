import { Option, Positional, Switch, t } from 'optbind';

export class LongLine {
  @Option() readonly tag: readonly string[] = [];
  @Option({ type: t.map(String) }) readonly define: Readonly<Record<string, string>> = {};
  @Switch({ short: 'v', count: true }) readonly verbose: number = 0;
  @Positional({ type: [String] }) readonly files: readonly string[] = [];
}
