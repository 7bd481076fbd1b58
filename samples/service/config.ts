import { Command, ConfigFile, Nested, Option, Switch, t } from 'optbind';

export class Database {
  @Option({ help: 'Host of the database' })
  readonly host: string = 'localhost';

  @Option({ type: t.port(), help: 'Its port' })
  readonly port: number = 5432;

  @Option({ help: 'User to connect as' })
  readonly user: string = 'orders';

  @Option({ type: String, secret: true, help: "That user's password" })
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

export class Upstream {
  @Option({ type: String, help: 'Host of a service that this one calls' })
  readonly host!: string;

  @Option({ type: t.port(), help: 'Its port' })
  readonly port: number = 8080;

  @Option({ type: String, secret: true, optional: true, help: 'What it takes as a bearer token' })
  readonly token?: string;
}

export class DiskStorage {
  @Option({ choices: ['disk'] })
  readonly kind!: 'disk';

  @Option({ type: t.path(), help: 'Folder for invoices' })
  readonly path!: string;
}

export class S3Storage {
  @Option({ choices: ['s3'] })
  readonly kind!: 's3';

  @Option({ type: String, help: 'Bucket for invoices' })
  readonly bucket!: string;
}

class Tls {
  @Option({ type: t.fileText(), help: 'Certificate, in PEM' })
  readonly cert!: string;

  @Option({ type: t.fileText(), secret: true, help: 'Its private key' })
  readonly key!: string;
}

@Command({
  name: 'orders',
  strict: true,
  version: '3.2.0',
  help: 'A service that tells how it is configured.',
  details: 'It listens on this machine only, and answers /health and /config.',
  envPrefix: 'ORDERS',
  files: [
    'config.yaml',
    { path: 'environments/${NODE_ENV:-development}.yaml', expand: true },
    { path: 'secrets', format: 'folder', optional: true },
    { path: '.env', optional: true },
  ],
  expand: true,
  printConfig: true,
  examples: [
    {
      command: 'NODE_ENV=production REGION=eu orders --print-config',
      help: 'See what a deployment would run with',
    },
  ],
})
export class ServiceConfig {
  @ConfigFile({
    short: 'c',
    type: String,
    help: 'One more file, which is laid over the others',
  })
  readonly config?: string;

  @Option({ short: 'p', type: t.port(), help: 'Port to listen on' })
  readonly port: number = 3000;

  @Option({ type: t.duration(), help: 'How long a request may take' })
  readonly timeout: number = 30_000;

  @Option({ type: t.list(t.url()), help: 'Sites that may call it from a browser' })
  readonly origins: readonly URL[] = [];

  @Option({
    type: t.url(),
    derive: ({ port }) => new URL(`http://localhost:${port}`),
    help: 'Where callers reach it',
  })
  readonly publicUrl!: URL;

  @Option({ type: t.url(), nullable: true, optional: true, help: 'Proxy for outgoing calls' })
  readonly proxy?: URL | null;

  @Option({ type: [t.object(Upstream)], merge: 'deep', help: 'The services that it calls' })
  readonly upstreams: readonly Upstream[] = [];

  @Option({
    type: t.union(t.object(DiskStorage), t.object(S3Storage)),
    merge: 'deep',
    optional: true,
    help: 'Where invoices go',
  })
  readonly storage?: DiskStorage | S3Storage;

  @Nested(Tls, { optional: true, group: 'TLS' })
  readonly tls?: Tls;

  @Nested(Database, { group: 'Database' })
  readonly db!: Database;

  @Nested(Logging, { group: 'Logging' })
  readonly log!: Logging;
}
