import convict from 'convict';
import { parse as parseYaml } from 'yaml';

convict.addParser({ extension: 'yaml', parse: parseYaml });

function section(name) {
  const fields = {
    host: [String, 'localhost'],
    port: ['port', 80],
    user: [String, 'app'],
    pool: ['nat', 10],
    retries: ['nat', 3],
    ratio: [Number, 0.5],
    tls: [Boolean, false],
    debug: [Boolean, false],
    level: [['info', 'warn'], 'info'],
    tags: [Array, []],
  };
  const declare = ([key, [format, initial]]) => [
    key,
    { format, default: initial, env: `APP_${name}_${key}`.toUpperCase(), arg: `${name}-${key}` },
  ];
  return Object.fromEntries(Object.entries(fields).map(declare));
}

const schema = Object.fromEntries(
  ['http', 'db', 'cache', 'queue', 'mail', 'search'].map((name) => [name, section(name)]),
);

// A convict instance is one config, so each bind needs its own.
export const parse = ({ env, files }) =>
  convict(schema, { env, args: [] }).loadFile(files).validate({ allowed: 'strict' });
export const answer = (config) => config.getProperties();
