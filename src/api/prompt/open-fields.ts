// Which fields are still to be asked for, and which values hang on their answers.

import { isCallDefaults } from '../../base/entries/origin.js';
import { configAt, type Built } from '../../draft/built.js';
import type { Draft } from '../../draft/draft.js';
import type { FieldSpec } from '../../spec/spec.js';
import { isMissing } from '../../stages/check/rules/required.js';

function isFromSource(draft: Draft, field: FieldSpec): boolean {
  // The one entry of a deep field has the place of its lowest source.
  const entry = draft.notes?.lineages.get(field)?.history.at(-1) ?? draft.entryOf(field);
  return entry !== undefined && !isCallDefaults(entry.origin);
}

/** Whether a field has a prompt, and at most a default. One that a source has unset would stay so, as an answer ranks lower. */
export function isAskable(draft: Draft, field: FieldSpec): boolean {
  return field.prompt !== false && !isFromSource(draft, field);
}

/** Whether only an answer will do for a field, as it has no default that Enter could take. */
export function needsAnswer(built: Built, field: FieldSpec): boolean {
  return field.required && isMissing(built, field);
}

/** The fields that are still to be asked for. There are none if the bind would fail whatever the answers. */
export function openFields(built: Built, asked: ReadonlySet<FieldSpec>): FieldSpec[] {
  const { draft } = built;
  if (draft.hasIssues) return [];
  const open = draft.plan.fields.filter(
    (field) =>
      isAskable(draft, field) && !asked.has(field) && configAt(built, field.owner) !== undefined,
  );
  const isBeyondHelp = (field: FieldSpec): boolean =>
    needsAnswer(built, field) && !open.includes(field);
  return draft.plan.required.some(isBeyondHelp) ? [] : open;
}

function derivesFrom(draft: Draft, field: FieldSpec, others: ReadonlySet<FieldSpec>): boolean {
  const reads = draft.notes?.derivations.get(field)?.reads ?? [];
  return reads.some((read) => others.has(read) || derivesFrom(draft, read, others));
}

/** The first of the open fields whose default waits for no other answer. */
export function nextToAsk({ draft }: Built, open: readonly FieldSpec[]): FieldSpec | undefined {
  const others = new Set(open);
  return open.find((field) => !derivesFrom(draft, field, others));
}

/** The fields whose values are not final: the open ones, those that they imply or that derive from them, and those that have failed. */
export function unsettledFields({ draft }: Built, open: readonly FieldSpec[]): Set<FieldSpec> {
  const implied = open
    .flatMap(({ implies }) => implies.map(({ field }) => draft.plan.fieldAt(field)))
    .filter((target) => target.merge || !isFromSource(draft, target));
  const unsettled = new Set([...open, ...implied, ...(draft.failed ?? [])]);
  for (const field of draft.notes?.derivations.keys() ?? [])
    if (derivesFrom(draft, field, unsettled)) unsettled.add(field);
  return unsettled;
}
