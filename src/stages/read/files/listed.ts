import {
  asChoice,
  isFirstFile,
  withoutListed,
  type ListedFile,
} from '../../../base/options/bind-options.js';
import { runSteps } from '../../../base/values/steps.js';
import type { Draft } from '../../../draft/draft.js';
import { filesOfClass } from '../../../spec/plan/plan.js';
import type { WantedFile } from './layer.js';
import { readFiles, type LayerRanking } from './read.js';

function wantedBy(item: ListedFile): WantedFile {
  if (typeof item === 'string') return { choices: [{ path: item }] };
  const { optional, search, expand } = item;
  if (isFirstFile(item))
    return { choices: item.first.map(asChoice), isFirst: true, optional, search, expand };
  return {
    choices: [{ path: item.path, key: item.key, format: item.format }],
    optional,
    search,
    expand,
  };
}

/** What the `files` of the class and of the call ask for, lowest first. */
export function listedFilesOf({ options, plan }: Draft): WantedFile[] {
  const { files = [], cwd } = options;
  const ofClass = cwd === undefined ? [] : withoutListed(filesOfClass(plan), files);
  return [
    ...ofClass.map((item) => ({ ...wantedBy(item), isOfClass: true })),
    ...files.map(wantedBy),
  ];
}

/** Reads the `files` of the class and of the call. */
export function readListedFiles(draft: Draft, rankOf: LayerRanking): Promise<void> | undefined {
  return runSteps(readFiles(draft, listedFilesOf(draft), rankOf));
}
