import {
  FIRST_RULE,
  FORMAT_RULE,
  innerMistake,
  SEARCH_RULE,
} from '../../base/options/bind-options.js';
import {
  ANYTHING,
  BOOLEAN,
  FILLED_TEXT,
  FUNCTION,
  LIST,
  TEXT,
  TEXTS,
  among,
  either,
  optionsMistake,
  isVariableName,
  NAME,
  isName,
  NAMES,
  type OptionRules,
} from '../../base/options/rules.js';
import { isOneLetter } from '../../base/text/names.js';
import { isList, isObject, isPlainRecord, toList } from '../../base/values/shape.js';
import { describeNestedList } from '../../types/guesses.js';
import { isLazy, type Lazy } from '../decorators/lazy.js';
import type { Use } from '../decorators/uses.js';
import { rulesOfSettings } from '../settings.js';

function isArity(value: unknown): boolean {
  const [min, max, surplus] = (isList(value) ? value : [value, value]) as number[];
  const isMax = max === Infinity || Number.isInteger(max);
  return (
    value === 'rest' ||
    (Number.isInteger(min) &&
      isMax &&
      min! >= 0 &&
      max! >= Math.max(min!, 1) &&
      surplus === undefined)
  );
}

const FALSE = among(false);

const OPEN_FIELD: OptionRules = {
  help: TEXT,
  details: TEXT,
  group: FILLED_TEXT,
  hidden: BOOLEAN,
  deprecated: either(TEXT, BOOLEAN),
  formerly: [
    "a list of the field's old names, without dashes or dots, or of old variables in capitals",
    (v) => isList(v) && v.every((name) => isName(name) && !(name as string).includes('.')),
  ],
  required: BOOLEAN,
  optional: BOOLEAN,
  env: either(
    ["a variable's name, a list of names", (v) => toList(v).every(isVariableName)],
    FALSE,
  ),
  validate: FUNCTION,
  after: TEXTS,
  error: FILLED_TEXT,
  expand: BOOLEAN,
  file: BOOLEAN,
};
const FIELD: OptionRules = { ...OPEN_FIELD, secret: BOOLEAN };
export const FLAG_RULES = {
  long: either(NAME, FALSE),
  short: either(
    ['one letter without its dash', (v) => isName(v) && isOneLetter(v as string)],
    FALSE,
  ),
  aliases: NAMES,
  inherit: BOOLEAN,
} satisfies OptionRules;
const DEFAULT_TEXT = either(FILLED_TEXT, FALSE);
const PROMPT = either(FILLED_TEXT, BOOLEAN);
const ANY_VALUE: OptionRules = {
  type: ANYTHING,
  placeholder: FILLED_TEXT,
  defaultText: DEFAULT_TEXT,
  complete: FUNCTION,
};
const VALUE: OptionRules = {
  ...ANY_VALUE,
  choices: ANYTHING,
  prompt: PROMPT,
  choiceHelp: [
    'an object with a text for each choice',
    (v) => isPlainRecord(v) && Object.values(v).every(TEXT[1]),
  ],
};

/** For each decorator that has options: which argument they are, and what they may be. */
const OPTIONS: Readonly<Record<string, readonly [position: number, rules: OptionRules]>> = {
  Command: [0, rulesOfSettings()],
  Option: [
    0,
    {
      ...FIELD,
      ...FLAG_RULES,
      ...VALUE,
      repeat: among('last', 'first', 'error'),
      bare: ANYTHING,
      attachedOnly: BOOLEAN,
      arity: ["a number from 1, [min, max] or 'rest'", isArity],
      allowDash: BOOLEAN,
      allowEmpty: BOOLEAN,
      merge: among(true, false, 'deep'),
      nullable: BOOLEAN,
      derive: FUNCTION,
      sweep: BOOLEAN,
      profilesKey: FILLED_TEXT,
    },
  ],
  Switch: [
    0,
    {
      ...FIELD,
      ...FLAG_RULES,
      count: BOOLEAN,
      negatable: BOOLEAN,
      prompt: PROMPT,
      defaultText: DEFAULT_TEXT,
    },
  ],
  Positional: [0, { ...FIELD, ...VALUE, merge: BOOLEAN }],
  Rest: [0, { ...FIELD, unknown: BOOLEAN, placeholder: FILLED_TEXT }],
  Extra: [0, FIELD],
  Nested: [1, { ...FIELD, prefix: either(NAME, FALSE), nullable: BOOLEAN }],
  Subcommand: [
    1,
    {
      ...FIELD,
      default: ['a class, or a lazy command', (v) => typeof v === 'function' || isLazy(v)],
    },
  ],
  ConfigFile: [
    0,
    {
      ...OPEN_FIELD,
      ...FLAG_RULES,
      ...ANY_VALUE,
      merge: BOOLEAN,
      format: FORMAT_RULE,
      search: SEARCH_RULE,
      key: FILLED_TEXT,
      first: FIRST_RULE,
      nullable: BOOLEAN,
    },
  ],
  Constraint: [1, { message: FILLED_TEXT }],
  Group: [1, { help: TEXT, members: LIST, validate: FUNCTION }],
};

/** The options argument of a decorator. */
export function optionsOf({ decorator, args }: Use): object {
  return args[OPTIONS[decorator]![0]] ?? {};
}

/** What is wrong with the options of a decorator, if anything. */
export function useMistake(use: Use): string | undefined {
  const [position, rules] = OPTIONS[use.decorator] ?? [];
  if (position === undefined || rules === undefined) return undefined;
  if (use.decorator === 'Nested' && isList(use.args[0])) return describeNestedList(use.args[0]);
  const options = use.args[position];
  const mistake = optionsMistake(`@${use.decorator}`, options, rules);
  if (mistake !== undefined || !isObject(options)) return mistake;
  // An import cycle leaves `type: Other` undefined, and the field would silently be a string.
  if ('type' in options && options.type === undefined && options.choices === undefined) {
    return 'its type is undefined; is it defined before this class?';
  }
  return innerMistake(options);
}

/** What is wrong with the arguments of `lazy`, if anything. */
export function lazyMistake({ options, load }: Lazy): string | undefined {
  const isWhole = isObject(options) && options.name !== undefined && typeof load === 'function';
  return isWhole
    ? optionsMistake(
        'lazy',
        options,
        rulesOfSettings(['name', 'help', 'aliases', 'hidden', 'group', 'deprecated']),
      )
    : 'lazy takes { name } and a function that loads the class';
}
