// Reports a patch whose name leads to no part of its deep field.

import type { Entry } from '../../../base/entries/entry.js';
import { isVariable, variableOf, isCommandLine } from '../../../base/entries/origin.js';
import { variableCase } from '../../../base/text/names.js';
import { suggest } from '../../../base/text/suggest.js';
import type { Draft } from '../../../draft/draft.js';
import type { Finding } from '../../../draft/findings.js';
import { noteUnknown } from '../../../draft/unknown.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { isBesideOneOf } from '../../check/suspicions/variables.js';
import { shapeOf, type Slot } from '../slot.js';
import type { Patch } from './steps.js';

/**
 * Suggests variables or flags for a patch that names nothing, by replacing the end of its name with similar
 * names of fields.
 */
function suggestionsFor({ entry, rest }: Patch, slot: Slot, label: string): string[] {
  const shape = shapeOf(slot);
  if ('item' in shape) {
    const tails = [...rest.matchAll(isCommandLine(entry.origin) ? /\./g : /_+/g)].map(
      ({ 0: gap, index }) => rest.slice(index + gap.length),
    );
    return tails
      .flatMap((tail) => suggestionsFor({ entry, rest: tail }, shape.item, label))
      .slice(0, 3);
  }
  const fields =
    shape.kind === 'record' ? shape.variants.flatMap(({ section }) => section.fields) : [];
  const keys = fields
    .filter(({ hidden }) => !hidden)
    .map((each) => each.keys[1] ?? each.keys[0] ?? '');
  const { origin } = entry;
  const isFlag = isCommandLine(origin);
  const names = isFlag ? keys : keys.map(variableCase);
  const start = (isFlag ? `${label}.${origin.inside}` : variableOf(origin))?.slice(0, -rest.length);
  const near = suggest(rest, names).filter((name) => name !== rest);
  return start === undefined ? [] : near.map((name) => start + name);
}

/** The finding for a patch that leads nowhere from a slot. */
export function strayOf(field: FieldSpec, patch: Patch, slot: Slot): Finding<'no-such-part'> {
  const { entry } = patch;
  // A suggestion repeats the keys before the wrong one, and those of a secret are secret too.
  const isHidden = field.secret && isCommandLine(entry.origin);
  const suggestions = isHidden ? [] : suggestionsFor(patch, slot, field.label);
  return { kind: 'no-such-part', field, entry, suggestions };
}

/** With no prefix, a variable of the environment may be another program's, unless it has levels. */
export function mayBeForeign({ plan }: Draft, { origin }: Entry): boolean {
  return origin.kind === 'env' && plan.top.command.envPrefix === '' && origin.divider === undefined;
}

/** Warns of a patch that leads nowhere from a slot, or refuses it if the command says so. */
export function reportStray(draft: Draft, field: FieldSpec, patch: Patch, slot: Slot): void {
  const { entry } = patch;
  const { origin } = entry;
  const find = (): Finding<'no-such-part'> => strayOf(field, patch, slot);
  if (isCommandLine(origin)) return noteUnknown(draft, find);
  const { unknownVariables } = draft.plan.command;
  if (isVariable(origin) && unknownVariables === 'error') return draft.refuse(find());
  if (entry.raw === '' || mayBeForeign(draft, entry)) return;
  const finding = find();
  if (unknownVariables !== undefined || !isBesideOneOf(draft, entry, finding.suggestions))
    draft.warn(finding);
}
