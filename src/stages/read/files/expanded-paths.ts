// Fills in the placeholders in the paths that a program gives, such as `config/${NODE_ENV}.yaml`.

import { asFault } from '../../../base/errors/fault.js';
import type { FileChoice } from '../../../base/options/bind-options.js';
import type { Steps } from '../../../base/values/steps.js';
import type { Draft } from '../../../draft/draft.js';
import type { ExpansionFault } from '../../../files/formats/placeholders.js';
import { expandName } from '../../merge/expand/secrets.js';
import { entryOfFile, type WantedFile, type Layer } from './layer.js';
import { findAndLog } from './lookups.js';

function withPathsFilled(draft: Draft, wanted: WantedFile): WantedFile | Layer {
  const choices: FileChoice[] = [];
  for (const choice of wanted.choices) {
    try {
      choices.push({ ...choice, path: expandName(draft, choice.path, wanted.namedBy) });
    } catch (error) {
      const [{ path }, fault] = [choice, asFault(error) as ExpansionFault];
      const finding = {
        kind: 'unexpandable-path',
        entry: entryOfFile({ path }),
        path,
        fault,
      } as const;
      return { kind: 'failed', finding };
    }
  }
  return { ...wanted, choices };
}

/** The layers of an item whose paths have placeholders. */
export function* findExpanded(draft: Draft, wanted: WantedFile): Steps<readonly Layer[]> {
  const filled = withPathsFilled(draft, wanted);
  if ('kind' in filled) return [filled];
  // The field is to hold the path that was looked for. With `first`, that is the one that is found.
  const [template, choice] = [wanted.choices[0], filled.choices[0]];
  if (wanted.namedBy !== undefined && !wanted.isFirst && template && choice)
    draft.openNotes().filledPaths.set(template.path, choice.path);
  // A path that comes out empty, as `${EXTRA:-}` may, names no file.
  const choices = filled.choices.filter(({ path }) => path !== '');
  return choices.length === 0 ? [] : yield* findAndLog(draft, { ...filled, choices });
}
