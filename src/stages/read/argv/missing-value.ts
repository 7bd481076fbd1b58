import type { Finding } from '../../../draft/findings.js';
import { isKnownFlag } from './dialects.js';
import type { Line } from './line.js';
import { flagMeantByLongDash } from './slips.js';

/** Whether a word means nothing to the command, neither as a flag nor as a subcommand. */
function isStray(line: Line, word: string): boolean {
  const { plan } = line.draft;
  if (word === '--' || plan.headNamed(word) !== undefined) return false;
  return !isKnownFlag(plan, line.syntax, word) && flagMeantByLongDash(line, word) === undefined;
}

/** Reports an option that found fewer values than it wanted. */
export function reportMissingValue(
  line: Line,
  lack: Omit<Finding<'missing-value'>, 'kind' | 'next'>,
): void {
  const next = line.peek();
  // A response file that could not be read may have held the value.
  if (line.draft.isPartial) return;
  line.draft.refuseField({ kind: 'missing-value', ...lack, next });
  // Skip the word that was probably meant as the value, so that it does not cause a second error.
  if (next !== undefined && isStray(line, next)) line.at++;
}
