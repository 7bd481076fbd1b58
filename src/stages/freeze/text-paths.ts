import { bindsIn } from './records.js';

/** By text: the path of each `t.fileText` in the configs and records that a value holds, at any depth. */
export function textPathsIn(value: unknown): Map<string, string> {
  const found = new Map<string, string>();
  for (const { draft } of bindsIn(value)) {
    const { notes } = draft;
    for (const paths of notes ? [notes.keptTexts, ...notes.textPaths.values()] : [])
      for (const [text, path] of paths) if (text !== '') found.set(text, path);
  }
  return found;
}
