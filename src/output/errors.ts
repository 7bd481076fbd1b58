import type { Draft } from '../draft/draft.js';
import type { Finding, Report } from '../draft/report.js';
import { flagsOf } from '../spec/spec.js';
import { counted } from '../text/english.js';
import { escapeControls } from '../text/quote.js';
import { echoLines } from './echo.js';
import { usageLines } from './help.js';
import { paint, type Look } from './look.js';
import { usageParts } from './usage.js';

/** The faults of the command line from left to right, then the others in the order found. */
export function sortedFindings({ findings }: Report): Finding[] {
  const position = ({ mark }: Finding): number => mark?.index ?? Number.MAX_SAFE_INTEGER;
  return findings.toSorted((a, b) => position(a) - position(b));
}

/** The text of a failed bind. With an argv it points at the words, and ends with the usage. */
export function renderFindings(
  draft: Draft,
  argv: readonly string[] | undefined,
  look: Look,
): string {
  const { command } = draft.plan;
  const report = draft.report!;
  const error = paint(look, 'error', 'error:');
  const lines = sortedFindings(report).flatMap(({ issue, mark, place }) => {
    const isEchoed = argv !== undefined && mark !== undefined && !draft.hasSecret;
    const below = isEchoed
      ? echoLines(command.path[0]!, argv, mark, look)
      : place === undefined
        ? []
        : [`  in ${escapeControls(place)}`];
    return [`${error} ${issue.message}`, ...below];
  });
  if (report.unlisted > 0) lines.push(`… and ${counted(report.unlisted, 'more error')}`);
  if (argv === undefined) return lines.join('\n');
  lines.push('', ...usageLines(usageParts(command).map(escapeControls), look));
  const help = command.builtIns.find(({ kind }) => kind === 'help');
  if (help !== undefined)
    lines.push(`Try '${escapeControls(command.path.join(' '))} ${flagsOf(help).at(-1)}' for more.`);
  return lines.join('\n');
}
