// An optional file that is not there is no error. But a file beside it may show that somebody meant it to be read.

import { fileOf } from '../../../base/entries/origin.js';
import { membersOf } from '../../../base/entries/raw.js';
import { MAX_FOLDER_ENTRIES } from '../../../base/errors/limits.js';
import type { FileChoice } from '../../../base/options/bind-options.js';
import { nodePath, fs } from '../../../base/runtime/builtin.js';
import { keyForm } from '../../../base/text/names.js';
import { answerOf } from '../../../base/values/promises.js';
import { toList } from '../../../base/values/shape.js';
import type { Draft } from '../../../draft/draft.js';
import type { Finding } from '../../../draft/findings.js';
import { namesIn } from '../../../files/disk.js';
import { isFolder } from '../../../files/folder.js';
import { decode } from '../../../files/formats/encoding.js';
import { formatOfName, parseFile, type KeyFormat } from '../../../files/formats/format.js';
import { targetOfLink } from '../../../files/links.js';
import { baseNameOf } from '../../../files/paths.js';
import { locate } from '../../../files/text.js';
import { isMatch } from './candidates.js';
import { entryOfFile } from './layer.js';

const DATA_ENDINGS = ['.yaml', '.yml', '.json', '.jsonc', '.toml'];

/** The endings that people take for one another. */
const TWINS: Readonly<Record<string, string>> = {
  '.yaml': '.yml',
  '.yml': '.yaml',
  '.json': '.jsonc',
  '.jsonc': '.json',
};

/** The paths that differ from one in their ending alone. */
function withOtherEndings({ path, key }: FileChoice): string[] {
  const ending = nodePath().extname(path);
  if (!DATA_ENDINGS.includes(ending)) return [];
  // A file with sections, and whatever a `*` matches beside the program, may be another program's.
  const isShared = key !== undefined || /^(\.\.?[\\/])*[^\\/]*\*[^\\/]*$/.test(path);
  const others = isShared ? toList(TWINS[ending]) : DATA_ENDINGS.filter((each) => each !== ending);
  return [...others, ending.toUpperCase()].map((other) => path.slice(0, -ending.length) + other);
}

/** The names of the files that a path or a pattern stands for. It reads no file, and leaves no trace for `watch`. */
function namesAt(absolute: string): string[] {
  const [folder, name] = [nodePath().dirname(absolute), nodePath().basename(absolute)];
  if (!name.includes('*')) return fs().existsSync(absolute) ? [name] : [];
  return namesIn(folder, MAX_FOLDER_ENTRIES).filter((each) => isMatch(each, name.split('*')));
}

/** The keys that lead to a section which differs from `key` only in letter case, `-` or `_`. */
function sectionLike(raw: unknown, key: string): string | undefined {
  for (const [name, member] of membersOf(raw) ?? []) {
    const [start, levels] = [String(name), String(name).split('.').length];
    const parts = key.split('.');
    if (
      keyForm(start) !== keyForm(parts.slice(0, levels).join('.')) ||
      membersOf(member) === undefined
    )
      continue;
    const rest = parts.length > levels ? sectionLike(member, parts.slice(levels).join('.')) : '';
    if (rest !== undefined) return rest === '' ? start : `${start}.${rest}`;
  }
  return undefined;
}

function nearSection(
  { session }: Draft,
  { path, key, format = formatOfName(path) }: FileChoice,
  absolute: string,
): Finding[] {
  const bytes = session.files.seen.get(absolute)?.bytes;
  if (key === undefined || bytes === undefined || format === undefined) return [];
  const found = sectionLike(parseFile(decode(Buffer.from(bytes)), format as KeyFormat, key), key);
  return found === undefined || found === key
    ? []
    : [{ kind: 'near-section', entry: entryOfFile({ path }), path, key, found }];
}

function nearMissesOf(draft: Draft, choice: FileChoice): Finding[] {
  const { path } = choice;
  const absolute = locate(path, undefined, draft.options);
  if (targetOfLink(absolute) !== undefined && !fs().existsSync(absolute))
    return [{ kind: 'broken-link', entry: entryOfFile({ path }), path }];
  if (fs().existsSync(absolute)) return nearSection(draft, choice, absolute);

  const findings: Finding[] = [];
  for (const other of withOtherEndings(choice)) {
    const place = locate(other, undefined, draft.options);
    for (const name of namesAt(place)) {
      const sibling = nodePath().join(nodePath().dirname(place), name);
      if (draft.session.files.seen.has(sibling) || isFolder(sibling)) continue;
      const found = other.slice(0, -baseNameOf(other).length) + name;
      findings.push({ kind: 'near-file', entry: entryOfFile({ path: found }), path, found });
    }
  }
  return findings;
}

/** Warns of each file, link or section that was nearly what the program looked for, and that nothing has read. */
export function warnOfNearMisses(draft: Draft): void {
  const told = new Set<unknown>();
  for (const choice of draft.session.configFiles.missed) {
    // What cannot be looked at gives no hint.
    const findings = (answerOf(() => nearMissesOf(draft, choice)).result ??
      []) as Finding<'near-file'>[];
    for (const finding of findings) {
      const place = fileOf(finding.entry.origin)?.path;
      if (!told.has(place)) draft.warn(finding);
      told.add(place);
    }
  }
}
