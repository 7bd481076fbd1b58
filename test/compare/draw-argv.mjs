import { drawText, misspelt } from './targets.mjs';

const STRAYS = [
  '--',
  '--nope',
  '--nope=1',
  '-z',
  '-5',
  '-',
  '',
  'stray',
  'true',
  'help',
  '--help',
  '-h',
  '/?',
  '-V',
  '--version',
  '--print-config',
  '/usr/bin',
  '@absent',
  '—verbose',
  'up',
  'deploy',
];

/** One way to write a flag. Those of a dialect that is off are mistakes. */
function drawFlag({ random, slips }, { field, names }, syntax) {
  const [long, short] = [random.pick(field.longs), random.pick(field.shorts)];
  const uses = (dialect) => (syntax[dialect] ? random.chance(0.4) : random.chance(slips / 5));
  if (uses('slash')) return `/${long ?? short}`;
  if (short && (!long || random.chance(0.5))) return `-${short}`;
  if (uses('singleDashLong')) return `-${long}`;
  if (uses('abbreviations')) return `--${long.slice(0, -1 - random.below(2))}`;
  if (uses('ignoreCase')) return `--${long.toUpperCase()}`;
  if (uses('keyFlags')) return `--${random.pick([names.join('.'), long.replaceAll('-', '_')])}`;
  return `--${random.chance(slips / 2) ? misspelt(random, long) : long}`;
}

function attached(random, flag, text) {
  if (flag.startsWith('/')) return `${flag}:${text}`;
  return flag.length === 2 && random.chance(0.6) ? flag + text : `${flag}=${text}`;
}

function drawSwitchWords(draw, target, flag, syntax) {
  const { random, slips } = draw;
  if (random.chance(syntax.switchValues ? 0.5 : slips))
    return [flag, random.pick(['true', 'false', 'false', 'no'])];
  if (flag.length > 2 && random.chance(0.15))
    return [attached(random, flag, drawText(draw, target))];
  if (target.field.negation !== 'none' && random.chance(0.2)) return [flag.replace(/^--/, '--no-')];
  return [flag];
}

function drawFlagWords(draw, target, syntax) {
  const { random, slips } = draw;
  const { field, inputs } = target;
  const flag = drawFlag(draw, target, syntax);
  if (field.kind === 'switch') return drawSwitchWords(draw, target, flag, syntax);

  if (field.deep && random.chance(syntax.keyFlags ? 0.7 : slips)) {
    const [path, text] = random.pick(inputs.inner);
    const key = `--${target.names.join('.')}.${path}`;
    return random.pick([
      [key, text],
      [`${key}=${text}`],
      path.endsWith('tls') ? [key] : [key, text],
    ]);
  }
  if (field.nullable && random.chance(0.3)) return [flag.replace(/^--/, '--no-')];
  if (random.chance(field.bare === undefined ? slips / 2 : 0.5)) return [flag];

  const { min, max } = field.arity === 'rest' ? { min: 1, max: 2 } : field.arity;
  const texts = Array.from({ length: min + random.below(max - min + 1) }, () =>
    drawText(draw, target),
  );
  return random.chance(0.35)
    ? [attached(random, flag, texts[0]), ...texts.slice(1)]
    : [flag, ...texts];
}

/** Joins `-v` and a short flag that follows it into one word. */
function bundle(random, groups) {
  const at = groups.findIndex(
    (words, index) => /^-\w$/.test(words.join(' ')) && /^-\w/.test(groups[index + 1]?.[0] ?? ''),
  );
  if (at === -1 || random.chance(0.4)) return;
  const [flag, ...values] = groups[at + 1];
  groups.splice(at, 2, [groups[at][0] + flag.slice(1), ...values]);
}

/** The words between a command's name and that of its subcommand. */
function drawCommandWords(draw, command, inherited) {
  const { random, slips, options } = draw;
  const syntax = { ...command.spec.syntax, ...options.syntax };
  const hasFlag = ({ field }) => field.longs.length + field.shorts.length > 0;
  const own = command.targets.filter(hasFlag);
  const chosen = [
    ...own.filter(({ field }) => field.required),
    ...random.some(own, 3),
    ...random.some(inherited.filter(hasFlag), 1),
  ];
  const groups = chosen.map((target) => drawFlagWords(draw, target, syntax));
  bundle(random, groups);
  const insert = (words) => groups.splice(random.below(groups.length + 1), 0, words);

  for (const target of command.targets) {
    if (target.field.kind !== 'positional') continue;
    if (random.chance(target.field.required ? 1 - slips : 0.6)) insert([drawText(draw, target)]);
  }
  const isTolerant = (options.unknown ?? command.spec.unknown) !== 'error';
  if (random.chance(isTolerant ? 0.5 : slips))
    insert(random.pick([['--foo'], ['--foo', 'x'], ['--foo=x'], ['-k']]));
  if (random.chance(slips * 1.5)) insert([random.pick(STRAYS)]);
  if (command.spec.fields.some(({ kind }) => kind === 'rest') && random.chance(0.4))
    groups.push(['--', 'a', '-b']);
  return groups.flat();
}

export function drawArgv(draw) {
  const { random, slips, chain, files, options } = draw;
  const argv = [];
  const inherited = [];
  for (const [level, command] of chain.entries()) {
    const { name, aliases } = command.spec;
    const isDefault = chain[level - 1]?.spec.defaultCommand === name;
    if (level > 0 && !random.chance(isDefault ? 0.5 : slips / 2))
      argv.push(
        random.chance(slips / 2) ? misspelt(random, name) : random.pick([name, ...aliases]),
      );
    argv.push(...drawCommandWords(draw, command, inherited));
    inherited.push(...command.targets);
  }

  if ({ ...chain[0].spec.syntax, ...options.syntax }.responseFiles && random.chance(0.5)) {
    const moved = argv.splice(0, random.below(argv.length + 1), '@words.txt');
    files['words.txt'] = moved.map((word) => `'${word}'`).join('\n');
  }
  return argv;
}
