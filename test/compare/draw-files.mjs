// Draws config files. One is kept as data, which observe.mjs writes in the format of its name.

import { drawVariables } from './draw-variables.mjs';
import { kebabCase } from './make-class.mjs';
import { allTargets, drawText, misspelt } from './targets.mjs';

const PLACEHOLDERS = [
  '${WHO}',
  '${APP_WHO}',
  '${UNSET:-x}',
  '${WHO:+y}',
  '${UNSET-z}',
  '$WHO',
  '$${WHO}',
];

function drawValue(draw, target) {
  const { random, slips } = draw;
  if (random.chance(slips)) return random.pick([...target.inputs.bad, null, '${UNSET}', { a: 1 }]);
  if (target.field.nullable && random.chance(0.3)) return null;
  if (target.field.type.kind === 'string' && !target.field.configFile && random.chance(0.5))
    return random.pick(PLACEHOLDERS);
  if (random.chance(0.05)) return `\${UNSET:-${target.inputs.good[0]}}`;
  return structuredClone(target.inputs.data);
}

function drawValues(draw) {
  const { random, slips, targets, chain } = draw;
  const values = {};
  for (const target of [...random.some(targets, 4), ...random.some(allTargets(chain[0]), 1)]) {
    if ((target.field.configFile || target.field.profilesKey) && random.chance(0.7)) continue;
    let section = values;
    for (const key of target.keys.slice(0, -1)) section = section[key] ??= {};
    let key = target.keys.at(-1);
    if (random.chance(slips)) key = random.pick([kebabCase(key), misspelt(random, key)]);
    section[key] = drawValue(draw, target);
  }
  return values;
}

function drawConfig(draw, depth = 0) {
  const { random, slips, chain, options, files } = draw;
  const values = drawValues(draw);
  if (random.chance(chain[0].targets.some(({ field }) => field.profilesKey) ? 0.8 : slips / 3))
    values.profiles = { prod: drawValues(draw), dev: drawValues(draw) };

  const keys = [options.extendsKey, ...chain.map(({ spec }) => spec.extendsKey)].filter(Boolean);
  if (depth < 2 && random.chance(keys.length > 0 ? 0.5 : slips / 3)) {
    const extension = random.pick(['yaml', 'json', 'toml']);
    files[`base${depth}.${extension}`] = drawConfig(draw, depth + 1);
    const stem = random.chance(0.2) ? `\${UNSET:-base${depth}}` : `base${depth}`;
    values[random.pick(keys) ?? 'extends'] = random.chance(slips)
      ? './absent.yaml'
      : `./${stem}.${extension}`;
  }
  return values;
}

function drawDotenv(draw) {
  const variables = drawVariables(draw);
  const [first] = Object.keys(variables);
  if (first && draw.random.chance(0.3)) variables[first] = `\${UNSET:-${variables[first]}}`;
  return Object.entries(variables).map(([name, text]) => `${name}=${text}`);
}

function drawMount(draw) {
  const { random, targets, files, oddities } = draw;
  for (const target of random.some(targets, 3)) {
    const name = target.keys.join(random.pick(['.', '_', '-']));
    files[`mount/${random.chance(oddities) ? misspelt(random, name) : name}`] =
      `${drawText(draw, target)}\n`;
  }
  if (random.chance(0.5))
    for (const [name, text] of Object.entries(drawVariables(draw))) files[`mount/${name}`] = text;
  return { path: 'mount', format: 'folder' };
}

/** Adds a source to the files of the case, and gives its item for the call's `files`. */
function drawListedFile(draw, name) {
  const { random, files } = draw;
  if (name === 'mount') return drawMount(draw);
  if (name === '.env') {
    files[name] = drawDotenv(draw);
    return name;
  }
  files[name] = drawConfig(draw);
  if (random.chance(0.8)) return name;
  return random.pick([
    { first: ['absent.yaml', name] },
    name.replace('app', 'a*'),
    { path: name, key: 'deploy', optional: true },
  ]);
}

export function drawListedFiles(draw) {
  const { random, targets, files } = draw;
  if (targets.some(({ field }) => field.configFile)) files['named.yaml'] = drawConfig(draw);
  const names = random.some(['app.yaml', 'app.json', 'app.toml', '.env', '.env', 'mount'], 2);
  if (random.chance(draw.hasLoaders ? 0.2 : 0.01)) names.push('app.rc');
  return names.map((name) => drawListedFile(draw, name));
}

export const drawProvider = (draw) => ({ text: draw.random.chance(0.5), values: drawValues(draw) });
