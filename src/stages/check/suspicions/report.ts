import type { Entry } from '../../../base/entries/entry.js';
import { itemsOf } from '../../../base/entries/raw.js';
import { isPlainRecord, tagOf } from '../../../base/values/shape.js';
import type { Built } from '../../../draft/built.js';
import type { Draft } from '../../../draft/draft.js';
import type { FieldSpec } from '../../../spec/spec.js';
import type { Suspect, Suspicion } from './suspicion.js';

/** The texts in a converted value: itself, or its items, keys and values. */
function textsIn(value: unknown, levels = 3): string[] {
  if (typeof value === 'string') return [value];
  if (tagOf(value) === 'RegExp') return [(value as RegExp).source];
  const parts = isPlainRecord(value) ? Object.entries(value).flat() : itemsOf(value);
  return levels === 0 ? [] : (parts ?? []).flatMap((part) => textsIn(part, levels - 1));
}

/** By the entry that wins for a field: whether its value has each trace. A long list is then searched once. */
const searched = new WeakMap<Entry, Map<RegExp, boolean>>();

function hasTrace({ draft, values }: Built, field: FieldSpec, trace: RegExp): boolean {
  const head = draft.entryOf(field) as Entry;
  const found = searched.get(head) ?? new Map<RegExp, boolean>();
  searched.set(head, found);
  if (!found.has(trace))
    found.set(
      trace,
      textsIn(values[field.index]).some((text) => trace.test(text)),
    );
  return found.get(trace) === true;
}

function assignsSecretVariable({ plan }: Draft, text: string): boolean {
  return plan.fields.some(
    ({ secret, env }) => secret && env.some((name) => text.includes(`${name}=`)),
  );
}

/** The advice of a suspicion for one text. */
export function adviceOf({ advice }: Suspicion, suspect: Suspect, isShown: boolean): string {
  return typeof advice === 'string' ? advice : advice(suspect, isShown);
}

/** Warns of a text that a suspicion fits, unless its type has undone the damage. */
export function reportSuspicion(built: Built, suspect: Suspect, suspicion: Suspicion): void {
  const { draft, field, entry, text } = suspect;
  const { trace, hidesText } = suspicion;
  const advice = (isShown: boolean): string => adviceOf(suspicion, suspect, isShown);
  if (hidesText && assignsSecretVariable(draft, text)) draft.conceal(field);
  if (trace === undefined || hasTrace(built, field, trace))
    draft.warn({ kind: 'suspicious-value', field, entry, advice, hidesText });
}
