import { rootEntry } from '../../../base/entries/entry.js';
import type { Origin } from '../../../base/entries/origin.js';
import { editDistance } from '../../../base/text/suggest.js';
import type { Draft } from '../../../draft/draft.js';
import { isCommand, type NameTable, type Target } from '../../../spec/plan/names.js';
import { fileTableOf } from '../../../spec/plan/spellings.js';
import { keyOf, isSetByFiles } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';

/** The fields whose names a file's name is one typo or one extension away from. */
function fieldsNear({ spelling, loose }: NameTable, name: string): Target[] {
  const whole = [name, name.replace(/\.\w{1,4}$|_FILE$/, '')].map(spelling.looseForm);
  const firstKey = spelling.looseForm(name.replace(/[./].*/, ''));
  const isTypo = (typed: string, form: string): boolean =>
    form.length > 4 && editDistance(typed, form, 1) <= 1;

  const [near, nearDeep]: [Target[], Target[]] = [[], []];
  for (const [form, { targets }] of loose) {
    if (whole.some((typed) => typed === form || isTypo(typed, form))) near.push(...targets);
    if (isTypo(firstKey, form))
      nearDeep.push(...targets.filter((target) => !isCommand(target) && target.deep));
  }
  return [...new Set([...near, ...nearDeep])].filter(
    (field) => !field.hidden && isSetByFiles(field as FieldSpec),
  );
}

/** Warns of a mounted file that is not read, if its name is nearly that of a field. */
function warnOfNearMiss(draft: Draft, name: string, origin: Origin): boolean {
  const { plan } = draft;
  const near = fieldsNear(fileTableOf(plan), name).slice(0, 3);
  const suggestions = near.map((field) => keyOf(plan.command, field as FieldSpec));
  if (suggestions.length > 0)
    draft.warn({ kind: 'misnamed-file', entry: rootEntry(undefined, origin), suggestions });
  return suggestions.length > 0;
}

/** Warns of the files of a mounted folder that were not read, where their names show what was meant. */
export function warnOfUnreadFiles(
  draft: Draft,
  folder: Origin,
  unread: ReadonlyMap<string, Origin>,
  areAll: boolean,
): void {
  let isExplained = false;
  for (const [name, origin] of unread)
    isExplained = warnOfNearMiss(draft, name, origin) || isExplained;
  const example = [...unread.keys()].find((name) => /\.(jsonc?|ya?ml|toml|env)$/i.test(name));
  if (areAll && !isExplained && example !== undefined)
    draft.warn({ kind: 'folder-of-files', entry: rootEntry(undefined, folder), example });
}
