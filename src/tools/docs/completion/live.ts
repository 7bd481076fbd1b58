// How a script asks the program for the candidates of a field that has `complete`.

import { candidateMark } from '../../../api/complete/protocol.js';

/**
 * A program for `sh`, which every shell can start alike. Its arguments are the command as it was typed,
 * and the parts of the question. It prints a line for each candidate: its value, a tab and its help.
 * - The program gets `--help`, so that one which does not know the variable does no work.
 * - Its output goes to a file: a pipe would be held open by any child that it leaves.
 * - It holds no single quote, so that one pair of them quotes it in bash, zsh and fish.
 */
export const ASK = [
  'program=$1; shift',
  'command -v "$program" >/dev/null || program=$1',
  'question=$(printf "%s\\037" "$@")',
  'out=$(mktemp) || exit',
  'OPTBIND_COMPLETE=$question "$program" --help </dev/null >"$out" & asked=$!',
  '(sleep 1.5; kill -9 $asked) >/dev/null & watcher=$!',
  'wait $asked; kill $watcher',
  `sed -n "s/^${candidateMark()}//p" "$out"`,
  'rm -f "$out"',
].join('; ');
