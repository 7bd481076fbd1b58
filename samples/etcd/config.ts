import { Command, ConfigFile, Nested, Option, t } from 'optbind';

export class Database {
  @Option({ help: 'Host of the database' })
  readonly host: string = 'localhost';

  @Option({ type: String, secret: true, help: 'Its password' })
  readonly password!: string;
}

@Command({
  name: 'greeter',
  strict: true,
  help: 'A service that takes its settings from a file and from etcd, and follows both.',
  envPrefix: 'GREETER',
  printConfig: true,
})
export class GreeterConfig {
  @ConfigFile({ help: 'A file of settings, which etcd overrides' })
  readonly config: string = 'greeter.yaml';

  @Option({ type: t.url({ protocols: ['http', 'https'] }), help: 'Where etcd listens' })
  readonly etcd: URL = new URL('http://127.0.0.1:2379');

  @Option({ type: t.duration(), help: 'How often to ask etcd' })
  readonly poll: number = 5000;

  @Option({ type: t.port(), help: 'Port to listen on; a change needs a restart' })
  readonly port: number = 3000;

  @Option({ help: 'What to say' })
  readonly greeting: string = 'Hello';

  @Nested(Database, { group: 'Database' })
  readonly db!: Database;
}
