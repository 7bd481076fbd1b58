import { drawArgv } from './draw-argv.mjs';
import { drawCommand } from './draw-class.mjs';
import { drawListedFiles, drawProvider } from './draw-files.mjs';
import { drawSharedSettings } from './draw-settings.mjs';
import { drawVariables } from './draw-variables.mjs';
import { makeClass } from './make-class.mjs';
import { commandOf } from './targets.mjs';

/** Building a class takes longer than binding it, and a class that has been bound must work too. */
const CASES_PER_CLASS = 5;

/** The spec of a drawn class, or `undefined` if the class has a mistake. */
async function specIfValid(build, described) {
  try {
    const Class = makeClass(build, described);
    await build.loadCommands(Class);
    return build.specOf(Class);
  } catch (error) {
    if (error instanceof build.DefinitionError || error instanceof TypeError) return undefined;
    throw error;
  }
}

/** The commands that the case means to run, from the root down. */
function drawChain(random, root) {
  const chain = [root];
  while (chain.at(-1).commands.length > 0 && random.chance(0.95))
    chain.push(random.pick(chain.at(-1).commands));
  return chain;
}

function drawCase(random, described, root) {
  const options = drawSharedSettings(random, random.pick([0.05, 0.4]));
  const chain = drawChain(random, root);
  const draw = {
    random,
    chain,
    options,
    files: {},
    targets: chain.flatMap(({ targets }) => targets),
    hasLoaders: JSON.stringify([described, options]).includes('loaders'),
    // The probabilities of input that is likely refused, and of a variable that is likely not read.
    slips: random.pick([0, 0, 0, 0.05, 0.2]),
    oddities: random.pick([0, 0.15, 0.35]),
  };
  const argv = drawArgv(draw);
  options.env = drawVariables(draw);
  options.files = drawListedFiles(draw);
  if (JSON.stringify(draw.files).includes('APP_WHO')) options.env.APP_WHO = 'app';
  options.env.WHO = 'who';

  const drawn = { class: described, argv, options, files: draw.files };
  if (random.chance(0.1)) drawn.provider = drawProvider(draw);
  if (JSON.stringify(described).includes('isLazy')) drawn.isAsync = true;
  return drawn;
}

/** Cases that share one class, as plain data. The build tells which flags and variables it has. */
export async function drawCases(build, random) {
  const described = drawCommand(random, 'App', 0);
  const spec = await specIfValid(build, described);
  if (!spec)
    return [
      {
        class: described,
        argv: random.pick([[], ['deploy'], ['deploy', 'up']]),
        options: drawSharedSettings(random, 0.12),
      },
    ];

  const root = commandOf(spec, described);
  const cases = Array.from({ length: CASES_PER_CLASS }, () => drawCase(random, described, root));
  // Help is slow to render.
  cases[0].showsHelp = random.chance(0.3);
  return cases;
}
