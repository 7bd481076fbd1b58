// What the input of a case can aim at: the commands of a class, and their fields with their names.

import { kebabCase } from './make-class.mjs';
import { INPUTS, TYPES } from './types.mjs';

/** The drawn fields of a class, where its own come before those that they redeclare. */
const drawnFields = (described) => [...described.fields, ...(described.base?.fields ?? [])];

function drawnFieldAt(described, names) {
  const field = drawnFields(described).find(({ name }) => name === names[0]);
  return names.length === 1 ? field : drawnFieldAt(field.class, names.slice(1));
}

function inputsOf(field, drawn) {
  if (field.kind === 'switch') return field.count ? INPUTS.count : INPUTS.switch;
  return INPUTS[drawn.input] ?? TYPES[drawn.type];
}

/**
 * A command as {spec, targets, commands}. A target is {field, inputs, names, keys}: `names` leads to
 * the field from its command, and `keys` from the top of a config file.
 */
export function commandOf(spec, described) {
  const section = spec.path.slice(1);
  const targets = [];
  for (const field of spec.fields) {
    if (!['option', 'switch', 'positional'].includes(field.kind)) continue;
    const names = field.path.split('.').slice(section.length);
    const inputs = inputsOf(field, drawnFieldAt(described, names));
    targets.push({ field, inputs, names, keys: [...section, ...names] });
  }
  const classes = described.fields.find((field) => field.classes)?.classes ?? [];
  const commands = spec.commands.map((child) =>
    commandOf(
      child,
      classes.find(({ name }) => kebabCase(name) === child.name),
    ),
  );
  return { spec, targets, commands };
}

export const allTargets = (command) => [
  ...command.targets,
  ...command.commands.flatMap(allTargets),
];

/** A text for a target. `slips` is the probability of each mistake in this case. */
export const drawText = ({ random, slips }, { inputs }) =>
  random.pick(random.chance(slips) ? inputs.bad : inputs.good);

/** The name with one letter dropped, doubled or swapped. */
export function misspelt(random, name) {
  const at = name.length - 1 - random.below(Math.min(name.length, 4));
  const [before, letter, after] = [name.slice(0, at), name[at], name.slice(at + 1)];
  return random.pick([before + after, before + letter + letter + after, before + after + letter]);
}
