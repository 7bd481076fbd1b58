import type { Conversion } from './context.js';
import { convert, convertAlone } from './convert.js';
import { Draft } from '../../draft/draft.js';
import { chainOf, link } from '../../base/entries/chain.js';
import { merge } from '../merge/merge.js';
import { initialOf } from '../../spec/plan/initial.js';
import { isSection } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';

/** The values that the sources read so far would give. What is wrong with them is found again later. */
class Preview {
  readonly draft: Draft;
  private readonly context: Conversion;

  constructor(original: Conversion) {
    const { plan, options, entries, base, session } = original.draft;
    this.draft = new Draft(plan, { ...options, onWarning: undefined });
    this.draft.knownSession = session;
    this.draft.base = base;
    this.draft.entries = entries.map((head) => link(chainOf(head).map((entry) => ({ ...entry }))));
    this.context = original.beside(this.draft);
    merge(this.context);
  }

  /** Converts no other field if it can help it, as a lower value may yet be overridden. */
  valueOf(field: FieldSpec): unknown {
    const { draft, context } = this;
    const needsOthers = isSection(field) || field.derive !== undefined;
    if (needsOthers) return convert(context).values[field.index];
    return convertAlone(context, field, initialOf(draft.plan, field));
  }
}

export type { Preview };

/** A preview of a draft whose sources are still being read. */
export function previewOf(context: Conversion): Preview {
  return new Preview(context);
}
