// The sources below the main input of a call: how they rank, and in which order they are read.

import { rankAt, type Rank } from '../../base/entries/rank.js';
import { runSteps, type Steps } from '../../base/values/steps.js';
import { NO_OPTIONS } from '../../draft/call.js';
import type { Draft } from '../../draft/draft.js';
import { filesOfClass } from '../../spec/plan/plan.js';
import type { FieldSpec } from '../../spec/spec.js';
import { readDefaults } from './defaults.js';
import { readListedFiles } from './files/listed.js';
import { readNamedFiles } from './files/named.js';
import { warnOfNearMisses } from './files/near-misses.js';
import { readProfiles } from './files/profiles.js';
import type { LayerRanking } from './files/read.js';
import { askProviders } from './providers/ask.js';
import type { BindAsyncOptions } from './providers/provider.js';
import { knownVariables } from './variables/known.js';
import { readEnvironment } from './variables/read.js';
import { screenVariables } from './variables/screen.js';
import { reportUnknownVariables } from './variables/unknown.js';

/** From lowest to highest. Initial values are below them all, and the call's main input above. */
const PRECEDENCE = [
  'listed files',
  'named files',
  'providers',
  '.env files',
  'environment',
] as const;

type Tier = (typeof PRECEDENCE)[number];

function rankIn(tier: Tier, position = 0): Rank {
  return rankAt(PRECEDENCE.indexOf(tier), position);
}

/** A `.env` file ranks with the other `.env` files, however it was found. */
function fileRanking(tier: Tier): LayerRanking {
  return (holdsVariables, position) => rankIn(holdsVariables ? '.env files' : tier, position);
}

/** Whether variables are read, or may have to be warned of. */
function concernsVariables({ options, plan }: Draft): boolean {
  if (plan.mayHaveVariables) return true;
  if (options.onWarning === undefined || plan.withRecords.length === 0) return false;
  return knownVariables(plan).inRecords.size > 0;
}

function hasDeferredVariables(draft: Draft): boolean {
  if (draft.options.onWarning === undefined || !concernsVariables(draft)) return false;
  return draft.session.variables.sources.some(({ deferred }) => deferred !== undefined);
}

/** A kind of place that values come from. */
interface Source {
  /** Whether a bind has anything to read here. It loads no code. */
  readonly applies: (draft: Draft) => boolean;
  /** Adds its entries to the draft. It returns a promise if it has to wait. */
  readonly read: (draft: Draft) => Promise<void> | void;
}

/** In the order of reading. The values of the earlier ones say where the later ones look. */
const SOURCES: readonly Source[] = [
  { applies: ({ options }) => options.defaults !== undefined, read: readDefaults },
  {
    applies: (draft) => draft.options.env !== undefined && concernsVariables(draft),
    read: (draft) => readEnvironment(draft, rankIn('environment')),
  },
  {
    applies: ({ options, plan }) => Boolean(options.files?.length || filesOfClass(plan).length),
    read: (draft) => readListedFiles(draft, fileRanking('listed files')),
  },
  {
    // This adds no entries. Whether a variable is a typo depends on the `.env` files, if there are any.
    applies: (draft) => draft.options.onWarning !== undefined && concernsVariables(draft),
    read: screenVariables,
  },
  {
    applies: ({ plan }) => plan.configFiles.length > 0,
    read: (draft) => readNamedFiles(draft, fileRanking('named files')),
  },
  {
    // This adds no entries. A file beside a missing one is no slip if another item reads it.
    applies: (draft) => draft.options.onWarning !== undefined && draft.hasMissedFiles,
    read: warnOfNearMisses,
  },
  {
    applies: ({ plan }) => plan.profile !== undefined && plan.command.settings.files !== false,
    read: (draft) => readProfiles(draft, draft.plan.profile as FieldSpec),
  },
  {
    // This adds no entries either. A placeholder in any file may be what reads a variable.
    applies: (draft) =>
      draft.plan.command.unknownVariables !== undefined ||
      draft.plan.withLostVariables.length > 0 ||
      hasDeferredVariables(draft),
    read: reportUnknownVariables,
  },
  {
    applies: ({ options }) => (options as BindAsyncOptions).providers !== undefined,
    read: (draft) => askProviders(draft, (position) => rankIn('providers', position)),
  },
];

function* readEach(draft: Draft): Steps {
  for (const source of SOURCES) {
    if (!source.applies(draft)) continue;
    const reading = source.read(draft);
    if (reading !== undefined) yield reading;
    draft.sortEntries();
  }
}

/** Reads every source below the main input, and leaves each field's entries in the order of precedence. */
export function readSources(draft: Draft): void {
  const { options, plan } = draft;
  // Every source is named by the call or by a field.
  if (options === NO_OPTIONS && plan.configFiles.length === 0 && plan.profile === undefined) return;
  if (plan.hasFormerNames) draft.sortEntries();
  const rest = runSteps(readEach(draft));
  if (rest !== undefined) draft.waiter?.waitFor(rest);
}
