import { BindError, ExitRequest } from '../base/errors/errors.js';
import { requestedText } from '../output/help/help.js';
import type { Look } from '../output/help/look.js';
import { explain } from '../output/inspect/explain.js';
import { warningsOf } from '../output/wording/issues.js';
import { errorOf } from '../output/wording/message.js';
import type { Outcome } from './pipeline.js';

/** How a bind went. */
export type BindResult<T> =
  | { readonly status: 'ok'; readonly value: T }
  | { readonly status: 'error'; readonly error: BindError }
  | { readonly status: 'exit'; readonly text: string };

/** Returns the width and colour for a stream. It is called only when there is text to print. */
export type Looks = (stream: 'stdout' | 'stderr') => Look;

/** Calls `onWarning` for each warning, and returns the result of a bind. Errors quote `argv`. */
export function resultOf<T>(
  { draft, request, built }: Outcome,
  argv: readonly string[] | undefined,
  looks?: Looks,
): BindResult<T> {
  if (built === undefined)
    return { status: 'exit', text: requestedText(draft.plan, request, looks?.('stdout')) };
  if (draft.report !== undefined && draft.report.warnings.length > 0)
    for (const warning of warningsOf(draft)) draft.options.onWarning?.(warning);
  if (draft.hasIssues) return { status: 'error', error: errorOf(draft, argv, looks?.('stderr')) };
  if (request === 'print-config') return { status: 'exit', text: explain(built.config) };
  return { status: 'ok', value: built.config as T };
}

/** The exception for the text that a bind was asked for. */
function exitRequestOf({ draft, request }: Outcome, text: string): ExitRequest {
  const kind = request === 'version' || request === 'print-config' ? request : 'help';
  return new ExitRequest(text, kind, draft.plan.command.path);
}

/** Returns the config of a bind, or throws its `BindError` or `ExitRequest`. */
export function configOrThrow<T>(outcome: Outcome, argv: readonly string[] | undefined): T {
  const result = resultOf<T>(outcome, argv);
  if (result.status === 'ok') return result.value;
  throw result.status === 'error' ? result.error : exitRequestOf(outcome, result.text);
}
