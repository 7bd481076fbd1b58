import { Command, ConfigFile, Nested, Option, Switch, t } from 'optbind';

export class Database {
  @Option({ help: 'Host of the database' })
  readonly host: string = 'localhost';

  @Option({ type: t.port(), help: 'Its port' })
  readonly port: number = 5432;

  @Option({ help: 'User to connect as' })
  readonly user: string = 'orders';

  @Option({ type: String, secret: true, required: true, help: "That user's password" })
  readonly password!: string;

  @Option({ type: t.int({ min: 1, max: 100 }), help: 'Connections to keep open' })
  readonly poolSize: number = 10;
}

export class Logging {
  @Option({ choices: ['debug', 'info', 'error'], help: 'The least that is logged' })
  readonly level: 'debug' | 'info' | 'error' = 'info';

  @Switch({ help: 'One JSON object a line' })
  readonly json: boolean = false;
}

@Command({
  name: 'orders',
  version: '3.2.0',
  help: 'A service that tells how it is configured.',
  details: 'It listens on this machine only, and answers /health and /config.',
  envPrefix: 'ORDERS',
  printConfig: true,
  examples: [
    {
      command: 'orders --config production.yaml --print-config',
      help: 'See what a deployment would run with',
    },
  ],
})
export class ServiceConfig {
  @ConfigFile({ short: 'c', help: 'A JSON, YAML or TOML file of settings' })
  readonly config: string = 'config.yaml';

  @Option({ short: 'p', type: t.port(), help: 'Port to listen on' })
  readonly port: number = 3000;

  @Option({ type: t.duration(), help: 'How long a request may take' })
  readonly timeout: number = 30_000;

  @Option({ type: t.list(t.url()), help: 'Sites that may call it from a browser' })
  readonly origins: readonly URL[] = [];

  @Nested(Database, { group: 'Database' })
  readonly db!: Database;

  @Nested(Logging, { group: 'Logging' })
  readonly log!: Logging;
}
