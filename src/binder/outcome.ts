import type { Draft } from '../draft/draft.js';
import { BindError, ExitRequest } from '../errors/errors.js';
import { renderFindings, sortedFindings } from '../output/errors.js';
import { explain } from '../output/explain.js';
import { helpOf } from '../output/help.js';
import { PLAIN, type Look } from '../output/look.js';
import { wantsText } from './pipeline.js';

/** How a bind went. */
export type BindResult<T> =
  | { readonly status: 'ok'; readonly value: T }
  | { readonly status: 'error'; readonly error: BindError }
  | { readonly status: 'exit'; readonly text: string };

function requestedText({ request, plan }: Draft, look: Look): string {
  if (request !== 'version') return helpOf(plan.command, look, request === 'long-help');
  // The version is that of the highest command that has it.
  const { name, version } = plan.chain.find(
    ({ command }) => command.version === plan.command.version,
  )!.command;
  return `${name} ${version}\n`;
}

/** Passes on the warnings of a draft that has been through its stages, and tells how it went. */
export function resultOf<T>(
  draft: Draft,
  argv: readonly string[] | undefined,
  look: Look = PLAIN,
): BindResult<T> {
  if (wantsText(draft)) return { status: 'exit', text: requestedText(draft, look) };
  const { report } = draft;
  if (report !== undefined)
    for (const warning of report.warnings) draft.options.onWarning?.(warning);
  if (draft.hasIssues) {
    const issues = Object.freeze(sortedFindings(report!).map(({ issue }) => issue));
    return { status: 'error', error: new BindError(renderFindings(draft, argv, PLAIN), issues) };
  }
  if (draft.request === 'print-config') return { status: 'exit', text: explain(draft.config!) };
  return { status: 'ok', value: draft.config as T };
}

/** The config of a result, or else the exception that stands for it. */
export function valueOf<T>(result: BindResult<T>): T {
  if (result.status === 'ok') return result.value;
  throw result.status === 'error' ? result.error : new ExitRequest(result.text);
}
