import Ajv from 'ajv/dist/2020.js';
import { Command, Nested, Option, bind, renderHelp, t } from 'optbind';
import { renderEnvExample, renderMarkdown, toJsonSchema } from 'optbind/docs';
import { expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { codesOf } from '../../support/outcomes.js';

class Server {
  @Option({ required: true }) readonly host!: string;
  @Option({ type: t.port() }) readonly port: number = 80;
}

@Command({ envPrefix: 'APP', expand: true })
class Config {
  @Option({ type: t.port() }) readonly port: number = 1;
  @Option({ type: t.port(), expand: false }) readonly fixed: number = 1;
  @Option({ type: Number, derive: (config) => config.port + 1 }) readonly admin!: number;
  @Option({ nullable: true }) readonly proxy: string | null = '${A}';
  @Option({ type: t.map(t.object(Server)), merge: 'deep' }) readonly links: object = {};
  @Option({ type: [t.object(Server)] }) readonly whole: readonly Server[] = [];
  @Nested(Server, { optional: true, nullable: true }) readonly backup?: Server | null;
}

test.each([
  [{ port: '${N}', whole: [{ host: 'h', port: '${N}' }] }, true],
  [{ fixed: '${N}' }, false],
  [{ port: 'x' }, false],
  [{ proxy: null, backup: null }, true],
  [{ BACKUP: { PORT: 'x' } }, false],
  [{ links: { a: { port: 2 } } }, true],
  [{ whole: [{ port: 2 }] }, false],
])('the JSON Schema agrees with the binder on %j', (data, isValid) => {
  const validate = new Ajv({ strict: true }).compile(toJsonSchema(Config));
  const options = {
    ...reading({ 'c.json': JSON.stringify(data) }),
    env: { N: '2', APP_LINKS_A_HOST: 'h' },
  };
  expect([validate(data), codesOf(Config, '', options).length === 0]).toEqual([isValid, isValid]);
});

test('help, the pages and the .env example show the variables of a deep field, and a derived default', () => {
  for (const text of [renderHelp(Config), renderMarkdown(Config), renderEnvExample(Config)])
    expect(text).toMatch(/default: derived[^]*null unsets it[^]*APP_LINKS_<KEY>_<FIELD>/);
});

test('the .env example changes nothing with a line uncommented, even one that looks like a placeholder', () => {
  const uncommented = renderEnvExample(Config).replace(/^# (?=APP_(?!BACKUP))/gm, '');
  expect(bind(Config, [], reading({ '.env': uncommented }))).toEqual(bind(Config, []));
});
