import { readNamedFiles } from '../files/named.js';
import { dotenvFiles } from './listed-files.js';
import type { Source } from './source.js';

/** The files that `@ConfigFile` fields name. A `.env` among them ranks with the other `.env` files. */
export const namedFiles: Source = {
  isLate: true,
  applies: (draft) => draft.plan.configFiles.length > 0,
  read: (draft, rankOf) =>
    readNamedFiles(draft, (holds, at) => rankOf(holds === 'keys' ? namedFiles : dotenvFiles, at)),
};
