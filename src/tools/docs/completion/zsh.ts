import { singleQuote } from '../../../base/text/quote.js';
import { functionName, type Offer, type State } from './model.js';
import {
  localsOf,
  askLines,
  caseOf,
  indent,
  sharedFunctions,
  shellFunction,
  words,
  byState,
} from './posix.js';

/** `name:help`, as `_describe` reads it. */
function described({ names, help }: Offer): string[] {
  return names.map(
    (name) =>
      name.replace(/[\\:]/g, '\\$&') + (help === '' ? '' : `:${help.replaceAll('\\', '\\\\')}`),
  );
}

/** A script that works both from a folder of `fpath` and when it is sourced. */
export function zshScript(program: string, states: readonly State[]): string[] {
  const name = functionName(program);
  const offer = (pick: (state: State) => readonly Offer[]): string[] =>
    indent(byState(states, (state) => `offers=(${words(pick(state).flatMap(described))})`));
  return [
    ...sharedFunctions(name, states),
    ...shellFunction(name, [
      ...localsOf(states),
      'local -a offers expl',
      'local result=1',
      `${name}_walk "\${(@Q)words[2,CURRENT-1]}"`,
      'if [[ $takes -gt 0 && ( -z $optional || $PREFIX != -* ) ]]; then',
      '  :',
      'elif [[ -z $dashes && $PREFIX == -*=* ]]; then',
      `  ${name}_option "\${PREFIX%%=*}"`,
      "  compset -P 1 '*='",
      'elif [[ -z $dashes && $PREFIX == -* ]]; then',
      '  kind= separator= values=() helps=()',
      ...offer(({ options }) => options),
      '  _describe -t options option offers && result=0',
      'else',
      `  ${name}_operand`,
      ...offer(({ commands }) => commands),
      '  (( $#offers && place >= 0 )) && _describe -t commands command offers && result=0',
      'fi',
      '[[ -z $separator ]] || compset -P "*${(b)separator}"',
      ...askLines(states, '"${(Q)words[1]}"', [
        singleQuote(program),
        'zsh',
        '"$field"',
        '"${(Q)PREFIX}"',
        '"${(@Q)words[2,CURRENT-1]}"',
      ]),
      'if [[ -n ${(j::)helps} ]]; then',
      '  kind=described offers=()',
      '  for ((place = 1; place <= $#values; place++)); do',
      '    word=${values[place]//\\\\/\\\\\\\\}',
      '    word=${word//:/\\\\:}',
      '    [[ -z $helps[place] ]] || word+=:${helps[place]//\\\\/\\\\\\\\}',
      '    offers+=("$word")',
      '  done',
      'fi',
      ...caseOf('$kind', [
        ['described', '_describe -t values value offers && result=0'],
        ['files', '_files && result=0'],
        ['folders', '_files -/ && result=0'],
        ['words', '_wanted values expl value compadd -a values && result=0'],
      ]),
      'return result',
    ]),
    `compdef ${name} ${singleQuote(program)}`,
    '# From fpath, this file first runs in the middle of a completion.',
    `if [[ -n \${compstate[context]-} ]]; then ${name} "$@"; fi`,
  ];
}
