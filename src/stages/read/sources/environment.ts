import type { Source } from './source.js';
import { readEnvironment } from '../variables/read.js';

/** The variables in the call's `env`. */
export const environment: Source = {
  isLate: false,
  applies: (draft) => draft.options.env !== undefined && draft.plan.mayHaveVariables,
  read: (draft, rankOf) => readEnvironment(draft, rankOf(environment)),
};
