// Writes the gifts that `gifts.ts` draws into every kind of source.

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bind } from 'optbind';
import { writeFiles } from './folders.js';

/** From the lowest rank to the highest. The class itself names its own sources. A reload does not read a fixed source again. */
export const SOURCES = {
  defaults: { isFixed: true },
  base: { isOwn: true, isConfigFile: true, path: () => 'top/base.yaml' },
  profile: { isOwn: true, isConfigFile: true, path: () => 'top/base.yaml' },
  loader: { isOwn: true, isConfigFile: true, path: ({ stage = 'dev' }) => `${stage}.data` },
  mount: { isOwn: true, isConfigFile: true },
  call: { isConfigFile: true, path: () => 'call.yaml' },
  named: { isOwn: true, isConfigFile: true, path: () => 'named.json' },
  provider: {},
  dotenv: { isOwn: true, path: () => '.env' },
  env: { isFixed: true },
  argv: { isFixed: true },
};

/** The words of the command that passes them through. */
export const PASSED = ['--help', '--', '--label=x'];

export const variableOf = ({ name }) => `APP_${name.replaceAll('.', '_').toUpperCase()}`;

/** An indirect variable is a `_FILE`, which only a secret has. */
const isInFile = (gift) => gift.isIndirect && gift.isSecret;

/** What `sourceOf` says of a gift. */
export function placeOf(gift, settings) {
  const { source, name } = gift;
  if (source === 'defaults') return { kind: 'default' };
  if (source === 'provider' || source === 'argv') return { kind: source };
  if (source === 'mount') return { kind: 'file', path: join('mount', name) };
  if (source === 'env')
    return { kind: 'env', name: variableOf(gift) + (isInFile(gift) ? '_FILE' : '') };
  return { kind: 'file', path: SOURCES[source].path(settings) };
}

function objectOf(gifts, textOf = ({ text }) => text) {
  const object = {};
  for (const gift of gifts) {
    const keys = gift.name.split('.');
    const holder = keys.slice(0, -1).reduce((outer, key) => (outer[key] ??= {}), object);
    holder[keys.at(-1)] = gift.path === 'tags' ? [textOf(gift)] : textOf(gift);
  }
  return object;
}

function argvOf(gifts, { command }) {
  const [before, after] = [[], []];
  const inMaps = gifts.filter(({ path }) => path.startsWith('peers'));
  for (const [flag, map] of Object.entries(objectOf(inMaps)))
    before.push(`--${flag}=a=${JSON.stringify(map.a)}`);
  for (const { name, path, text, isIndirect } of gifts) {
    if (path.startsWith('peers')) continue;
    const mayFollow = path !== 'label' && command !== 'exec';
    const follows = path === 'command.region' || (mayFollow && isIndirect);
    (follows ? after : before).push(`--${name.replace('serve.', '').replace('.', '-')}`, text);
  }
  return [...before, ...(command ? [command] : []), ...(command === 'exec' ? PASSED : after)];
}

let stored;
const PROVIDER = { name: 'store', load: async () => stored };

/** The words and options that give these gifts, once `install` has filled `cwd` and the provider. A file without gifts is absent. */
export function inputOf(Class, gifts, settings, cwd) {
  const { hasProvider, stage, profile, missing, hasBoundDefaults } = settings;
  const from = (source) => gifts.filter((gift) => gift.source === source);
  const disk = {
    'package.json': '{ "app": { "label": "above the end of the search" } }',
    'top/top': '',
    'top/src/main.js': '',
  };

  // A file gives an indirect text by a placeholder with a fallback.
  const textOf = ({ text, isIndirect }) => (isIndirect ? `\${UNSET:-${text}}` : text);
  const keysOf = (source) => objectOf(from(source), textOf);
  const profiles = { dev: keysOf('profile'), other: {} };
  if (from('base').length + from('profile').length > 0 || profile !== 'dev') {
    disk['top/package.json'] = '{ "app": "./base.yaml" }';
    disk['top/base.yaml'] = JSON.stringify({ ...keysOf('base'), profiles });
  }
  for (const source of ['loader', 'call', 'named'])
    if (from(source).length > 0)
      disk[SOURCES[source].path(settings)] = JSON.stringify(keysOf(source));
  for (const { name, text } of from('mount')) disk[`mount/${name}`] = `${text}\n`;

  const assignmentOf = (gift) => {
    if (!isInFile(gift)) return [variableOf(gift), gift.text];
    const path = `keys/${gift.source}-${gift.name}`;
    disk[path] = gift.text;
    return [`${variableOf(gift)}_FILE`, path];
  };
  const lines = from('dotenv').map((gift) => assignmentOf(gift).join('='));
  if (lines.length > 0) disk['.env'] = lines.join('\n');
  const env = { ...Object.fromEntries(from('env').map(assignmentOf)), STAGE: stage };
  if (profile !== 'dev') env.APP_PROFILES = profile;

  const defaults = hasBoundDefaults
    ? bind(Class, argvOf(from('defaults'), { command: 'serve' }), { missing: 'ignore' })
    : objectOf(from('defaults'));
  const files = [{ path: 'call.yaml', optional: true }];
  const asked = hasProvider && { providers: [PROVIDER] };
  return {
    argv: argvOf(from('argv'), settings),
    options: { cwd, env, files, defaults, missing, searchFrom: 'top/src/main.js', ...asked },
    install() {
      rmSync(cwd, { recursive: true });
      writeFiles(cwd, disk);
      stored = objectOf(from('provider'));
    },
  };
}
