import { wordIndexOf, wordPlaceOf } from '../../base/entries/entry.js';
import { isCommandLine } from '../../base/entries/origin.js';
import { BindError } from '../../base/errors/errors.js';
import type { Issue } from '../../base/errors/issue.js';
import { counted } from '../../base/text/english.js';
import { escapeControls } from '../../base/text/quote.js';
import type { Draft } from '../../draft/draft.js';
import { throwMistake } from '../../spec/mistake.js';
import type { Plan } from '../../spec/plan/plan.js';
import { flagsOf } from '../../spec/queries.js';
import type { OwnSpec } from '../../spec/spec.js';
import { commandLines } from '../help/help.js';
import { paint, plainLook, usageLines, type Look } from '../help/look.js';
import { usageParts } from '../help/usage.js';
import { echoLines, type Mark } from './echo.js';
import { issueOf, settingNote, wordedOf } from './issues.js';
import { maskText } from './masking.js';
import { hasSecret } from './places.js';
import type { Worded } from './words.js';

/** An issue, with what only the printed message shows. */
interface Listed {
  readonly issue: Issue;
  readonly mark: Mark | undefined;
  readonly place: string | undefined;
  readonly note: string | undefined;
}

function markOf({ entry, markTo = Infinity, isUnmarked }: Worded): Mark | undefined {
  if (!isCommandLine(entry?.origin) || isUnmarked) return undefined;
  const index = wordIndexOf(entry);
  if (wordPlaceOf(entry)?.path !== undefined) return { index, from: 0, to: Infinity };
  return { index, from: entry.offset, to: markTo };
}

/**
 * Returns the issues in the order to print: those that point at a word of the command line from
 * left to right, and then the others as they were found.
 */
function listedOf({ report }: Draft): Listed[] {
  const listed = (report?.errors ?? []).map((recorded) => {
    const worded = wordedOf(recorded);
    const issue = Object.freeze(issueOf(worded, recorded.draft)) as Issue;
    return {
      issue,
      mark: markOf(worded),
      place: worded.place,
      note: settingNote(worded, recorded.draft),
    };
  });
  const position = ({ mark }: Listed): number => mark?.index ?? Number.MAX_SAFE_INTEGER;
  return listed.sort((a, b) => position(a) - position(b));
}

function closingLines(command: OwnSpec, look: Look): string[] {
  const lines = ['', ...usageLines(usageParts(command).map(escapeControls), look)];
  const help = command.builtIns.find(({ kind }) => kind === 'help');
  if (help === undefined) return lines;
  const title = escapeControls(command.path.join(' '));
  return [...lines, `Try '${title} ${flagsOf(help).at(-1)}' for more.`];
}

/** The error of a failed bind. With an argv its message points at the words, and ends with the usage. */
export function errorOf(
  draft: Draft,
  argv: readonly string[] | undefined,
  look: Look = plainLook(),
): BindError {
  // After an unknown command, show the usage of the command that was current at that word, and not
  // that of a default command that was entered later.
  const { plan } =
    draft.report?.errors.find(({ finding }) => finding.kind === 'unknown-command') ?? draft;
  const { command } = plan;
  const [program = ''] = command.path;
  const listed = listedOf(draft);
  const lines: string[] = [];
  for (const { issue, mark, place, note } of listed) {
    lines.push(`${paint(look, 'error', 'error:')} ${issue.message}`);
    if (argv !== undefined && mark !== undefined && !hasSecret(draft))
      lines.push(...echoLines(program, argv, mark, look));
    else if (place !== undefined) lines.push(`  in ${escapeControls(maskText(draft, place))}`);
    if (note !== undefined) lines.push(`  note: ${note}`);
  }
  const unlisted = (draft.report?.errorCount ?? 0) - listed.length;
  if (unlisted > 0) lines.push(`… and ${counted(unlisted, 'more error')}`);
  const lacksCommand = listed.some(({ issue }) => issue.code === 'missing-command');
  if (argv !== undefined && lacksCommand) lines.push(...commandLines(command, look));
  if (argv !== undefined) lines.push(...closingLines(command, look));
  return new BindError(
    lines.join('\n'),
    Object.freeze(listed.map(({ issue }) => issue)),
    command.exitCode,
    command.path,
  );
}

/** What a program prints for the error of its bind: the message, or what its `formatError` makes of it. */
export function printedError({ chain }: Plan, error: BindError): string {
  const { command } = chain[error.command.length - 1] as Plan;
  const { formatError } = command.settings;
  const text: unknown = formatError ? formatError(error.message, error) : error.message;
  if (typeof text !== 'string')
    throwMistake(command.class.name, 'its formatError must return the text to print');
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}
