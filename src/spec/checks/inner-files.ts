import { withoutListed } from '../../base/options/bind-options.js';
import { throwMistake } from '../mistake.js';
import type { Settings } from '../settings.js';

/**
 * Only a command reads `files`, so those of a nested class or a record would be lost. They are no
 * mistake if the class that holds it has them too, as when both extend one base class.
 */
export function checkInnerFiles(
  name: string,
  { files }: Settings,
  holder: Settings,
  at: string,
): void {
  if (files === undefined || holder.files === false) return;
  if (files === false)
    throwMistake(
      at,
      `${name} says files: false, which only a command can; to keep config files from setting this field, give it file: false instead`,
    );
  if (withoutListed(files, holder.files ?? []).length > 0)
    throwMistake(
      at,
      `${name} lists files, but only those of a command are read; list them on the class of the command, or use a subclass of ${name} with files: []`,
    );
}
