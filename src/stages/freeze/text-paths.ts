import { bindsIn } from './records.js';

/** By text: the path of each `t.fileText` in the configs and records that a value holds, at any depth. */
export function textPathsIn(value: unknown): Map<string, string> {
  const found = new Map<string, string>();
  for (const { draft } of bindsIn(value)) {
    if (draft.notes === undefined) continue;
    for (const [text, path] of draft.notes.keptTexts) found.set(text, path);
    for (const paths of draft.notes.textPaths.values())
      for (const { text, path } of paths.values()) found.set(text, path);
  }
  found.delete('');
  return found;
}
