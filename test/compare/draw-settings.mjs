// Draws the settings of `@Command` and of a call. A new setting needs a row here.

const ON_OFF = [true, true, false];
const DIALECTS = [
  'singleDashLong',
  'slash',
  'abbreviations',
  'ignoreCase',
  'keyFlags',
  'switchValues',
  'stopAtPositional',
  'responseFiles',
];

/** The settings that a class and a call both take. */
const SHARED_SETTINGS = {
  unknown: ['error', 'warn', 'ignore'],
  expand: ON_OFF,
  extendsKey: ['extends', 'extends', 'inherits'],
  loaders: [
    { '.rc': 'json' },
    { '.rc': 'json' },
    { '.rc': 'json' },
    { '.rc': 'failing' },
    { '.other': 'json' },
  ],
};

const CLASS_SETTINGS = {
  envPrefix: ['APP', 'OWN', 'APP_', ''],
  envSeparator: ['__'],
  fileVariables: ON_OFF,
  unknownVariables: ['warn', 'error'],
  allowEmpty: ON_OFF,
};

const RARE_SETTINGS = {
  flags: [true, false],
  version: ['1.0', '2.0'],
  printConfig: ON_OFF,
  exitCode: [3, 64],
  transform: [false],
  help: ['Does it'],
  details: ['At length'],
  examples: [['app --help']],
  group: ['Tasks'],
  hidden: [true],
  deprecated: ['use another'],
  formatHelp: ['framed'],
  formatError: ['framed'],
  builtIns: [{ help: { short: 'u' } }, { version: false }, { printConfig: { long: 'show' } }],
};

const MISTAKES = [
  { envSeparator: '.' },
  { envPrefix: 5 },
  { envPrefix: 'a b' },
  { fileVariables: 'yes' },
  { unknownVariables: 'ignore' },
  { allowEmpty: 1 },
  { expand: 'yes' },
  { extendsKey: '' },
  { extendsKey: 'port' },
  { unknown: 'loud' },
  { syntax: { slsah: true } },
  { syntax: true },
  { loaders: { rc: 'json' } },
  { loaders: { '.rc': 1 } },
  { exitCode: 0 },
  { exitCode: 'x' },
  { flags: 0 },
  { version: 1 },
  { printConfig: 'x' },
  { envPrefx: 'APP' },
  { formatError: 1 },
  { builtIns: { hlep: false } },
  { expand: null },
];

/** The settings for a call, or those of a class that a call can override. */
export function drawSharedSettings(random, probability) {
  const settings = random.settings(SHARED_SETTINGS, probability);
  if (random.chance(probability * 2))
    settings.syntax = random.settings(
      Object.fromEntries(DIALECTS.map((name) => [name, ON_OFF])),
      0.35,
    );
  if (random.chance(0.006)) Object.assign(settings, random.pick(MISTAKES));
  return settings;
}

export function drawSettings(random, probability) {
  return {
    ...random.settings(CLASS_SETTINGS, probability),
    ...random.settings(RARE_SETTINGS, probability / 3),
    ...drawSharedSettings(random, probability),
  };
}
