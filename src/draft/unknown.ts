import { MAX_ISSUES } from '../base/errors/limits.js';
import type { Draft } from './draft.js';
import type { Finding } from './findings.js';

/**
 * Reports, warns of or ignores an unknown option or key, as the call or the class says.
 * The search for suggestions is slow, so `find` runs only for a finding that will be read.
 */
export function noteUnknown(draft: Draft, find: () => Finding): void {
  const { unknownPolicy, report, options } = draft;
  if (unknownPolicy === 'error') {
    if (report !== undefined && report.count >= MAX_ISSUES) report.count++;
    else draft.refuse(find());
  } else if (unknownPolicy === 'warn' && options.onWarning !== undefined) {
    if ((report?.warnings.length ?? 0) < MAX_ISSUES) draft.warn(find());
  }
}
