// From what a program lists to an ordered list of layers, and from those to the entries of the draft.

import type { Entry } from '../../../base/entries/entry.js';
import { isFromLoader } from '../../../base/entries/origin.js';
import type { Rank } from '../../../base/entries/rank.js';
import type { Pair } from '../../../base/entries/raw.js';
import { asFault } from '../../../base/errors/fault.js';
import type { Steps } from '../../../base/values/steps.js';
import type { Draft } from '../../../draft/draft.js';
import { formatOfName } from '../../../files/formats/format.js';
import { checkKeyIsFree } from '../../../spec/checks/config-files.js';
import { checkRootKeys, readRootKeys } from '../objects/record.js';
import { asKeyOfFile, readStoreKey } from '../providers/result.js';
import { readDotenv } from '../variables/read.js';
import { screenVariables } from '../variables/screen.js';
import { withBases } from './bases.js';
import { findExpanded } from './expanded-paths.js';
import { readFolder } from './folder.js';
import {
  entryOfLayer,
  takeKey,
  unreadableLayer,
  hasPlaceholders,
  fileFault,
  type KeyLayer,
  type Layer,
  type WantedFile,
} from './layer.js';
import { findAndLog } from './lookups.js';
import { raiseFile } from './raise.js';

/** Gives the rank of a layer, by what it holds and by its place among all the files of the bind. */
export type LayerRanking = (holdsVariables: boolean, position: number) => Rank;

function holdsVariables(layer: Layer): boolean {
  return layer.kind === 'variables' || (layer.kind === 'failed' && layer.format === 'env');
}

function namesDotenv({ choices, namedBy }: WantedFile): boolean {
  return choices.some(
    ({ path, format }) =>
      (format ?? formatOfName(path.replace(/\$\{[^}]*\}/g, 'x')) ?? namedBy?.format) === 'env',
  );
}

/**
 * When an item is opened. A `.env` file can fill in the path of any other file, so the paths with
 * placeholders come last, and among them those of `.env` files first.
 */
function turnOf(wanted: WantedFile): number {
  if (!hasPlaceholders(wanted)) return 0;
  return namesDotenv(wanted) ? 1 : 2;
}

/** Opens the files that these items stand for, and notes the assignments of the `.env` files among them. */
function* openAll(draft: Draft, wanted: readonly WantedFile[]): Steps<Layer[]> {
  const { assignments } = draft.session.variables;
  const earlier = assignments.length;
  const opened = new Map<WantedFile, readonly Layer[]>();
  const inOrder = (): Layer[] => wanted.flatMap((each) => opened.get(each) ?? []);
  const noteAssignments = (): void => {
    assignments.length = earlier;
    for (const layer of inOrder())
      if (layer.kind === 'variables') for (const each of layer.assignments) assignments.push(each);
  };
  for (const each of wanted.toSorted((a, b) => turnOf(a) - turnOf(b))) {
    if (hasPlaceholders(each)) noteAssignments();
    opened.set(each, yield* (hasPlaceholders(each) ? findExpanded : findAndLog)(draft, each));
  }
  noteAssignments();
  return inOrder();
}

/** All the files that these items stand for, with their bases, lowest first. */
function* layersOf(draft: Draft, wanted: readonly WantedFile[]): Steps<Layer[]> {
  const layers = yield* openAll(
    draft,
    draft.settings.files === false ? wanted.filter(namesDotenv) : wanted,
  );
  const { options, plan } = draft;
  if (options.extendsKey !== undefined)
    checkKeyIsFree(plan.top.command, 'extendsKey', options.extendsKey);
  return yield* withBases(draft, layers, draft.settings.extendsKey);
}

function readKeys(draft: Draft, layer: KeyLayer, rank: Rank): void {
  const profilesKey = draft.plan.profile?.profilesKey;
  const taken = profilesKey === undefined ? undefined : takeKey(layer, rank, profilesKey);
  const [, again] = taken?.entries ?? [];
  if (again !== undefined) {
    const fault = fileFault({ kind: 'two-spellings', key: profilesKey as string }, 'repeated');
    draft.refuse({
      kind: 'unreadable-file',
      entry: again,
      path: layer.file.path,
      fault: Object.assign(fault, { line: again.line }),
    });
  }
  // Which of them apply is known only when all the files have been read.
  draft.session.configFiles.profiles.push(...(taken?.entries ?? []));
  readFileKeys(draft, entryOfLayer(layer, rank), taken?.others ?? layer.pairs);
}

/** Reads keys of a file. Those that a loader gave may be spelt as a provider's are. */
export function readFileKeys(draft: Draft, object: Entry, pairs: readonly Pair[]): void {
  if (!isFromLoader(object.origin)) return readRootKeys(draft, object, pairs);
  for (const [key, raw] of pairs) readStoreKey(draft, object, key, raw);
}

/** Checks keys of a file for typos, and takes no value from them. */
export function checkFileKeys(draft: Draft, object: Entry, pairs: readonly Pair[]): void {
  const isLoaded = isFromLoader(object.origin);
  checkRootKeys(
    draft,
    object,
    isLoaded ? pairs.flatMap((pair) => asKeyOfFile(draft.plan, pair)) : pairs,
  );
}

function readLayer(draft: Draft, layer: Layer, rank: Rank): void {
  if (layer.kind === 'failed') return draft.refuse({ ...layer.finding, isPartial: true });
  if (layer.kind === 'variables') return readDotenv(draft, layer.assignments, layer.file, rank);
  if (layer.kind === 'keys') return readKeys(draft, layer, rank);
  if (layer.kind === 'raised') return raiseFile(draft, layer.earlier, layer.file, rank);
  try {
    readFolder(draft, layer.absolute, layer.file, rank);
  } catch (error) {
    readLayer(draft, unreadableLayer(layer.file.path, asFault(error)), rank);
  }
}

/** Reads into the draft the files that these items stand for. */
export function* readFiles(
  draft: Draft,
  wanted: readonly WantedFile[],
  rankOf: LayerRanking,
): Steps {
  const layers = yield* layersOf(draft, wanted);
  const read = (layer: Layer): void =>
    readLayer(draft, layer, rankOf(holdsVariables(layer), draft.session.configFiles.ranked++));
  for (const layer of layers) if (holdsVariables(layer)) read(layer);
  screenVariables(draft);
  for (const layer of layers) if (!holdsVariables(layer)) read(layer);
}
