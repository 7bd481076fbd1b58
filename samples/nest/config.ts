import { Command, Option, Switch, t } from 'optbind';

@Command({
  name: 'greeter',
  strict: true,
  help: 'A NestJS application that greets.',
  envPrefix: 'GREETER',
})
export class GreeterConfig {
  @Option({ short: 'p', type: t.port(), help: 'Port to listen on' })
  readonly port: number = 3000;

  @Option({ help: 'The word to greet with' })
  readonly greeting: string = 'Hello';

  @Switch({ help: 'Greet in capitals' })
  readonly shout: boolean = false;
}
