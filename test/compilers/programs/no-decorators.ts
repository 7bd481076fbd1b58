// A program without decorator syntax, and with only such types as Node can strip.

import {
  Command,
  DependsOn,
  Nested,
  Option,
  Positional,
  Subcommand,
  Switch,
  bindOrExit,
  decorate,
  t,
} from 'optbind';

class Db {
  readonly host: string = 'localhost';
  readonly password?: string;
}
decorate(Db, { host: Option(), password: Option({ type: String, secret: true, optional: true }) });

class Run {
  readonly ids!: readonly number[];
}
decorate(Run, { ids: Positional({ type: [Number] }) }, Command({ name: 'run' }));

class App {
  readonly name!: string;
  readonly port: number = 80;
  readonly format?: 'json' | 'text';
  readonly verbose: boolean = false;
  readonly db!: Db;
  readonly command!: Run;
}
decorate(
  App,
  {
    name: Option({ type: String }),
    port: Option({ type: t.port(), help: 'Where to listen' }),
    format: Option({ choices: ['json', 'text'], optional: true }),
    verbose: [Switch({ short: 'v' }), DependsOn('format')],
    db: Nested(Db),
    command: Subcommand([Run]),
  },
  Command({ name: 'app', envPrefix: 'APP', strict: true }),
);

console.log(JSON.stringify(bindOrExit(App)));
