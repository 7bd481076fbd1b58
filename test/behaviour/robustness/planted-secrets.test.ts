// Plants a secret through each source, type and kind of field, and looks for it in all that the library shows.

import { inspect } from 'node:util';
import fc from 'fast-check';
import { Command, Nested, Option, bindAsync, explain, renderHelp, t, watch } from 'optbind';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { folderWith } from '../../support/folders.js';

const quoting = (text) => {
  throw new Error(`cannot use ${text}`, { cause: text });
};

const TYPES = {
  text: String,
  number: Number,
  url: t.url(),
  choice: t.enum(['a', 'b']),
  pattern: t.regexp(),
  json: t.json(),
  file: t.path({ exists: 'file' }),
  list: t.list(String, { separator: ',' }),
  map: t.map(Number),
  union: t.union(Number, t.date()),
  schema: z.string().refine(() => false, { error: ({ input }) => `bad ${input}` }),
  throwing: t.custom(quoting),
  fetching: t.custom(async (text) => text),
  rejecting: t.custom(async (text) => quoting(text)),
};

/** By kind of field: what holds a class with the field `key`, and the path of that field. */
const KINDS = {
  own: () => ({ path: ['key'] }),
  nested: (Holder) => ({ path: ['inner', 'key'], decorator: Nested(Holder) }),
  record: (Holder) => ({
    path: ['inner', 'key'],
    decorator: Option({ type: t.object(Holder) }),
    isWhole: true,
  }),
  deep: (Holder) => ({
    path: ['inner', 'a', 'key'],
    decorator: Option({ type: t.map(t.object(Holder)), merge: 'deep' }),
    isDeep: true,
  }),
};

function programOf(kind, type, validate) {
  const secret = Option({ type: TYPES[type], secret: true, validate });
  class Holder {}
  secret(Holder.prototype, 'key');
  const { decorator, ...field } = KINDS[kind](Holder);
  @Command({ name: 'app', envPrefix: 'APP', expand: true })
  class Config {
    @Option() readonly port: number = 0;
    @Option() readonly header: string = '';
  }
  if (decorator === undefined) secret(Config.prototype, 'key');
  else decorator(Config.prototype, 'inner');
  return { Config, ...field };
}

const nested = (path, text) => path.reduceRight((inner, key) => ({ [key]: inner }), text);

/** The name and the text that give a field its value where only text can be given. A plain record is set whole. */
const flat = ({ path, isWhole }, text) =>
  isWhole ? [['inner'], JSON.stringify({ key: text })] : [path, text];
const variable = (path) => `APP_${path.join('_').toUpperCase()}`;

const SOURCES = {
  argv(field, text) {
    if (field.isDeep) return { argv: [`--inner=a=${JSON.stringify({ key: text })}`] };
    const [path, value] = flat(field, text);
    return { argv: [`--${path.join('-')}=${value}`] };
  },
  env(field, text) {
    const [path, value] = flat(field, text);
    return { env: { [variable(path)]: value } };
  },
  dotenv(field, text) {
    const [path, value] = flat(field, text);
    return { disk: { '.env': `${variable(path)}=\`${value}\`` }, files: ['.env'] };
  },
  mount(field, text) {
    const [path, value] = flat(field, text);
    return {
      disk: { [`run/${path.join('.')}`]: value },
      files: [{ path: 'run', format: 'folder' }],
    };
  },
  secretFile: ({ path }, text) => ({
    disk: { key: text },
    env: { [`${variable(path)}_FILE`]: 'key' },
  }),
  yaml: ({ path }, text) => ({
    disk: { 'c.yaml': JSON.stringify(nested(path, text)) },
    files: ['c.yaml'],
  }),
  brokenYaml: ({ path }, text) => ({
    disk: { 'c.yaml': `${path.join('.')}: ${text}\n\t:` },
    files: ['c.yaml'],
  }),
  placeholder: ({ path }, text) => ({
    disk: { 'c.json': JSON.stringify({ header: 'Bearer ${T}', ...nested(path, '${T}') }) },
    files: ['c.json'],
    env: { T: text },
  }),
  provider: ({ path }, text) => ({
    providers: [{ name: 'store', load: () => nested(path, text) }],
  }),
  textProvider(field, text) {
    const [path, value] = flat(field, text);
    return {
      providers: [{ name: 'store', text: true, load: () => ({ [path.join('.')]: value }) }],
    };
  },
};

const everythingIn = (value) =>
  inspect(value, { depth: 20, showHidden: true, maxStringLength: null });

/** All that is shown of a config, and of a reload whose `onChange` throws an error that holds the secret. */
async function shownOf(config, text, edit) {
  const errors = [];
  const onChange = () => new URL(`not a URL ${text}`);
  const live = watch(config, { onChange, onError: (error) => errors.push(error) });
  edit();
  await live.reload();
  await new Promise((resolve) => setImmediate(resolve));
  live.close();
  return [
    explain(config),
    JSON.stringify(config),
    inspect(config, { depth: 20 }),
    ...errors.map(everythingIn),
  ];
}

test('a secret shows in no error, warning, help, explain, JSON or inspection', async () => {
  const MARK = 'Zq7xK9vWp3';
  const texts = [
    MARK,
    `"${MARK}"`,
    `${MARK}\n`,
    `${MARK} \n\n`,
    `(${MARK}`,
    `a,${MARK},`,
    `${MARK}=x`,
    `{"${MARK}":`,
    `pg://u:1/${MARK}@h`,
    `\${${MARK}`,
    `!${MARK}`,
  ];
  const validators = [undefined, quoting, (value) => `not ${inspect(value)}`];
  const pick = (choices) => fc.constantFrom(...Object.keys(choices));
  const outcomes = new Set();

  const plant = async (kind, type, source, text, validate) => {
    const { Config, ...field } = programOf(kind, type, validate);
    const { argv = [], disk, providers = [], ...options } = SOURCES[source](field, text);
    const shown = [renderHelp(Config)];
    const stored = { port: 1 };
    try {
      const config = await bindAsync(Config, argv, {
        ...options,
        cwd: folderWith(disk),
        providers: [...providers, { name: 'ports', load: () => stored }],
        onWarning: (warning) => shown.push(everythingIn(warning)),
      });
      // A secret's file that nothing reads leaves the secret unknown to the bind.
      const isRead = source !== 'secretFile' || kind !== 'record';
      shown.push(...(await shownOf(config, isRead ? text : '', () => (stored.port = 2))));
      outcomes.add(`${source} binds`);
    } catch (error) {
      if (error.name !== 'BindError') throw error;
      shown.push(everythingIn(error));
    }
    expect(shown.join('\n').toLowerCase()).not.toContain(MARK.slice(2, 8).toLowerCase());
  };

  await fc.assert(
    fc.asyncProperty(
      pick(KINDS),
      fc.oneof(fc.constant('text'), pick(TYPES)),
      pick(SOURCES),
      fc.constantFrom(...texts),
      fc.constantFrom(...validators),
      plant,
    ),
    { seed: 20, numRuns: 1000 },
  );
  expect(outcomes.size).toBe(Object.keys(SOURCES).length - 1);
});
