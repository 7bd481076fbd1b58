import { fileOf } from '../../../base/entries/origin.js';
import type { Steps } from '../../../base/values/steps.js';
import type { Draft } from '../../../draft/draft.js';
import type { FoundSource } from '../../../files/log.js';
import { baseNameOf } from '../../../files/paths.js';
import { findLayers } from './find.js';
import type { Layer, WantedFile } from './layer.js';

/** The layers that one item stands for. The log gets their files, so that a reload can tell what the item has lost. */
export function* findAndLog(draft: Draft, wanted: WantedFile): Steps<readonly Layer[]> {
  const { choices, search, givenBy, optional = false } = wanted;
  const layers = yield* findLayers(draft, wanted);
  const names = choices.map(({ path }) => baseNameOf(path));
  const found: FoundSource[] = [];
  for (const layer of layers) {
    if (layer.kind === 'failed' || layer.kind === 'raised') continue;
    const [shown, key] = [layer.file.path, layer.kind === 'keys' ? layer.key : undefined];
    const isMatch = !names.includes(baseNameOf(shown));
    found.push({ absolute: layer.absolute, shown, key, isMatch });
  }
  const asked = [choices, search, optional, givenBy && fileOf(givenBy.origin)?.folder];
  draft.session.files.lookups.set(JSON.stringify(asked), { isOptional: optional, found });
  return layers;
}
