import { readFileSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import fc from 'fast-check';
import {
  Command,
  ConfigFile,
  DependsOn,
  Nested,
  Option,
  Positional,
  Rest,
  Subcommand,
  Switch,
  bind,
  loadCommands,
  t,
  tryBind,
} from 'optbind';
import { describe as describeClass } from 'optbind/docs';
import { describe, expect, test } from 'vitest';
import { folderWith, writeFiles } from '../../support/folders.js';
import { Tool } from './awkward.js';

const SAMPLES = {
  client: ['client', 'ClientParameters'],
  etcd: ['config', 'GreeterConfig'],
  experiments: ['config', 'Experiment'],
  nest: ['config', 'GreeterConfig'],
  plugins: ['config', 'Words'],
  serve: ['config', 'ServeConfig'],
  service: ['config', 'ServiceConfig'],
  'test-runner': ['config', 'RunnerConfig'],
  tidy: ['config', 'TidyConfig'],
  transfer: ['config', 'TransferConfig'],
  vcs: ['config', 'Vcs'],
};

async function classOfSample(name) {
  const [file, exported] = SAMPLES[name];
  const Class = (await import(resolve('samples', name, `${file}.js`)))[exported];
  await loadCommands(Class);
  return Class;
}

test('every sample is in this file', () => {
  const folders = readdirSync('samples').filter((name) => !/\.|^dist$|^node_modules$/.test(name));
  expect(Object.keys(SAMPLES)).toEqual(folders);
});

test.each(Object.keys(SAMPLES))('the description of %s is plain JSON', async (name) => {
  const description = describeClass(await classOfSample(name));
  expect(JSON.parse(JSON.stringify(description))).toStrictEqual(description);
  expect(description.commands[0].fields).not.toEqual([]);
});

class Db {
  @Option({ type: t.port() }) readonly port: number = 1;
  @Option({ type: String, secret: true }) readonly password: string = 'hunter2';
}

class Pool {
  @Option({ type: t.int({ min: 5, max: 9 }), long: 'pool-size' }) readonly size: number = 5;
}

@Command({ name: 'copy', aliases: ['cp'] })
class Copy {
  @Option({ type: t.list(Number), arity: 2 }) readonly point: readonly number[] = [];
  @Option({ type: t.map(Boolean) }) readonly marks: Record<string, boolean> = {};
  @Positional({ type: t.url() }) readonly from!: URL;
  @Positional({ type: [t.enum(['a', 'b'])] }) readonly to!: readonly string[];
  @Rest() readonly more: readonly string[] = [];
}

@Command({ name: 'exec', syntax: { passThrough: true } })
class Exec {
  @Option({ type: String }) readonly shell: string = 'sh';
  @Rest({ required: true }) readonly words!: readonly string[];
}

@Command({ name: 'init', files: false })
class Init {
  @Option({ type: t.duration() }) readonly wait: number = 0;
}

@Command({ name: 'app', strict: true, envPrefix: 'APP' })
class App {
  @ConfigFile({ key: 'tool.app' }) readonly config: string = 'app.json';
  @Option({ type: t.bytes(), short: 's', formerly: ['oldSize', 'OLD_BYTES'] })
  readonly size!: number;
  @Option({ type: t.enum(['on', 'off']), bare: 'on', attachedOnly: true }) readonly color: string =
    'off';
  @Option({ type: t.union(t.enum(['auto']), t.int({ min: 2 })), inherit: false })
  readonly jobs: unknown = 'auto';
  @Option({ type: String, hidden: true }) readonly concealed: string = '';
  @Switch({ file: false }) readonly write: boolean = false;
  @Switch({ short: 'v', count: true }) readonly verbose: number = 0;
  @Nested(Db) readonly db!: Db;
  @Nested(Pool, { prefix: false }) readonly pool!: Pool;
  @Subcommand([Copy, Exec, Init]) readonly command!: object;
}

const TEXTS = {
  boolean: 'true',
  url: 'https://example.com/',
  duration: '2s',
  bytes: '3',
  path: 'made',
  string: 'text',
};

/** A text that the type accepts, or nothing if its description does not tell one. */
function textFor(type) {
  if (type.choices !== null) return type.choices.at(-1).value;
  if (type.members !== null) return textFor(type.members.at(-1));
  if (type.kind === 'map') return textFor(type.item) && `key=${textFor(type.item)}`;
  if (type.item !== null) return textFor(type.item);
  return ['int', 'number'].includes(type.kind)
    ? String(type.max ?? type.min ?? 7)
    : TEXTS[type.kind];
}

const valuesFor = ({ words, type }) =>
  Array(words.max === 0 ? 0 : Math.max(words.min, 1)).fill(textFor(type));

function optionWords(field, pick) {
  const flag = pick(field.flags);
  const values = valuesFor(field);
  if (field.negatedFlags.length > 0 && !field.required && pick([true, false]))
    return [pick(field.negatedFlags)];
  if (!field.attachedOnly) return [flag, ...values];
  return [`${flag}${flag.startsWith('--') ? '=' : ''}${values[0]}`];
}

/** A command line for one command, made from the description alone. `pick` chooses an item of a list. */
function lineFor({ commands }, target, pick, isWanted) {
  const line = [];
  let waiting = [];
  for (const command of commands.filter(({ path }) =>
    path.every((name, at) => name === target.path[at]),
  )) {
    const passes = command.syntax.includes('passThrough');
    if (passes) line.push(...waiting.splice(0));
    if (command.path.length > 1) line.push(pick([command.path.at(-1), ...command.aliases]));
    line.push(...waiting);
    waiting = [];
    const given = command.fields.filter(
      (field) => field.required || (isWanted(field) && pick([true, false])),
    );
    for (const field of given.filter(({ flags }) => flags.length > 0)) {
      const isLate = field.inherit && command !== target && pick([true, false]);
      (isLate ? waiting : line).push(...optionWords(field, pick));
    }
    line.push(...given.filter(({ position }) => position !== null).flatMap(valuesFor));
    if (given.some(({ kind }) => kind === 'rest')) line.push(...(passes ? [] : ['--']), '--help');
  }
  return line;
}

describe('from the description alone', () => {
  test.each([
    ['a class with every form of field', () => App, ({ label }) => label !== '--config'],
    [
      'the vcs sample',
      () => classOfSample('vcs'),
      ({ kind, rules }) => kind === 'switch' && rules.length === 0,
    ],
  ])('command lines can be built that bind, for %s', async (_name, load, isWanted) => {
    const Class = await load();
    const description = JSON.parse(JSON.stringify(describeClass(Class)));
    const targets = description.commands.filter(({ needsSubcommand }) => !needsSubcommand);
    const cwd = folderWith({ made: '{}' });
    const check = (target, choose) => {
      const pick = (items) => choose(fc.constantFrom, ...items);
      const line = lineFor(description, target, pick, isWanted);
      const { status, error } = tryBind(Class, line, { cwd });
      expect([line, error?.message ?? status]).toEqual([line, 'ok']);
    };
    fc.assert(fc.property(fc.constantFrom(...targets), fc.gen(), check), {
      seed: 29,
      numRuns: 150,
    });
  });

  test('a field can be set by its key and by its variable', () => {
    const [{ fields }] = describeClass(App).commands;
    const cwd = folderWith();
    const { key, variables } = fields.find(({ label }) => label === '--pool-size');
    const data = key.reduceRight((inner, name) => ({ [name]: inner }), 8);
    writeFiles(cwd, { 'app.json': JSON.stringify(data) });
    const line = ['-s', '1', 'exec', 'ls'];
    expect(bind(App, line, { cwd })).toMatchObject({ size: 1, pool: { size: 8 } });
    expect(bind(App, line, { env: { [variables[0]]: '9' } }).pool.size).toBe(9);
  });
});

const fieldOf = (Class, wanted) =>
  describeClass(Class)
    .commands.flatMap(({ fields }) => fields)
    .find(({ label }) => label === wanted);

test('it has no hidden field or command, no old name and no secret default', () => {
  expect(JSON.stringify([App, Tool].map(describeClass))).not.toMatch(
    /concealed|old.?size|OLD_BYTES|hunter2/i,
  );
  expect(fieldOf(App, '--db-password')).toMatchObject({ secret: true, default: null });
});

test('a field that no file may set has no key', () => {
  const keys = ['--write', '<from>', '--wait', '--config', '--db-port', '--point'].map((label) =>
    fieldOf(App, label).key?.join('.'),
  );
  expect(keys).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
    'tool.app.db.port',
    'tool.app.copy.point',
  ]);
  expect(describeClass(App).commands.map(({ readsFiles }) => readsFiles)).toEqual([
    true,
    true,
    true,
    false,
  ]);
});

