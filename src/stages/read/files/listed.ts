import {
  asChoice,
  isFirstFile,
  type FileOptions,
  type FirstFile,
} from '../../../base/options/bind-options.js';
import { runSteps } from '../../../base/values/steps.js';
import type { Draft } from '../../../draft/draft.js';
import type { WantedFile } from './layer.js';
import { readFiles, type LayerRanking } from './read.js';

function wantedBy(item: string | FileOptions | FirstFile): WantedFile {
  if (typeof item === 'string') return { choices: [{ path: item }] };
  const { optional, search } = item;
  if (isFirstFile(item))
    return { choices: item.first.map(asChoice), isFirst: true, optional, search };
  return { choices: [{ path: item.path, key: item.key, format: item.format }], optional, search };
}

/** Reads the call's `files`. */
export function readListedFiles(draft: Draft, rankOf: LayerRanking): Promise<void> | undefined {
  return runSteps(readFiles(draft, (draft.options.files ?? []).map(wantedBy), rankOf));
}
