// Draws a class as plain data: {name, command, base, fields}. make-class.mjs turns it into a class.

import { drawSettings } from './draw-settings.mjs';
import { TYPES } from './types.mjs';

const OPTION_NAMES = [
  'name',
  'port',
  'logLevel',
  'log',
  'logFile',
  'region',
  'levels',
  'redis',
  'apiURL',
  'tags',
  'token',
];
const SWITCH_NAMES = ['verbose', 'dryRun', 'color'];
const COMMAND_NAMES = [
  ['Deploy', 'Db', 'RunAll'],
  ['Up', 'Status'],
];

function drawOption(random, name) {
  const type = random.chance(0.3) ? 'string' : random.pick(Object.keys(TYPES));
  const { initial, inner, isCollection } = TYPES[type];
  const env = [`THE_${name.toUpperCase()}`, [`A_${name.toUpperCase()}`, `b_${name}`], false];
  const options = random.settings(
    {
      secret: [true],
      env,
      short: [name[0]],
      aliases: [[`old-${name.toLowerCase()}`]],
      expand: [true, false],
      nullable: [true],
      help: ['Sets it'],
    },
    0.08,
  );
  Object.assign(
    options,
    random.settings(
      {
        required: [true],
        deprecated: [true],
        hidden: [true],
        allowDash: [true],
        validate: ['notTwo'],
      },
      0.03,
    ),
  );

  if (inner && random.chance(0.8)) options.merge = 'deep';
  if (isCollection)
    Object.assign(options, random.settings({ merge: [true], arity: [2, [1, 3], 'rest'] }, 0.35));
  if (type === 'string') {
    Object.assign(
      options,
      random.settings(
        { allowEmpty: [true, false], bare: ['bare'], repeat: ['first', 'error'] },
        0.15,
      ),
    );
    if (options.bare && random.chance(0.3)) options.attachedOnly = true;
    if (!options.required && random.chance(0.08))
      return { name, decorator: 'Option', type, options: { ...options, derive: 'constant' } };
  }
  return {
    name,
    decorator: 'Option',
    type,
    options,
    initial: random.chance(0.6) ? initial : undefined,
  };
}

function drawSwitch(random, name) {
  const kind = random.pick([{}, {}, {}, { count: true }, { optional: true }, { negatable: false }]);
  return {
    name,
    decorator: 'Switch',
    options: { ...kind, ...random.settings({ short: [name[0]] }, 0.4) },
  };
}

function drawNested(random, name, depth) {
  const fields = [
    drawOption(random, 'host'),
    ...random.some(['port', 'maxIdle'], 2).map((inner) => drawOption(random, inner)),
  ];
  if (depth === 0 && random.chance(0.2)) fields.push(drawNested(random, 'pool', 1));
  const options = random.settings(
    { prefix: ['ro', false], env: ['PG', 'PG_', false], optional: [true], secret: [true] },
    0.1,
  );
  if (options.optional && random.chance(0.5)) options.nullable = true;
  const command = random.chance(0.25) ? drawSettings(random, 0.3) : undefined;
  return { name, decorator: 'Nested', options, class: { name: 'Section', command, fields } };
}

function drawPositionals(random) {
  const fields = [];
  if (random.chance(0.3))
    fields.push({
      name: 'input',
      decorator: 'Positional',
      type: 'string',
      options: random.settings({ required: [false] }, 0.4),
    });
  if (random.chance(0.3))
    fields.push({
      name: 'items',
      decorator: 'Positional',
      type: 'list',
      initial: [],
      options: random.settings({ merge: [true] }, 0.3),
    });
  if (random.chance(0.15))
    fields.push({
      name: 'rest',
      decorator: 'Rest',
      options: random.settings({ unknown: [true] }, 0.5),
    });
  return fields;
}

function drawSubcommands(random, level) {
  const [first, ...others] = COMMAND_NAMES[level];
  const classes = [first, ...random.some(others, 2)].map((name) =>
    drawCommand(random, name, level + 1),
  );
  for (const described of classes) if (random.chance(0.05)) described.isLazy = true;
  const options = random.pick([{}, {}, { required: false }, { default: first }]);
  const leading =
    random.chance(0.4) && !options.default ? ['stage', ...random.some(['zone'], 1)] : [];
  return [
    ...leading.map((name) => ({ name, decorator: 'Positional', type: 'string' })),
    ...(random.chance(0.08)
      ? [{ name: 'rest', decorator: 'Rest', options: { unknown: true } }]
      : []),
    { name: 'command', decorator: 'Subcommand', options, classes },
  ];
}

function drawFlags(random) {
  const switches = random.some(SWITCH_NAMES, 2).map((name) => drawSwitch(random, name));
  const options = random.some(OPTION_NAMES, 4).map((name) => drawOption(random, name));
  if (switches.length > 0 && options.length > 0 && random.chance(0.1))
    switches[0].rule = [random.pick(['DependsOn', 'ConflictsWith']), options[0].name];
  return [...options, ...switches];
}

function drawConfigFile(random) {
  const field = {
    name: 'config',
    decorator: 'ConfigFile',
    type: 'string',
    input: 'config',
    options: random.settings({ nullable: [true] }, 0.2),
  };
  if (random.chance(0.3)) field.initial = 'named.yaml';
  else if (random.chance(0.4)) field.options.first = ['absent.json', 'named.yaml'];
  return field;
}

/** The root is at level 0. */
export function drawCommand(random, name, level) {
  const isRoot = level === 0;
  const described = { name, fields: drawFlags(random) };
  if (isRoot || random.chance(0.6)) described.command = drawSettings(random, isRoot ? 0.3 : 0.2);
  if (isRoot && random.chance(0.8)) described.command.envPrefix ??= 'APP';
  if (!isRoot && described.command && random.chance(0.2))
    described.command.aliases = [`${name[0].toLowerCase()}${name.length}`];
  if (random.chance(0.2))
    described.base = {
      name: 'Base',
      command: drawSettings(random, 0.3),
      fields: drawFlags(random),
    };

  const { fields } = described;
  if (random.chance(0.35)) fields.push(drawNested(random, random.pick(['db', 'cache']), 0));
  if (random.chance(isRoot ? 0.25 : 0.08)) fields.push(drawConfigFile(random));
  if (random.chance(isRoot ? 0.2 : 0.005))
    fields.push({
      name: 'profile',
      decorator: 'Option',
      type: 'string',
      input: 'profile',
      initial: 'dev',
      options: { profilesKey: 'profiles' },
    });
  if (random.chance(0.03)) fields.push({ name: 'extra', decorator: 'Extra' });

  const hasCommands = level < 2 && random.chance(isRoot ? 0.55 : 0.3);
  fields.push(...(hasCommands ? drawSubcommands(random, level) : drawPositionals(random)));
  return described;
}
