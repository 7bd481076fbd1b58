import { rootEntry, type Entry } from '../../../base/entries/entry.js';
import { fileOf } from '../../../base/entries/origin.js';
import { asFault } from '../../../base/errors/fault.js';
import type { Draft } from '../../../draft/draft.js';
import { expansionOf } from '../../../draft/settings.js';
import { logValues } from '../../../files/log.js';
import { mayBlock } from '../../../files/regular.js';
import { locate, readValueFile } from '../../../files/text.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { hasKind } from '../../../types/type.js';
import { entryExpander } from '../../merge/expand/expand.js';
import { fileFault } from '../files/layer.js';
import { entryOfText, type TextRules } from '../text.js';

/**
 * Reads the value in the file that a `_FILE` variable names. Returns `undefined` after reporting
 * an error.
 */
export function readFileVariable(
  draft: Draft,
  field: FieldSpec,
  given: Entry,
  rules: TextRules,
): Entry | undefined {
  const file = expansionOf(draft, field) ? entryExpander(draft, field)(given) : given;
  if (file !== given && draft.hasFailed(field)) return undefined;
  try {
    const absolute = locate(String(file.raw), fileOf(file.origin)?.folder, draft.options);
    const naming = fileOf(file.origin);
    if (naming !== undefined && hasKind(field.type, 'fileText') && mayBlock(absolute))
      throw fileFault({ kind: 'named-pipe', path: naming.path });
    const text = readValueFile(absolute, rules.allowEmpty, draft.session.files);
    if (text !== '') logValues(draft.session.files, { absolute, shown: absolute });
    const origin = { ...given.origin, contentOf: absolute };
    const entry = rootEntry(text, origin, file.line);
    // A secret may be any text, even `null`.
    return rules.holdsSecret ? entry : entryOfText(rules, entry);
  } catch (error) {
    const fault = asFault(error);
    draft.refuse({ kind: 'unreadable-file-variable', field, entry: file, fault, isPartial: true });
    return undefined;
  }
}
