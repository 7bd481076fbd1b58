import { allTargets, drawText, misspelt } from './targets.mjs';

const snakeCase = (name) => name.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toUpperCase();

/** Spellings that some classes read, and that others warn of or ignore. */
const RESPELLINGS = [
  (name) => name.toLowerCase(),
  (name) => name.replace(/_[A-Z]+$/, (last) => last.toLowerCase()),
  (name) => name.replace(/_+(?=[^_]*$)/, '__'),
  (name) => name.replace(/_+(?=[^_]*$)/, ''),
  (name) => name.replaceAll('__', '_'),
  (name) => name.replace(/^[A-Z]+_+/, ''),
  (name) => `${name}_EXTRA`,
  (name) => `${name}_0`,
];

/** What Kubernetes sets for a service of this name. */
const serviceLink = (name) => ({
  [`${name}_SERVICE_HOST`]: '10.0.0.1',
  [`${name}_SERVICE_PORT`]: '80',
  [`${name}_PORT`]: 'tcp://10.0.0.1:80',
  [`${name}_PORT_80_TCP`]: 'tcp://10.0.0.1:80',
  [`${name}_PORT_80_TCP_ADDR`]: '10.0.0.1',
});

function drawAssignment(draw, target) {
  const { random, chain, oddities } = draw;
  const { field, inputs, keys } = target;
  let name = random.pick(field.env) ?? snakeCase(['APP', ...keys].join('_'));
  let text = drawText(draw, target);

  if (inputs.inner && random.chance(field.deep ? 0.7 : oddities)) {
    const [path, innerText] = random.pick(inputs.inner);
    const separator = random.chance(chain.at(-1).spec.envSeparator ? 0.85 : 0.15) ? '__' : '_';
    name = [
      name,
      ...path.split('.').map((key) => (random.chance(0.8) ? snakeCase(key) : key)),
    ].join(separator);
    text = innerText;
  }
  if (random.chance(0.1)) text = field.nullable ? 'null' : '';
  if (random.chance(field.fileEnv.length > 0 ? 0.25 : oddities / 3)) {
    name += '_FILE';
    text = random.chance(draw.slips) ? 'absent.txt' : 'value.txt';
  }
  if (random.chance(oddities)) name = random.pick(RESPELLINGS)(name);
  if (random.chance(oddities)) name = misspelt(random, name);
  return [name, text];
}

/** Variables for the commands that run, for other commands, and for nobody. */
export function drawVariables(draw) {
  const { random, chain, targets, oddities } = draw;
  const everyTarget = allTargets(chain[0]);
  const chosen = [...random.some(targets, 3), ...random.some(everyTarget, 2)];
  if (chosen.length > 0 && random.chance(oddities)) chosen.push(chosen[0]);
  const variables = Object.fromEntries(chosen.map((target) => drawAssignment(draw, target)));

  const prefix = random.pick(chain).spec.envPrefix || 'APP';
  if (random.chance(oddities))
    variables[
      random.pick([
        `${prefix}_STRAY`,
        `${prefix}_DEPLOY_STRAY`,
        `${prefix}__X`,
        prefix,
        'PG_HOTS',
        'LOGNAME',
        'PORT',
      ])
    ] = '1';
  if (random.chance(oddities)) {
    const names = everyTarget
      .flatMap(({ field }) => field.env)
      .map((name) => name.replace(/_+PORT$/, ''));
    Object.assign(variables, serviceLink(random.pick([prefix, `${prefix}_WEB`, ...names])));
  }
  return variables;
}
