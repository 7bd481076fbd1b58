// Whether a failed reload is tried again, and whether it is news.

import type { Draft } from '../../draft/draft.js';
import type { RecordedFinding } from '../../draft/report.js';
import { issueOf, wordedOf } from '../../output/wording/issues.js';
import { someType } from '../../types/type.js';
import { wasAwaited } from '../to-argv/awaited.js';

/** Whether the same input may bind later: the error rests on a store, a promise, or a path that must exist. */
function mayPass({ finding, draft }: RecordedFinding): boolean {
  const awaited = draft.waiter?.awaited;
  switch (finding.kind) {
    case 'unreadable-source':
      return true;
    case 'invalid-value':
      return (
        wasAwaited(finding.field.type, draft) ||
        someType(finding.field.type, ({ exists }) => exists)
      );
    case 'failed-validator':
      return awaited?.has(finding.field) === true;
    case 'failed-group':
      return awaited?.has(finding.group) === true;
    default:
      return false;
  }
}

/** Whether a failed reload is worth another try without an edit. */
export function isWorthRetrying({ report }: Draft): boolean {
  return report?.errors.some(mayPass) === true;
}

/** What makes two failures the same one. A store that is down may say so in other words each time. */
export function signatureOf({ report }: Draft): string {
  const parts = (report?.errors ?? []).map((recorded) => {
    const { message, ...place } = issueOf(wordedOf(recorded), recorded.draft);
    return mayPass(recorded) ? place : message;
  });
  return JSON.stringify(parts);
}
