// From what a program lists to an ordered list of layers, and from those to the entries of the draft.

import type { Entry } from '../../../base/entries/entry.js';
import { isFromLoader } from '../../../base/entries/origin.js';
import type { Rank } from '../../../base/entries/rank.js';
import type { Pair } from '../../../base/entries/raw.js';
import { asFault } from '../../../base/errors/fault.js';
import type { Steps } from '../../../base/values/steps.js';
import type { Draft } from '../../../draft/draft.js';
import { checkKeyIsFree } from '../../../spec/checks/config-files.js';
import { checkRootKeys, readRootKeys } from '../objects/record.js';
import { asKeyOfFile, readStoreKey } from '../providers/result.js';
import { readDotenv } from '../variables/read.js';
import { screenVariables } from '../variables/screen.js';
import { withBases } from './bases.js';
import { findLayers } from './find.js';
import { readFolder } from './folder.js';
import {
  entryOfLayer,
  takeKey,
  unreadableLayer,
  type KeyLayer,
  type Layer,
  type WantedFile,
} from './layer.js';

/** Gives the rank of a layer, by what it holds and by its place among all the files of the bind. */
export type LayerRanking = (holdsVariables: boolean, position: number) => Rank;

function holdsVariables(layer: Layer): boolean {
  return layer.kind === 'variables' || (layer.kind === 'failed' && layer.format === 'env');
}

/** All the files that these items stand for, with their bases, lowest first. */
function* layersOf(draft: Draft, wanted: readonly WantedFile[]): Steps<Layer[]> {
  const layers: Layer[] = [];
  for (const each of wanted) for (const layer of yield* findLayers(draft, each)) layers.push(layer);
  // The name of a base may have a placeholder, as may a value of any `.env` file.
  for (const layer of layers)
    if (layer.kind === 'variables')
      for (const assignment of layer.assignments)
        draft.session.variables.assignments.push(assignment);

  const { options, plan } = draft;
  if (options.extendsKey !== undefined)
    checkKeyIsFree(plan.top.command, 'extendsKey', options.extendsKey);
  const { extendsKey } = draft.settings;
  return extendsKey === undefined ? layers : yield* withBases(draft, layers, extendsKey);
}

function readKeys(draft: Draft, layer: KeyLayer, rank: Rank): void {
  const profilesKey = draft.plan.profile?.profilesKey;
  const taken = profilesKey === undefined ? undefined : takeKey(layer, rank, profilesKey);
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
