import { ASK } from './live.js';
import {
  firstPlaceOf,
  functionName,
  hasLiveValues,
  type OptionOffer,
  type State,
  type Values,
} from './model.js';

const fishQuote = (text: string): string => `'${text.replace(/[\\']/g, '\\$&')}'`;

/** fish expands the argument of `-a` once more, so each word is quoted twice. */
const candidates = (words: readonly string[]): string =>
  `-a ${fishQuote(words.map(fishQuote).join(' '))}`;

function valueArguments(name: string, values: Values): string {
  if (values === 'files') return '-F';
  if (values === 'folders')
    return '-f -a \'(__fish_complete_directories (commandline -ct | string replace -r -- "^-[^=]*=" ""))\'';
  const { helps, live, separator } = values;
  const call = (helper: string, args: readonly string[]): string =>
    `-f -a ${fishQuote(`(${name}_${helper} ${[separator ?? '', ...args].map(fishQuote).join(' ')})`)}`;
  if (live !== undefined) return call('live', [live]);
  const words = values.words.map((word, at) => (helps?.[at] ? `${word}\t${helps[at]}` : word));
  if (words.length === 0) return '-f';
  return separator === undefined ? `-f ${candidates(words)}` : call('items', words);
}

function optionArguments(
  name: string,
  { names, help, takes, values, isOptional }: OptionOffer,
): string {
  const flags = names.map((flag) =>
    flag.startsWith('--') ? `-l ${fishQuote(flag.slice(2))}` : `-s ${fishQuote(flag.slice(1))}`,
  );
  const value =
    values === undefined
      ? []
      : [...(takes > 0 && !isOptional ? ['-r'] : []), valueArguments(name, values)];
  return [...flags, ...value, ...(help === '' ? [] : [`-d ${fishQuote(help)}`])].join(' ');
}

/** Succeeds when the words before the cursor lead to state `$argv[1]`, at a place from `$argv[2]` to `$argv[3]`. */
function walker(name: string, states: readonly State[]): string[] {
  // `contains` compares as text, where `case` would take `*` and `?` for wildcards.
  const branch = (id: number, names: readonly string[], body: string): string[] => [
    `        else if contains -- "$state $word" ${names.map((each) => fishQuote(`${id} ${each}`)).join(' ')}`,
    `            ${body}`,
  ];
  const branches = states.flatMap(
    ({ id, options, commands, valuedSwitches, innerStarts, passesTo }) => [
      ...options
        .filter(({ takes }) => takes > 0)
        .flatMap(({ names, spellings = [], takes, isOptional }) =>
          branch(
            id,
            [...names, ...spellings],
            `set takes ${takes}; set optional ${Number(isOptional)}`,
          ),
        ),
      ...(valuedSwitches.length === 0 ? [] : branch(id, valuedSwitches, 'set switched 1')),
      ...innerStarts.flatMap((start) => [
        `        else if string match -q -- ${fishQuote(`${id} ${start}*`)} "$state $word"`,
        "            string match -q -- '*=*' $word; or begin; set takes 1; set optional 1; end",
      ]),
      ...commands.flatMap((command) =>
        branch(
          id,
          command.names,
          `set state ${command.id}; set place ${firstPlaceOf(states, command.id)}`,
        ),
      ),
      ...(commands.length === 0 ? [] : branch(id, ['help'], 'test $place -ge 0; or set place 0')),
      ...(passesTo === undefined
        ? []
        : [
            `        else if test $state = ${id}; and not string match -qr -- '^-.' $typed`,
            `            set state ${passesTo}`,
          ]),
    ],
  );
  return [
    `function ${name}`,
    `    set -l state 0; set -l place ${firstPlaceOf(states, 0)}; set -l takes 0; set -l optional 0; set -l switched 0`,
    `    set -l letters ${states.map(({ switchLetters }) => fishQuote(switchLetters)).join(' ')}`,
    '    for typed in (commandline -opc)[2..]',
    '        set -l known $letters[(math $state + 1)]',
    '        set -l word (string replace -r -- "^-[_$known]+([^-])\\$" \'-$1\' $typed)',
    '        set -l follows_switch $switched; set switched 0',
    '        test $follows_switch = 1; and contains -- $typed true false; and continue',
    "        if test $optional = 1; and string match -qr -- '^-.' $typed",
    '            set takes 0',
    '        end',
    '        if test $takes -gt 0',
    '            set takes (math $takes - 1)',
    "        else if test $place -lt 0; and not string match -qr -- '^-.|^help$' $typed",
    '            set place (math -- $place + 1)',
    ...branches,
    "        else if not string match -qr -- '^-.' $typed",
    '            set place (math $place + 1)',
    '        end',
    '    end',
    '    test $state = $argv[1]; or return 1',
    '    not set -q argv[2]; or test $place -ge $argv[2] -a $place -le $argv[3]',
    'end',
    '',
  ];
}

/** Prints each choice, from `$argv[2]` on, behind the items that are typed up to the last separator `$argv[1]`. */
function itemLister(name: string): string[] {
  return [
    `function ${name}_items`,
    '    set -l typed (commandline -ct | string replace -r -- "^-[^=]*=" "")',
    '    set -l parts (string split -r -m 1 -- $argv[1] "$typed")',
    "    set -l lead ''",
    '    test -n "$argv[1]"; and set -q parts[2]; and set lead $parts[1]$argv[1]',
    "    printf '%s\\n' $lead$argv[2..]",
    'end',
    '',
  ];
}

/** Asks the program for the words of the field `$argv[2]`, whose separator is `$argv[1]`. */
function asker(name: string, program: string): string[] {
  return [
    `function ${name}_live`,
    '    # fish also offers the arguments while a flag is typed.',
    "    string match -qr -- '^-[^=]*$' (commandline -ct); and return",
    '    set -l words (commandline -opc)',
    '    set -l prefix (commandline -ct | string replace -r -- "^-[^=]*=" "" | string unescape)',
    '    test -n "$argv[1]"; and set prefix (string split -r -m 1 -- $argv[1] "$prefix")[-1]',
    `    set -l found (command sh -c ${fishQuote(ASK)} sh $words[1] ${fishQuote(program)} fish $argv[2] "$prefix" $words[2..] 2>/dev/null)`,
    `    set -q found[1]; and ${name}_items $argv[1] $found`,
    'end',
    '',
  ];
}

/** A script for fish. */
export function fishScript(program: string, states: readonly State[]): string[] {
  const name = functionName(program);
  const complete = (condition: string, rest: string): string =>
    `complete -c ${fishQuote(program)} -n '${name} ${condition}' ${rest}`;
  return [
    ...walker(name, states),
    ...itemLister(name),
    ...(hasLiveValues(states) ? asker(name, program) : []),
    `complete -c ${fishQuote(program)} -e`,
    `complete -c ${fishQuote(program)} -f`,
    ...states.flatMap(({ id, options, commands, positionals, leading }) => [
      ...options.map((option) => complete(`${id}`, optionArguments(name, option))),
      ...commands.map(({ names, help }) =>
        complete(`${id} 0 0`, candidates(names) + (help === '' ? '' : ` -d ${fishQuote(help)}`)),
      ),
      ...positionals.map(({ values, isList }, at) =>
        complete(
          `${id} ${at - leading} ${isList ? 999999 : at - leading}`,
          valueArguments(name, values),
        ),
      ),
    ]),
  ];
}
