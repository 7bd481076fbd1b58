import { Command, Nested, Option, Switch, t } from 'optbind';

class Database {
  @Option({ type: t.url(), help: 'Where greetings are kept' })
  readonly url: URL = new URL('postgres://localhost/greeter');

  @Option({ type: String, secret: true, optional: true, help: 'Its encryption key' })
  readonly key?: string;
}

@Command({
  name: 'greeter',
  strict: true,
  help: 'A NestJS application that greets.',
  envPrefix: 'GREETER',
})
export class GreeterConfig {
  @Option({ type: t.port(), help: 'Port to listen on' })
  readonly port: number = 3000;

  @Option({ help: 'The word to greet with' })
  readonly greeting: string = 'Hello';

  @Switch({ help: 'Greet in capitals' })
  readonly shout: boolean = false;

  @Option({ type: String, secret: true, optional: true, help: 'Token for the translation service' })
  readonly token?: string;

  @Nested(Database)
  readonly db!: Database;
}
