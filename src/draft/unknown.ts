import { MAX_ISSUES } from '../base/errors/limits.js';
import type { Draft } from './draft.js';
import type { Finding } from './findings.js';
import { unknownPolicyOf } from './settings.js';

/**
 * Reports, warns of or ignores an unknown option or key, as the call or the class says.
 * The search for suggestions is slow, so `find` runs only for a finding that will be read.
 */
export function noteUnknown(draft: Draft, find: () => Finding): void {
  const { report, options } = draft;
  const unknownPolicy = unknownPolicyOf(draft);
  if (unknownPolicy === 'error') {
    if (report !== undefined && (report.isAttempt || report.errorCount >= MAX_ISSUES))
      draft.countError();
    else draft.refuse(find());
  } else if (unknownPolicy === 'warn' && options.onWarning !== undefined) {
    if ((report?.warnings.length ?? 0) < MAX_ISSUES) draft.warn(find());
  }
}
