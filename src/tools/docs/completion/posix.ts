// What bash and zsh share: tables as `case` statements, and a walk over the words before the cursor.

import { singleQuote } from '../../../base/text/quote.js';
import { ASK } from './live.js';
import { firstPlaceOf, hasLiveValues, type State, type Values } from './model.js';

export const indent = (lines: readonly string[], by = 2): string[] =>
  lines.map((line) => ' '.repeat(by) + line);

type Arm = readonly [pattern: string, body: string];

export function caseOf(subject: string, arms: readonly Arm[]): string[] {
  return [
    `case ${subject} in`,
    ...indent(arms.map(([pattern, body]) => `${pattern}) ${body} ;;`)),
    'esac',
  ];
}

/** Runs the line that belongs to the current state. */
export function byState(states: readonly State[], lineOf: (state: State) => string): string[] {
  const arms = states.map((state): Arm => [String(state.id), lineOf(state)]);
  return caseOf('$state', arms);
}

export const shellFunction = (name: string, body: readonly string[]): string[] => [
  `${name}() {`,
  ...indent(body),
  '}',
  '',
];

export const words = (items: readonly string[]): string => items.map(singleQuote).join(' ');

const patternFor = (id: number, names: readonly string[]): string =>
  names.map((name) => singleQuote(`${id} ${name}`)).join('|');

function setValues(values: Values): string {
  if (typeof values === 'string') return `kind=${values}`;
  const separator =
    values.separator === undefined ? '' : `; separator=${singleQuote(values.separator)}`;
  if (values.live !== undefined) return `kind=live; field=${singleQuote(values.live)}${separator}`;
  const helps = values.helps === undefined ? '' : `; helps=(${words(values.helps)})`;
  return `kind=words; values=(${words(values.words)})${helps}${separator}`;
}

/** The lines that ask the program for `values` and `helps`. The other arguments are words of the shell. */
export function askLines(
  states: readonly State[],
  typedProgram: string,
  question: readonly string[],
): string[] {
  if (!hasLiveValues(states)) return [];
  return [
    'if [[ $kind == live ]]; then',
    '  kind=words',
    '  while IFS= read -r word; do',
    `    values+=("\${word%%$'\\t'*}") helps+=("\${word#*$'\\t'}")`,
    `  done < <(command sh -c '${ASK}' sh ${[typedProgram, ...question].join(' ')} 2>/dev/null)`,
    'fi',
  ];
}

/** The locals that the shared functions read and set. */
export function localsOf(states: readonly State[]): string[] {
  return [
    `local state=0 place=${firstPlaceOf(states, 0)} takes=0 optional= switched= dashes= kind= separator= word= field=`,
    'local -a values helps',
  ];
}

/** What the flags of a state take as their next words. */
function optionArms({ id, options, valuedSwitches, innerStarts }: State): Arm[] {
  const arms: Arm[] = [];
  for (const { names, spellings = [], takes, values, isOptional } of options) {
    if (values === undefined) continue;
    const body = `takes=${takes}; optional=${isOptional ? '1' : ''}; ${setValues(values)}`;
    arms.push([patternFor(id, [...names, ...spellings]), body]);
  }
  if (valuedSwitches.length > 0) arms.push([patternFor(id, valuedSwitches), 'switched=1']);
  for (const start of innerStarts)
    arms.push([`${patternFor(id, [start])}*`, '[[ $flag == *=* ]] || takes=1 optional=1']);
  return arms;
}

/**
 * `_option` looks up a flag, `_operand` the next positional, and `_walk` moves through the words
 * before the cursor. Each leaves what the next word may be in `kind` and `values`.
 */
export function sharedFunctions(name: string, states: readonly State[]): string[] {
  const options = states.flatMap(optionArms);
  const operands = states.flatMap(({ id, positionals, leading }) =>
    positionals.map(
      ({ values, isList }, at) =>
        [`${singleQuote(`${id} `)}${isList ? '*' : at - leading}`, setValues(values)] as const,
    ),
  );
  const commands = states.flatMap(({ id, commands: all }) =>
    all.map((command): Arm => [
      patternFor(id, command.names),
      `state=${command.id}; place=${firstPlaceOf(states, command.id)}`,
    ]),
  );
  const helps = states
    .filter((state) => state.commands.length > 0)
    .map(({ id }) => [singleQuote(`${id} help`), '[[ $place -ge 0 ]] || place=0'] as const);
  const passings = states.flatMap(({ id, passesTo }): Arm[] =>
    passesTo === undefined ? [] : [[`${singleQuote(`${id} `)}*`, `state=${passesTo}`]],
  );
  return [
    ...shellFunction(`${name}_option`, [
      'local flag=$1 letters=',
      'takes=0 kind= separator= values=() helps=()',
      ...byState(states, ({ switchLetters }) => `letters=${singleQuote(switchLetters)}`),
      'while [[ $flag == -[^-]?* && $letters == *"${flag:1:1}"* ]]; do flag=-${flag:2}; done',
      ...caseOf('"$state $flag"', options),
    ]),
    ...shellFunction(`${name}_operand`, [
      'kind= separator= values=() helps=()',
      ...caseOf('"$state $place"', operands),
    ]),
    ...shellFunction(`${name}_walk`, [
      'for word in "$@"; do',
      '  if [[ -n $switched && ( $word == true || $word == false ) ]]; then',
      '    switched=',
      '    continue',
      '  fi',
      '  switched=',
      '  if [[ $takes -gt 0 && ( -z $optional || $word != -?* ) ]]; then',
      '    takes=$((takes - 1))',
      '  elif [[ -z $dashes && $word == -- ]]; then',
      '    dashes=1 takes=0',
      '  elif [[ -z $dashes && $word == -?* ]]; then',
      `    ${name}_option "$word"`,
      '  elif [[ $place -lt 0 && $word != help ]]; then',
      '    place=$((place + 1))',
      '  else',
      ...indent(
        caseOf('"$state $word"', [
          ...commands,
          ...helps,
          ...passings,
          ['*', 'place=$((place + 1))'],
        ]),
        4,
      ),
      '  fi',
      'done',
    ]),
  ];
}
