import { escapeControls } from '../../base/text/quote.js';
import { textPathsIn } from '../../stages/freeze/text-paths.js';
import { displayValue } from '../../types/display.js';
import { inspect } from '../../types/inspect.js';
import { hasKind, type Type } from '../../types/type.js';

/**
 * A bound value on one line. A record is shown as its own `toJSON` has it, so the texts of
 * `t.fileText` in it are found in the result, and replaced by their paths.
 */
export function displayBound(type: Type, value: unknown): string {
  let shown = displayValue(type, value);
  if (!hasKind(type, 'object')) return shown;
  for (const [text, path] of textPathsIn(value))
    for (const quote of [JSON.stringify, inspect])
      shown = shown.replaceAll(escapeControls(quote(text)), () => escapeControls(quote(path)));
  return shown;
}
