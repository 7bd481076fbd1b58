// A service's settings: six sections of ten fields, a YAML file that sets half, and twelve variables.

export const SECTIONS = ['http', 'db', 'cache', 'queue', 'mail', 'search'];

export const YAML = SECTIONS.map(
  (name) =>
    `${name}:\n  host: ${name}.internal\n  port: 7000\n  pool: 20\n  level: warn\n  tags: [a, b]\n`,
).join('');

export const ENV = Object.fromEntries(
  SECTIONS.flatMap((name) => [
    [`APP_${name.toUpperCase()}_PORT`, '7001'],
    [`APP_${name.toUpperCase()}_TLS`, 'true'],
  ]),
);

const SECTION = {
  host: '',
  port: 7001,
  user: 'app',
  pool: 20,
  retries: 3,
  ratio: 0.5,
  tls: true,
  debug: false,
  level: 'warn',
  tags: ['a', 'b'],
};

export const EXPECTED = Object.fromEntries(
  SECTIONS.map((name) => [name, { ...SECTION, host: `${name}.internal` }]),
);
