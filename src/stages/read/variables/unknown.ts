// The variables that something must read: those with the prefix of a command that has
// `unknownVariables`, those that a base class declares, and those that the screen has deferred.

import { variableOf } from '../../../base/entries/origin.js';
import type { Draft } from '../../../draft/draft.js';
import { findingOfUnread } from '../../check/suspicions/variables.js';
import { hasPlaceholders } from '../files/layer.js';
import { listedFilesOf } from '../files/listed.js';
import { defaultFilesOf } from '../files/named.js';
import { isReadInCapitals, knownVariables, isClaimed } from './known.js';

/**
 * The names in the placeholders of the program's paths, and of the files that were read. The whole text is searched, because a
 * value that is overridden, or is in another profile, is never expanded.
 */
function placeholderNames(draft: Draft): Set<string> {
  const { files } = draft.session;
  const contents = [...files.pipes.values()];
  for (const { isFolder, bytes } of files.seen.values())
    if (!isFolder && bytes) contents.push(bytes);
  // Without its zero bytes, a name reads the same in UTF-16 as in UTF-8.
  const texts = contents.map((bytes) => Buffer.from(bytes).toString('latin1').replaceAll('\0', ''));
  const wanted = [...listedFilesOf(draft), ...draft.plan.configFiles.flatMap(defaultFilesOf)];
  for (const { choices } of wanted.filter(hasPlaceholders))
    texts.push(...choices.map(({ path }) => path));

  const names = new Set<string>();
  for (const text of texts) for (const [name] of text.matchAll(/(?<=\$\{)\w+/g)) names.add(name);
  return names;
}

/** Reports each of those variables that is set, and that nothing reads. */
export function reportUnknownVariables(draft: Draft): void {
  // A file that was not read may have had a placeholder for it.
  if (draft.isPartial || draft.settings.files === false) return;
  const { plan, session } = draft;
  const { names: known, lost } = knownVariables(plan);
  let inPlaceholders: Set<string> | undefined;
  for (const { variables, taken, deferred = [] } of session.variables.sources) {
    const claimed = variables.names().filter((name) => isClaimed(plan, name));
    for (const name of new Set([...claimed, ...lost.keys(), ...deferred])) {
      if (known.has(name) || taken.has(name)) continue;
      const entry = variables.lookUp(name);
      if (entry === undefined || isReadInCapitals(plan, name, variables)) continue;
      inPlaceholders ??= placeholderNames(draft);
      if (inPlaceholders.has(variableOf(entry.origin) ?? name)) continue;
      const sign = isClaimed(plan, name) ? 'claimed' : 'prefix';
      const finding = findingOfUnread(draft, name, variables, sign);
      if (finding === undefined) continue;
      if (sign === 'claimed' && plan.command.unknownVariables === 'error') draft.refuse(finding);
      else draft.warn(finding);
    }
  }
}
