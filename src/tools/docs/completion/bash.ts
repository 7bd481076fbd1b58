import { singleQuote } from '../../../base/text/quote.js';
import { functionName, type State } from './model.js';
import {
  LOCALS,
  askLines,
  caseOf,
  indent,
  sharedFunctions,
  shellFunction,
  words,
} from './posix.js';

/** Makes `value` stay text, alone or inside the `quote` that the user has opened. */
const QUOTE_VALUE = [
  'local text=$value char index',
  '[[ -n $quote ]] || { printf -v value %q "$text"; return; }',
  'value=',
  'for ((index = 0; index < ${#text}; index++)); do',
  '  char=${text:index:1}',
  '  case $quote$char in',
  String.raw`    \'\' | \"!) value+=$quote\\$char$quote ;;`,
  String.raw`    \"[\"\\$\`]) value+=\\$char ;;`,
  '    *) value+=$char ;;',
  '  esac',
  'done',
  '# bash closes the quote unless the word ends in one.',
  '[[ $value != *"$quote" ]] || value+=$quote',
];

/** A script for bash. It needs no bash-completion package. */
export function bashScript(program: string, states: readonly State[]): string[] {
  const name = functionName(program);
  const offer = (pick: (state: State) => readonly string[]): string[] =>
    indent(
      caseOf(
        '$state',
        states.map((state) => [String(state.id), `values+=(${words(pick(state))})`]),
      ),
    );
  return [
    ...sharedFunctions(name, states),
    ...shellFunction(`${name}_quote`, QUOTE_VALUE),
    ...shellFunction(name, [
      ...LOCALS,
      'local index count=0 line=${COMP_LINE-} rest current lead= value',
      'local -a typed',
      '# bash breaks words at = and :, so join the pieces that no space separates.',
      'for ((index = 0; index <= COMP_CWORD; index++)); do',
      '  word=${COMP_WORDS[index]-}',
      '  rest=${line#"${line%%[![:space:]]*}"}',
      '  if [[ $index -gt 0 && $rest == "$line" && ( -n $line || $word == [=:] || ${typed[count - 1]} == -*= ) ]]; then',
      '    typed[count - 1]+=$word',
      '  else',
      '    typed[count++]=$word',
      '  fi',
      '  line=${rest#"$word"}',
      'done',
      'current=${typed[count - 1]}',
      `${name}_walk "\${typed[@]:1:count - 2}"`,
      'if [[ $takes -gt 0 && ( -z $optional || $current != -* ) ]]; then',
      '  :',
      'elif [[ -z $dashes && $current == -*=* ]]; then',
      `  ${name}_option "\${current%%=*}"`,
      '  lead=${current%%=*}= current=${current#*=}',
      'elif [[ -z $dashes && $current == -* ]]; then',
      '  kind=words separator= values=()',
      ...offer(({ options }) => options.flatMap(({ names }) => names)),
      'else',
      `  ${name}_operand`,
      ...offer(({ commands }) => commands.flatMap(({ names }) => names)),
      'fi',
      '# Only the last piece is replaced: `cut` is what bash leaves standing before it.',
      'local cut=$lead$current quote=',
      'if [[ $current == [\\"\\\']* ]]; then',
      '  quote=${current:0:1} cut=$lead current=${current:1}',
      'elif [[ ${COMP_WORDS[COMP_CWORD]-} != [=:] ]]; then',
      '  cut=${cut%"${COMP_WORDS[COMP_CWORD]-}"}',
      'fi',
      '[[ -n $quote ]] || current=${current//\\\\/}',
      'if [[ -n $separator && $current == *"$separator"* ]]; then',
      '  lead+=${current%"$separator"*}$separator current=${current##*"$separator"}',
      'fi',
      ...askLines(states, '"${typed[0]}"', [
        singleQuote(program),
        'bash',
        '"$field"',
        '"$current"',
        '"${typed[@]:1:count - 2}"',
      ]),
      'COMPREPLY=()',
      'for value in ${values[@]+"${values[@]}"}; do',
      '  [[ $value == "$current"* ]] || continue',
      `  ${name}_quote`,
      '  value=$lead$value',
      '  COMPREPLY+=("${value#"$cut"}")',
      'done',
      'if [[ $kind == files || $kind == folders ]]; then',
      '  compopt -o filenames 2>/dev/null',
      '  while IFS= read -r value; do',
      '    value=$lead$value',
      '    COMPREPLY+=("${value#"$cut"}")',
      '  done < <(if [[ $kind == files ]]; then compgen -f -- "$current"; else compgen -d -- "$current"; fi)',
      'fi',
      'return 0',
    ]),
    `complete -F ${name} -- ${singleQuote(program)}`,
  ];
}
