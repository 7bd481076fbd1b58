// What the manual says of loggers, of pg, and of loaders that are made with other packages.

import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { PassThrough } from 'node:stream';
import { createJiti } from 'jiti';
import { Command, Nested, Option, bind, bindAsync, redact, toPlain, watch } from 'optbind';
import { expect, onTestFinished, test } from 'vitest';
import { reading, writeFiles } from '../support/folders.js';

const requireTool = createRequire(resolve('test/tools/package.json'));

class Ssl {
  @Option({ type: String, secret: true }) readonly key: string = 'not-a-real-one';
}

@Command({ strict: true })
class Db {
  @Option() readonly port: number = 5432;
  @Nested(Ssl) readonly ssl!: Ssl;
}

const MASKED = { port: 5432, ssl: { key: '[secret]' } };

const firstLineOf = (stream: PassThrough) =>
  new Promise((done) => stream.once('data', (line) => done(JSON.parse(String(line)))));

test('pino logs a redacted config without its secrets', async () => {
  const stream = new PassThrough();
  requireTool('pino')(stream).info(redact(bind(Db, [])));
  expect(await firstLineOf(stream)).toMatchObject(MASKED);
});

test('winston logs a redacted config without its secrets', async () => {
  const { createLogger, transports } = requireTool('winston');
  const stream = new PassThrough();
  const logger = createLogger({ transports: new transports.Stream({ stream }) });
  logger.info('started', redact(bind(Db, [])));
  expect(await firstLineOf(stream)).toMatchObject(MASKED);
});

test('pg throws on a frozen config, and takes a plain copy', () => {
  const { Pool } = requireTool('pg');
  expect(() => new Pool(bind(Db, []))).toThrow(TypeError);
  expect(new Pool(toPlain(bind(Db, []))).options.ssl.key).toBe('not-a-real-one');
});

test('the ini package makes a loader', () => {
  const loaders = { '.ini': { load: ({ text }) => requireTool('ini').parse(text), data: true } };
  const config = bind(Db, [], { ...reading({ 'db.ini': 'port = 1\n[ssl]\nkey = k' }), loaders });
  expect(toPlain(config)).toEqual({ port: 1, ssl: { key: 'k' } });
});

test('jiti without its cache reloads a TypeScript file', async () => {
  const jiti = createJiti(import.meta.url, { moduleCache: false });
  const loaders = { '.ts': ({ path }) => jiti.import(path, { default: true }) };
  const options = reading({ 'db.ts': 'export default { port: 60 as number };' });
  const live = watch(await bindAsync(Db, [], { ...options, loaders }));
  onTestFinished(() => live.close());
  expect(live.current.port).toBe(60);

  writeFiles(options.cwd, { 'db.ts': 'export default { port: 70 as number };' });
  expect((await live.reload()).port).toBe(70);
});
