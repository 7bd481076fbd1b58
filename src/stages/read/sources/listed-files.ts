import { readListedFiles } from '../files/listed.js';
import type { Source } from './source.js';

/** The call's `files` that hold keys. */
export const listedFiles: Source = {
  isLate: false,
  applies: (draft) => Boolean(draft.options.files?.length),
  read: (draft, rankOf) => readListedFiles(draft, 'keys', (at) => rankOf(listedFiles, at)),
};

/** The call's `files` that hold variables. */
export const dotenvFiles: Source = {
  ...listedFiles,
  read: (draft, rankOf) => readListedFiles(draft, 'variables', (at) => rankOf(dotenvFiles, at)),
};
