// The built-in flags of a command that has `builtIns`.

import { FILLED_TEXT, OBJECT, among, either, optionsMistake } from '../../base/options/rules.js';
import type { BuiltInOptions } from '../decorators/options.js';
import { throwMistake } from '../mistake.js';
import { flagsOf } from '../queries.js';
import type { Settings } from '../settings.js';
import type { BuiltInSpec, FieldSpec } from '../spec.js';
import { FLAG_RULES } from './decorator-options.js';

const KEYS = { help: 'help', version: 'version', 'print-config': 'printConfig' } as const;

const ONE = either(OBJECT, among(false));

function checkShape(builtIns: object, at: string): void {
  const { long, short } = FLAG_RULES;
  const mistakes = [
    optionsMistake('builtIns', builtIns, { help: ONE, version: ONE, printConfig: ONE }),
    ...Object.entries(builtIns).map(([key, options]) =>
      optionsMistake(`builtIns.${key}`, options || undefined, {
        long,
        short,
        help: FILLED_TEXT,
        ...(key === 'version' && { text: FILLED_TEXT }),
      }),
    ),
  ];
  const mistake = mistakes.find((each) => each !== undefined);
  if (mistake !== undefined) throwMistake(at, mistake);
}

function renamed(builtIn: BuiltInSpec, options: BuiltInOptions | false = {}): BuiltInSpec {
  if (options === false) return { ...builtIn, longs: [], shorts: [] };
  const namesOf = (
    name: string | false | undefined,
    usual: readonly string[],
  ): readonly string[] => (name === undefined ? usual : [name].filter((each) => each !== false));
  return {
    ...builtIn,
    longs: namesOf(options.long, builtIn.longs),
    shorts: namesOf(options.short, builtIn.shorts),
    ...(options.help !== undefined && { help: options.help }),
  };
}

/**
 * Checks the class's own `builtIns`. The command must have each built-in that it renames, and no
 * field or other built-in may have the new name.
 */
function checkChosen(
  own: NonNullable<Settings['builtIns']>,
  builtIns: readonly BuiltInSpec[],
  fields: readonly FieldSpec[],
  at: string,
): void {
  for (const kind of Object.keys(KEYS) as BuiltInSpec['kind'][]) {
    const key = KEYS[kind];
    const options = own[key];
    if (!options) continue;
    if (!builtIns.some((builtIn) => builtIn.kind === kind))
      throwMistake(
        at,
        `builtIns.${key} is for a command that has ${key}; add that to its @Command`,
      );
    const rivals = [...fields, ...builtIns.filter((builtIn) => builtIn.kind !== kind)];
    const taken = flagsOf(renamed({ kind, longs: [], shorts: [] }, options)).find((flag) =>
      rivals.some((rival) => flagsOf(rival).includes(flag)),
    );
    if (taken !== undefined)
      throwMistake(at, `builtIns.${key} asks for ${taken}, which is taken; rename one of the two`);
  }
}

/**
 * Renames or removes built-ins as `settings` say. `settings` include those inherited from parent
 * commands. `own` are those of the class itself, and only these are checked.
 */
export function renameBuiltIns(
  usual: readonly BuiltInSpec[],
  settings: Settings,
  own: Settings,
  fields: readonly FieldSpec[],
  at: string,
): BuiltInSpec[] {
  if (own.builtIns !== undefined) checkShape(own.builtIns, at);
  const builtIns = usual.map((builtIn) =>
    renamed(builtIn, settings.builtIns?.[KEYS[builtIn.kind]]),
  );
  if (own.builtIns !== undefined) checkChosen(own.builtIns, builtIns, fields, at);
  return builtIns;
}
