// Whether a failed reload is tried again, and whether it is news.

import type { Draft } from '../../draft/draft.js';
import type { FileFault } from '../../draft/findings.js';
import type { RecordedFinding } from '../../draft/report.js';
import { isAnchored } from '../../files/paths.js';
import { issueOf, wordedOf } from '../../output/wording/issues.js';
import { someType } from '../../types/type.js';
import { wasAwaited } from '../to-argv/awaited.js';

/** Whether a loader has failed for something outside its file: it has rejected, or thrown an error of the system, as for a missing module. */
function mayLoadLater({ reason }: FileFault): boolean {
  if (reason?.kind !== 'loader-threw') return false;
  const { code } = Object(reason.error) as { code?: unknown };
  return reason.isRejection ?? /^(E[A-Z]+|(ERR_)?MODULE_NOT_FOUND)$/.test(String(code));
}

/** Whether the name of a base may be that of a package, whose installation no poll sees. */
function mayBePackage(name: string | undefined): boolean {
  return name !== undefined && !/^\.\.?([\\/]|$)/.test(name) && !isAnchored(name);
}

/** Whether the same input may bind later: the error rests on a store, a promise, a package, or a path that must exist. */
function mayPass({ finding, draft }: RecordedFinding): boolean {
  const awaited = draft.waiter?.awaited;
  switch (finding.kind) {
    case 'unreadable-source':
      return true;
    case 'unreadable-file':
      return mayLoadLater(finding.fault);
    case 'unusable-base':
      return finding.fault.code === 'unreadable-file' && mayBePackage(finding.name);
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
