// Gives random values to one program through all its sources at once, and holds the result against a model.

import { inspect, isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { Command, ConfigFile, Nested, Option, Rest, Subcommand, t } from 'optbind';
import { bind, bindAsync, explain, redact, sourceOf, toArgv, toPlain, tryRun } from 'optbind';
import { describe } from 'optbind/docs';
import { expect, test } from 'vitest';
import { PASSED, SOURCES, inputOf, placeOf, variableOf } from '../../support/all-sources.js';
import { SECRET, casesOf } from '../../support/gifts.js';
import { folderWith } from '../../support/folders.js';
import { watching } from '../../support/watching.js';

const type = t.string({ pattern: /^[\w.-]+$/ });

/** The type and the loader that use `answer` are asynchronous while `isSlow` is set. */
let isSlow = false;
const answer = (work) => (isSlow ? Promise.resolve().then(work) : work());
function quoting(text) {
  if (text.endsWith('!')) throw new Error(`cannot use ${text}`);
  return text;
}
const slow = t.custom((text) => answer(() => quoting(text)));

class Printing {
  run({ stdout, get }) {
    stdout.write(JSON.stringify(redact(get(App))));
  }
}

class Db {
  @Option({ type, formerly: ['server'] }) readonly host: string = 'initial';
  @Option({ type: slow, secret: true, formerly: ['pass'] }) readonly password!: string;
  @Option({ secret: true }) readonly salt: string = SECRET;
}

class Peer {
  @Option({ type, formerly: ['address'] }) readonly url: string = 'initial';
  @Option({ type: slow, secret: true, optional: true }) readonly token?: string;
}

class Serve extends Printing {
  @Option({ type: slow, optional: true, formerly: ['zone'] }) readonly region?: string;
}

@Command({ files: false })
class Init extends Printing {}

@Command({ syntax: { passThrough: true } })
class Exec extends Printing {
  @Rest() readonly words!: readonly string[];
}

@Command({
  name: 'app',
  strict: true,
  envPrefix: 'APP',
  expand: true,
  extendsKey: 'extends',
  loaders: { '.data': { load: ({ text }) => answer(() => JSON.parse(text)), data: true } },
  files: [
    { path: 'package.json', key: 'app', search: { stopAt: ['top'] }, optional: true },
    { path: '${STAGE:-dev}.data', expand: true, optional: true },
    { path: 'mount', format: 'folder', optional: true },
    { path: '.env', optional: true },
  ],
})
class App extends Printing {
  @ConfigFile() readonly config: string = 'named.json';
  @Option({ profilesKey: 'profiles', file: false }) readonly profiles: string = 'dev';
  @Option({ type, file: false, formerly: ['goal'] }) readonly target: string = 'initial';
  @Option({ type, optional: true, inherit: false, formerly: ['title'] }) readonly label?: string;
  @Option({ type: [type], merge: true, formerly: ['marks'] }) readonly tags = ['initial'];
  @Nested(Db, { formerly: ['store'] }) readonly db!: Db;
  @Option({ type, derive: ({ db }) => `dsn.${db.password}` }) readonly dsn!: string;
  @Option({ type: t.map(t.object(Peer)), merge: 'deep', formerly: ['nodes'] }) readonly peers = {};
  @Subcommand([Serve, Init, Exec], { optional: true }) readonly command?: Serve | Init | Exec;
}

/** By the path of each value: the names that give it, the present one first. */
const NAMES = {
  target: ['target', 'goal'],
  label: ['label', 'title'],
  tags: ['tags', 'marks'],
  'db.host': ['db.host', 'db.server', 'store.host'],
  'db.password': ['db.password', 'db.pass', 'store.pass'],
  'peers.a.url': ['peers.a.url', 'nodes.a.url', 'peers.a.address'],
  'peers.a.token': ['peers.a.token', 'nodes.a.token'],
  'command.region': ['serve.region', 'serve.zone'],
};
const isConfigFile = ({ source }) => SOURCES[source].isConfigFile === true;
const rankOf = ({ source }) => Object.keys(SOURCES).indexOf(source);

const ANY_CODES = expect.any(Set);

/** What the manual says of these gifts: the codes of the errors, or else the values and their winners. */
function model(given, { command, missing, profile, hasProvider }) {
  const read = given.filter((each) => command !== 'init' || !isConfigFile(each));
  const isForbidden = (each) => each.path === 'target' && isConfigFile(each);
  const hasUnknownKey = read.some((each) => isForbidden(each) && each.source !== 'mount');
  const counted = read
    .filter((each) => !isForbidden(each))
    .filter(({ source }) => source !== 'profile' || profile === 'dev')
    .filter(({ path }) => path !== 'command.region' || command === 'serve')
    .toSorted((a, b) => rankOf(a) - rankOf(b) || b.isOld - a.isOld);
  const winners = Object.fromEntries(counted.map((each) => [each.path, each]));
  const tags = counted.filter(({ path }) => path === 'tags');
  const textAt = (path) => winners[path]?.text;
  const password = textAt('db.password');

  const codes = new Set();
  if (hasUnknownKey) codes.add('unknown-key');
  if ([...Object.values(winners), ...tags].some(({ isBad }) => isBad)) codes.add('invalid-value');
  if (password === undefined && !missing) codes.add('missing-required');
  // A provider is not asked after an error, and so the other errors may differ.
  if (codes.size > 0) return { outcome: { codes: hasProvider ? ANY_CODES : codes } };

  const [url, token] = [textAt('peers.a.url'), textAt('peers.a.token')];
  const commands = {
    serve: { region: textAt('command.region') },
    init: {},
    exec: { words: PASSED },
  };
  const values = {
    config: 'named.json',
    profiles: profile,
    target: textAt('target') ?? 'initial',
    label: textAt('label'),
    tags: ['initial', ...tags.map(({ text }) => text)],
    db: { host: textAt('db.host') ?? 'initial', password, salt: SECRET },
    dsn: password && `dsn.${password}`,
    peers: (url ?? token) ? { a: { url: url ?? 'initial', token } } : {},
    command: commands[command],
  };
  return { outcome: { values }, winners, counted };
}

const everythingIn = (value) =>
  inspect(value, { depth: 20, showHidden: true, maxStringLength: null });

/** The outcome of a bind, in the form of the model's. All that the bind shows goes to `shown`. */
async function observe(binder, { argv, options }, shown) {
  const warnings = [];
  const onWarning = (warning) => (warnings.push(warning), shown.push(everythingIn(warning)));
  try {
    const config = await binder(App, argv, { ...options, onWarning });
    shown.push(explain(config), inspect(config, { depth: 9 }), JSON.stringify(config));
    shown.push(everythingIn(redact(config)));
    return { outcome: { values: toPlain(config) }, config, warnings: [...warnings] };
  } catch (error) {
    if (error.name !== 'BindError') throw error;
    shown.push(everythingIn(error));
    const codes = new Set(error.issues.map(({ code }) => code));
    return { outcome: { codes }, issues: error.issues, warnings };
  }
}

async function checkRun({ config, issues = [], warnings }, { argv, options }, shown) {
  const { exitCode, stdout, stderr } = await tryRun(App, argv, options);
  shown.push(stdout, stderr);
  expect([exitCode, stdout]).toEqual(config ? [0, JSON.stringify(redact(config))] : [2, '']);
  for (const { message } of [...issues, ...warnings]) expect(stderr).toContain(message);
}

function checkSourcesAndWarnings({ config, warnings }, { winners, counted }, settings) {
  for (const [path, winner] of Object.entries(winners))
    expect([path, sourceOf(config, path)]).toMatchObject([path, placeOf(winner, settings)]);
  const warned = (code) => warnings.some((warning) => warning.code === code);
  const isHeard = ({ source }) => source !== 'defaults' || !settings.hasBoundDefaults;
  const unwarned = warned('deprecated')
    ? []
    : counted.filter((each) => each.isOld && isHeard(each));
  expect(unwarned).toEqual([]);
  const isWaived = winners['db.password'] === undefined;
  expect(warned('missing-required')).toBe(isWaived && settings.missing === 'warn');
}

/** Of the names that gave a value, the description has the present ones. It lists none inside a deep field. */
function checkDescription(description, { counted }) {
  for (const each of counted.filter(({ path }) => !path.startsWith('peers'))) {
    const name = isConfigFile(each) ? each.name.split('.') : variableOf(each);
    expect([name, description.includes(JSON.stringify(name))]).toEqual([name, !each.isOld]);
  }
}

/** Words add their items after those of the files that are read again, and cannot put one before. */
function canWriteTags({ counted }, isReadAgain) {
  const again = counted.filter(({ path }) => path === 'tags').map(isReadAgain);
  return !again.some((isAgain, at) => isAgain && at > 0 && !again[at - 1]);
}

function checkHasNoArgv(config) {
  expect(() => toArgv(config)).toThrow('the value of tags has no command-line form');
}

/** The program that gets the argv finds the class's own files, and those of the call only if the order needs them. */
async function checkArgv(config, expected, { options }, shown) {
  const isOwn = ({ source }) => SOURCES[source].isOwn;
  const needsFiles = !canWriteTags(expected, isOwn);
  if (needsFiles && !canWriteTags(expected, (tag) => isOwn(tag) || tag.source === 'call'))
    return checkHasNoArgv(config);
  shown.push(...toArgv(config));
  const { cwd, searchFrom, missing, env, files } = options;
  const kept = {
    cwd,
    searchFrom,
    missing,
    env: { STAGE: env.STAGE },
    files: needsFiles ? files : [],
  };
  const again = await bindAsync(App, toArgv(config, { secrets: true }), kept);
  expect(toPlain(again)).toEqual(toPlain(config));
}

/** Whether a reload may refuse to go from one set of gifts to another, as a source would be lost. */
function losesSource(before, after, { allowRemoval }) {
  return before.some((old) => {
    const now = after.filter(({ source }) => source === old.source);
    if (old.isSecret && !now.some(({ name }) => name === old.name)) return true;
    return now.length === 0 && (!allowRemoval || old.source === 'provider');
  });
}

/** Reloads once the sources have been edited. Returns whether the reload has followed the edit. */
async function checkReload(config, { outcome }, { allowRemoval, isLosing }, shown) {
  const { live, errors } = watching(config, { allowRemoval });
  await live.reload();
  live.close();
  shown.push(...errors, explain(live.current));
  const mayRefuse = outcome.values === undefined || isLosing;
  expect(mayRefuse ? [] : errors).toEqual([]);
  const isFollowed = errors.length === 0;
  expect(toPlain(live.current)).toEqual(isFollowed ? outcome.values : toPlain(config));
  return isFollowed;
}

test('every entry point binds what the model says, names its source and shows no secret', async () => {
  const counts = { bound: 0, refused: 0, reloaded: 0, kept: 0 };
  const cwd = folderWith();
  const description = JSON.stringify(describe(App));

  const play = async ({ before, after, settings }) => {
    isSlow = false;
    const [input, edited] = [before, after].map((gifts) => inputOf(App, gifts, settings, cwd));
    const [expected, next] = [before, after].map((gifts) => model(gifts, settings));
    const shown = [description];
    input.install();
    const sync = settings.hasProvider ? undefined : await observe(bind, input, shown);
    ({ isSlow } = settings);
    const first = await observe(bindAsync, input, shown);
    expect(first.outcome).toEqual(expected.outcome);
    // Only an asynchronous bind takes a provider.
    const { outcome, warnings } = sync ?? first;
    expect([outcome, warnings]).toEqual([first.outcome, first.warnings]);
    await checkRun(first, input, shown);
    counts[first.config ? 'bound' : 'refused']++;

    if (first.config !== undefined) {
      checkSourcesAndWarnings(first, expected, settings);
      checkDescription(description, expected);
      await checkArgv(first.config, expected, input, shown);
      edited.install();
      const isLosing = losesSource(before, after, settings);
      const isFollowed = await checkReload(first.config, next, { ...settings, isLosing }, shown);
      if (!isDeepStrictEqual(next.outcome, expected.outcome))
        counts[isFollowed ? 'reloaded' : 'kept']++;
    }
    expect(shown.join('\n')).not.toContain(SECRET.slice(2, 8));
  };

  await fc.assert(fc.asyncProperty(casesOf(NAMES), play), { seed: 22, numRuns: 150 });
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(15);
});
