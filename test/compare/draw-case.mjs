import { drawArgv } from './draw-argv.mjs';
import { drawCommand, drawSharedSettings } from './draw-class.mjs';
import { drawListedFiles, drawProvider } from './draw-files.mjs';
import { drawVariables } from './draw-variables.mjs';
import { makeClass } from './make-class.mjs';
import { commandOf } from './targets.mjs';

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

/** A class and its input, as plain data. The build tells which flags and variables the class has. */
export async function drawCase(build, random) {
  const described = drawCommand(random, 'App', 0);
  const options = drawSharedSettings(random, 0.12);
  const spec = await specIfValid(build, described);
  // Most classes with a mistake are drawn again, as their input would test little.
  if (!spec && random.chance(0.7)) return drawCase(build, random);
  if (!spec)
    return { class: described, argv: random.pick([[], ['deploy'], ['deploy', 'up']]), options };

  const chain = drawChain(random, commandOf(spec, described));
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
  // Help is slow to render, and depends on no input.
  if (random.chance(0.2)) drawn.showsHelp = true;
  return drawn;
}
