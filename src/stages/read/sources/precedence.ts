import { rankAt } from '../../../base/entries/rank.js';
import { NO_OPTIONS } from '../../../base/options/bind-options.js';
import type { Draft } from '../../../draft/draft.js';
import { screenVariables } from '../variables/known.js';
import { environment } from './environment.js';
import { dotenvFiles, listedFiles } from './listed-files.js';
import { namedFiles } from './named-files.js';
import { providers } from './provider.js';
import type { Ranking, Source } from './source.js';

/** From lowest to highest. Initial values are below them all, and the call's main input above. */
const PRECEDENCE: readonly Source[] = [
  listedFiles, // The JSON, YAML and TOML `files`.
  namedFiles, // The files that `@ConfigFile` fields name.
  providers,
  dotenvFiles,
  environment,
];

const READING_ORDER: readonly Source[] = [
  ...PRECEDENCE.filter(({ isLate }) => !isLate).reverse(),
  ...PRECEDENCE.filter(({ isLate }) => isLate),
];

const rankOf: Ranking = (source, position) => rankAt(PRECEDENCE.indexOf(source), position);

/** Reads every source below the main input, and leaves each field's entries in the order of precedence. */
export function readSources(draft: Draft): void {
  // Every source is named by the call or by a field.
  if (draft.options === NO_OPTIONS && draft.plan.configFiles.length === 0) return;
  for (const source of READING_ORDER) {
    if (source.applies(draft)) {
      source.read(draft, rankOf);
      draft.sortEntries();
    }
    // Whether a variable of the environment is a typo depends on the `.env` files too, which are read next.
    if (source !== environment && draft.options.onWarning !== undefined) screenVariables(draft);
  }
}
