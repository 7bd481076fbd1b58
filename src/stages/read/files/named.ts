import { winnersOf } from '../../../base/entries/chain.js';
import { isBoundValue } from '../../../base/entries/entry.js';
import { itemsOf } from '../../../base/entries/raw.js';
import type { FileChoice } from '../../../base/options/bind-options.js';
import { toList } from '../../../base/values/shape.js';
import { runSteps, type Steps } from '../../../base/values/steps.js';
import type { Draft } from '../../../draft/draft.js';
import { expansionOf } from '../../../draft/settings.js';
import { baseNameOf } from '../../../files/paths.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { FAILED } from '../../../types/type.js';
import { convertField } from '../../convert/convert.js';
import { expandFields } from '../../merge/expand/expand.js';
import { afterNull } from '../../merge/nulls.js';
import { keepUnchanged } from '../unchanged.js';
import type { WantedFile } from './layer.js';
import { readFiles, type LayerRanking } from './read.js';

function pathsIn(value: unknown): string[] {
  const items = itemsOf(value) ?? [value];
  return items.filter((item): item is string => typeof item === 'string' && item !== '');
}

/** What a field reads by default: the first of its `first`, or the paths of its initial value. */
export function defaultFilesOf(field: FieldSpec): WantedFile[] {
  const { first, key, stopAt, expand } = field;
  const search = stopAt === undefined ? field.search : { stopAt };
  const shared = { optional: true, search, expand, namedBy: field };
  if (first === undefined)
    return pathsIn(field.default).map((path) => ({ ...shared, choices: [{ path, key }] }));
  return [
    {
      ...shared,
      isFirst: true,
      choices: first.map((choice) => ({ ...choice, key: choice.key ?? key })),
    },
  ];
}

/** How to read a file that a source names. One with the base name of an item of `first` is read as that item is. */
function choiceFor({ first = [], key }: FieldSpec, path: string): FileChoice {
  const item = first.find((each) => baseNameOf(each.path) === baseNameOf(path));
  return { path, key: item?.key ?? key, format: item?.format };
}

/** The files that a `@ConfigFile` field names. A bad value is left for the convert stage to report. */
function filesNamedBy(draft: Draft, field: FieldSpec): WantedFile[] {
  if (expansionOf(draft, field)) expandFields(draft, [field]);
  if (draft.hasFailed(field) && draft.isPartial) return [];
  const head = draft.entryOf(field);
  let winners = toList(head);
  if (head !== undefined && field.type.gather !== undefined) winners = winnersOf(field, head);
  const sinceNull = field.nullable ? afterNull(winners) : undefined;

  const usesDefault =
    (draft.options.cwd !== undefined || (field.search && draft.options.searchFrom !== undefined)) &&
    (head === undefined || field.merge) &&
    sinceNull === undefined;
  const files = usesDefault ? defaultFilesOf(field) : [];
  for (const entry of sinceNull ?? winners) {
    // The values of that file are among the defaults already.
    if (isBoundValue(entry)) continue;
    const value = draft.attempt(() => convertField(draft, field, entry));
    for (const path of value === FAILED ? [] : pathsIn(value))
      files.push({ choices: [choiceFor(field, path)], namedBy: field, givenBy: entry });
  }
  return files;
}

function* readAll(draft: Draft, rankOf: LayerRanking): Steps {
  const { configFiles } = draft.plan;
  const files = configFiles.flatMap((field) => filesNamedBy(draft, field));
  const refuseChanges = keepUnchanged(draft, configFiles);
  yield* readFiles(draft, files, rankOf);
  refuseChanges('named file');
}

/** Reads the files that the `@ConfigFile` fields name, none of which may name another. */
export function readNamedFiles(draft: Draft, rankOf: LayerRanking): Promise<void> | undefined {
  return runSteps(readAll(draft, rankOf));
}
