import { Command, Nested, Option, Subcommand, t } from 'optbind';
import { expect, test } from 'vitest';
import { bound } from '../../support/outcomes.js';

class Db {
  @Option() readonly schema: string = 'public';
}

@Command({ name: 'serve' })
class Serve {
  @Option() readonly banner: string = 'hello';
}

@Command({ envPrefix: 'APP', allowEmpty: true })
class App {
  @Option() readonly prefix: string = 'app_';
  @Option({ allowEmpty: false }) readonly host: string = 'localhost';
  @Option() readonly port: number = 80;
  @Option({ choices: ['a', 'b'] }) readonly mode: string = 'a';
  @Option({ secret: true }) readonly token: string = 'fallback';
  @Nested(Db) readonly db!: Db;
  @Subcommand([Serve]) readonly command!: Serve;
}

const NAMES = ['PREFIX', 'HOST', 'PORT', 'MODE', 'TOKEN', 'DB_SCHEMA', 'SERVE_BANNER'];
const env = Object.fromEntries(NAMES.map((name) => [`APP_${name}`, '']));

test('an empty variable is a value for each text option, in nested classes and subcommands too', () => {
  expect(bound(App, 'serve', { env })).toMatchObject({
    prefix: '',
    db: { schema: '' },
    command: { banner: '' },
  });
});

test('it stays unset for other types, for a secret, and for a field that says so', () => {
  expect(bound(App, 'serve', { env })).toMatchObject({
    host: 'localhost',
    port: 80,
    mode: 'a',
    token: 'fallback',
  });
});

test('the same holds for the texts inside a deep field', () => {
  class Link {
    @Option() readonly name: string = 'a';
    @Option() readonly port: number = 1;
    @Option({ secret: true }) readonly token: string = 't';
  }
  @Command({ envPrefix: '', allowEmpty: true })
  class Deep {
    @Option({ type: t.object(Link), merge: 'deep' }) readonly link: Link = new Link();
    @Option({ type: t.json(), merge: 'deep' }) readonly data: unknown = { prefix: 'p' };
    @Option({ type: t.map(String), merge: 'deep', allowEmpty: false }) readonly kept = { a: 'x' };
  }
  const empty = {
    LINK_NAME: '',
    LINK_PORT: '',
    LINK_TOKEN: '',
    DATA_PREFIX: '',
    DATA: '',
    KEPT_A: '',
  };
  expect(bound(Deep, '', { env: empty })).toEqual({
    link: { name: '', port: 1, token: 't' },
    data: { prefix: '' },
    kept: { a: 'x' },
  });
});

test("a record's field with allowEmpty: false keeps that inside a deep field", () => {
  class Link {
    @Option({ allowEmpty: false }) readonly host: string = 'h';
    @Option() readonly path: string = 'p';
  }
  @Command({ name: 'app', envPrefix: 'APP', allowEmpty: true })
  class App {
    @Option({ type: t.object(Link), merge: 'deep' }) readonly link?: Link;
  }
  const env = { APP_LINK_HOST: '', APP_LINK_PATH: '' };
  expect(bound(App, '', { env }).link).toEqual({ host: 'h', path: '' });
});
