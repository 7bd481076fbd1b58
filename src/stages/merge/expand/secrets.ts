import { chainOf, winnersOf } from '../../../base/entries/chain.js';
import type { Entry } from '../../../base/entries/entry.js';
import { expandedIn, isConfigFile } from '../../../base/entries/origin.js';
import { isParsed } from '../../../base/entries/parsed.js';
import { itemsOf, stringOf } from '../../../base/entries/raw.js';
import type { Draft } from '../../../draft/draft.js';
import type { Plan } from '../../../spec/plan/plan.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { partsOf, scalarsOf } from '../../../types/parts.js';
import { passesByIdentity } from '../../../types/type.js';
import { matchesInProgram } from '../../read/variables/owner.js';
import { fieldSlot, slotAt, type Slot } from '../slot.js';
import { parsedFirst } from './expand.js';
import { Names } from './names.js';

/**
 * If the value of a secret is a single placeholder, as in `token: ${T}`, marks that variable as
 * secret, so that it is masked wherever else it is used.
 */
export function noteSecretName({ session }: Draft, entry: Entry): void {
  const [, name] = /^\$\{(\w+)(?::?[-?][^}]*)?\}$/.exec(stringOf(entry) ?? '') ?? [];
  if (name !== undefined && isConfigFile(entry.origin)) session.secrets.addVariable(name);
}

/** Calls `noteSecretName` for each secret at any depth in an entry. */
export function noteSecretNamesIn(draft: Draft, given: Entry, slot: Slot): void {
  const text = stringOf(given);
  const entry = text === undefined ? given : parsedFirst(given, text, slot.type);
  if (entry === undefined) return slot.isSecret ? noteSecretName(draft, given) : undefined;
  if (passesByIdentity(slot.type) && !isParsed(entry.raw)) return;
  const isList = itemsOf(entry.raw) !== undefined;
  for (const [key, part] of partsOf(entry) ?? []) {
    const inner = slotAt(slot, key, isList);
    if (inner !== undefined) noteSecretNamesIn(draft, part, inner);
  }
}

/**
 * Calls `noteSecretName` for every value that a config file gives to a secret. That includes
 * overridden values, which are never expanded.
 */
export function noteSecretNames(draft: Draft): void {
  for (const field of draft.plan.fields) {
    if (!field.holdsSecret) continue;
    for (const entry of chainOf(draft.entryOf(field)))
      if (isConfigFile(entry.origin) && entry.origin.inside === undefined)
        noteSecretNamesIn(draft, entry, fieldSlot(draft, field));
  }
}

/** Whether a variable is that of a secret, or reaches inside a deep field that holds one. */
function isSecretVariable(plan: Plan, name: string): boolean {
  return matchesInProgram(plan, name).some(
    ({ fields, role }) =>
      (role === 'value' || role === 'inside') && fields.some(({ holdsSecret }) => holdsSecret),
  );
}

/** Marks as secret each field whose placeholders were filled in from the variable of a secret. */
export function markBorrowedSecrets(draft: Draft): void {
  const isSecret = (name: string): boolean =>
    draft.session.secrets.hasVariable(name, () => isSecretVariable(draft.root.plan, name));
  const hasBorrowed = ({ origin }: Entry): boolean =>
    [...(expandedIn(origin)?.names ?? [])].some(isSecret);
  for (const field of draft.plan.fields) {
    const head = draft.entryOf(field);
    if (head === undefined || field.secret) continue;
    const scalars = winnersOf(field, head).flatMap((entry) => [...scalarsOf(entry, field.type)]);
    if (scalars.some(hasBorrowed)) draft.conceal(field);
  }
}

/**
 * The name of a file with its placeholders filled in. A secret that goes into it is noted, so that
 * messages about the file mask it, and the `holder` of the name is then secret too.
 * Throws an `ExpansionFault`.
 */
export function expandName(draft: Draft, template: string, holder?: FieldSpec): string {
  const { text, names } = new Names(draft.session.variables).fill(template);
  for (const name of names) {
    const isSecret = draft.session.secrets.hasVariable(name, () =>
      isSecretVariable(draft.plan, name),
    );
    if (isSecret && holder !== undefined) draft.conceal(holder);
  }
  return text;
}