test('it tells where a flag does not work', () => {
  const exec = describeClass(App).commands[2];
  expect(exec).toMatchObject({ syntax: ['passThrough'], builtIns: [] });
  expect(exec.fields[0]).toMatchObject({ flags: [], variables: ['APP_EXEC_SHELL'] });
  expect(['--jobs', '--size'].map((label) => fieldOf(App, label).inherit)).toEqual([false, true]);
});

test('its rules are those of help', () => {
  class Tls {
    @Option({ type: String, required: true }) readonly cert!: string;
  }
  class Ruled {
    @Nested(Tls, { optional: true }) readonly tls?: Tls;
    @Switch() readonly fast: boolean = false;
    @Switch() @DependsOn('fast') readonly faster: boolean = false;
  }
  expect(fieldOf(Ruled, '--tls-cert')).toMatchObject({
    required: false,
    rules: ['required with the tls options'],
  });
  expect(fieldOf(Ruled, '--faster').rules).toEqual(['needs --fast']);
});

test('a caller may change it, which changes nothing else', () => {
  const before = JSON.stringify(describeClass(App));
  const empty = (data) => {
    if (typeof data !== 'object' || data === null) return;
    Object.values(data).forEach(empty);
    if (Array.isArray(data)) data.length = 0;
  };
  empty(describeClass(App));
  expect(JSON.stringify(describeClass(App))).toBe(before);
});

test('the manual names every member', () => {
  const [section] = /^## The description\n[^]*?^## /m.exec(
    readFileSync('docs/generated-docs.md', 'utf8'),
  );
  const members = new Set();
  JSON.stringify(describeClass(Tool), (key, value) => (members.add(key), value));
  const named = new Set(
    section
      .match(/`[^`\n]+`/g)
      .join()
      .match(/\w+/g),
  );
  expect([...members].filter((key) => /^[a-z]/.test(key) && !named.has(key))).toEqual([]);
});
