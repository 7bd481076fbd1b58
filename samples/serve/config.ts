import { Command, DependsOn, Option, Positional, Switch, t } from 'optbind';

@Command({
  name: 'serve',
  strict: true,
  version: '1.0.0',
  help: 'Serve a folder over HTTP, to this machine only.',
  details: 'Files and folders whose names start with a dot are never served.',
  envPrefix: 'SERVE',
  examples: [
    { command: 'serve -v --port 0 public', help: 'Take any free port, and log each request' },
  ],
})
export class ServeConfig {
  @Option({ short: 'p', type: t.port(), help: 'Port to listen on' })
  readonly port: number = 8080;

  @Switch({ short: 'v', count: true, help: 'Log more' })
  readonly verbose: number = 0;

  @Option({ type: t.duration(), help: 'How long browsers may cache a file' })
  readonly maxAge: number = 0;

  @Option({ type: t.path({ exists: 'file' }), group: 'TLS', optional: true, help: 'Private key' })
  @DependsOn('tlsCert')
  readonly tlsKey?: string;

  @Option({ type: t.path({ exists: 'file' }), group: 'TLS', optional: true, help: 'Certificate' })
  @DependsOn('tlsKey')
  readonly tlsCert?: string;

  @Positional({ type: t.path({ exists: 'directory' }), help: 'Folder to serve' })
  readonly root: string = '.';

  get scheme(): string {
    return this.tlsKey === undefined ? 'http' : 'https';
  }
}
