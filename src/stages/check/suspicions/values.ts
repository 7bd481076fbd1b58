import { chainOf, winnersOf } from '../../../base/entries/chain.js';
import type { Entry } from '../../../base/entries/entry.js';
import { expandedIn, variableOf } from '../../../base/entries/origin.js';
import { isParsed } from '../../../base/entries/parsed.js';
import { compareRanks, impliedBy } from '../../../base/entries/rank.js';
import { itemsOf, textOf } from '../../../base/entries/raw.js';
import { incidentalVariableIn } from '../../../base/runtime/environment.js';
import { kebabCase } from '../../../base/text/names.js';
import { isPlainRecord, tagOf } from '../../../base/values/shape.js';
import type { Built } from '../../../draft/built.js';
import type { Draft } from '../../../draft/draft.js';
import type { Cause } from '../../../draft/findings.js';
import type { IgnoredNull } from '../../../draft/notes.js';
import { expansionOf } from '../../../draft/settings.js';
import { isSection } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { scalarsOf } from '../../../types/parts.js';
import { leafType, someType, type Type } from '../../../types/type.js';
import { causeOfText } from './texts.js';
import { causeOfWord } from './words.js';

/** The texts in a converted value: itself, or its items, keys and values. */
function textsIn(value: unknown, levels = 3): string[] {
  if (typeof value === 'string') return [value];
  if (tagOf(value) === 'RegExp') return [(value as RegExp).source];
  const parts = isPlainRecord(value) ? Object.entries(value).flat() : itemsOf(value);
  return levels === 0 ? [] : (parts ?? []).flatMap((part) => textsIn(part, levels - 1));
}

/** For a cause that many types cure by themselves, how it shows in a value that has kept it. */
const TRACES: Partial<Record<Cause, RegExp>> = {
  'kept-quotes': /["']\r?$/,
  'final-newline': /[\r\n]$/,
  'joined-value': /^\s/,
};

const MODE_WORDS = /(^|-)((file|dir|ch)?mode?|[udf]?mask|perm|permission)s?($|-)/;

/** `0644` for something named like a file's mode. Below `010`, octal and decimal agree. */
function isOctalMode(name: string, type: Type, text: string): boolean {
  const isNumeric = someType(type, ({ kind }) => ['int', 'number', 'bigint'].includes(kind));
  const isOctal = /(^|[,=])\s*0(?=[0-7]{2,4}\s*($|,))0*[1-7][0-7]/.test(text);
  return isNumeric && isOctal && MODE_WORDS.test(name.split('.').map(kebabCase).join('-'));
}

function causeOf(draft: Draft, field: FieldSpec, entry: Entry, text: string): Cause | undefined {
  const isWord = entry.origin.kind === 'argv' && draft.outer === undefined;
  const cause =
    (isWord ? causeOfWord(field, entry, draft.words) : undefined) ??
    causeOfText(entry, expansionOf(draft, field));
  if (cause === 'service-link') {
    // Somebody may mean such an address, unless Kubernetes has set the rest of the link too.
    const sibling = variableOf(entry.origin)?.replace(/PORT$/, 'SERVICE_HOST') ?? '';
    return incidentalVariableIn(draft.options.env, sibling) === undefined ? undefined : cause;
  }
  if (cause !== undefined) return cause;
  if (
    isOctalMode(
      `${field.path}.${entry.key}.${entry.origin.inside?.toLowerCase() ?? ''}`,
      field.type,
      text,
    )
  )
    return 'octal';
  const isPath = leafType(field.type).kind === 'path';
  return isWord && isPath && /^[^"\\]*\\[^"]*"( |$)/.test(text) ? 'escaped-quote' : undefined;
}

/** `tags: ${TAGS}` is one item, whatever the variable holds, since expansion adds no structure to a file. */
function isExpandedList({ type }: FieldSpec, { raw, origin }: Entry): boolean {
  const isOneItem = expandedIn(origin) !== undefined && isParsed(raw) && type.item !== undefined;
  if (!isOneItem || type.separator !== undefined) return false;
  const text = textOf(raw);
  return text !== undefined && /^$|^\s*\[|,/.test(text);
}

function holdsSecretLine({ plan }: Draft, text: string): boolean {
  return plan.fields.some(
    ({ secret, env }) => secret && env.some((name) => text.includes(`${name}=`)),
  );
}

/** Warns of each text that has gone into the value of a field, and is probably not what was meant. */
export function inspectField({ draft, values }: Built, field: FieldSpec): void {
  const isVerbatim = field.kind === 'rest' || field.arity === 'rest';
  const head = draft.entryOf(field);
  if (head === undefined || isVerbatim || isSection(field) || draft.hasFailed(field)) return;
  const isMany = field.type.gather !== undefined || field.sweep;
  const holdsRecords = someType(field.type, ({ kind }) => kind === 'object');
  const traced = new Map<RegExp, boolean>();
  const hasKept = (trace: RegExp): boolean => {
    if (!traced.has(trace))
      traced.set(
        trace,
        textsIn(values[field.index]).some((text) => trace.test(text)),
      );
    return traced.get(trace) === true;
  };
  for (const winner of isMany ? winnersOf(field, head) : [head]) {
    if (winner.ready || winner.original !== undefined) continue;
    if (isExpandedList(field, winner))
      draft.warn({ kind: 'suspicious-value', cause: 'expanded-list', field, entry: winner });
    for (const entry of scalarsOf(winner, field.type)) {
      const text = textOf(entry.raw) ?? '';
      if (holdsRecords && /^\s*[[{]/.test(text)) continue;
      const cause = causeOf(draft, field, entry, text);
      if (cause === 'swallowed-line' && holdsSecretLine(draft, text)) draft.conceal(field);
      const trace = cause && TRACES[cause];
      if (cause !== undefined && (trace === undefined || hasKept(trace)))
        draft.warn({ kind: 'suspicious-value', cause, field, entry });
    }
  }
}

/** Warns of each `null` that seems to unset a lower source's value, and does not. */
export function inspectNulls(draft: Draft, nulls: readonly IgnoredNull[]): void {
  const highest = new Map<FieldSpec, Entry>();
  for (const { field, entry } of nulls) {
    const { origin } = highest.get(field) ?? entry;
    if (compareRanks(entry.origin.rank, origin.rank) >= 0) highest.set(field, entry);
  }
  for (const [field, entry] of highest) {
    // A section whose keys are all commented out is `null` too, and only an optional one can be unset.
    if (field.merge || (isSection(field) && !field.optional)) continue;
    const parts = isSection(field) ? draft.plan.inside(field) : [field];
    const given = parts.flatMap((part) => chainOf(draft.entryOf(part)));
    const isLower = ({ origin }: Entry): boolean =>
      compareRanks(origin.rank, impliedBy(entry.origin.rank)) < 0;
    if (given.length > 0 && given.every(isLower))
      draft.warn({ kind: 'ignored-null', field, entry });
  }
}
