// The `defaults` of a call. A plain object is read as `bindObject` reads one. Of a bound config, each
// value is taken as it is: as given where a source gave it, and otherwise as an initial value.

import { winnersOf } from '../../base/entries/chain.js';
import { rootEntry, unsettingEntry, readyEntry, type Entry } from '../../base/entries/entry.js';
import { CALL_DEFAULTS_ORIGIN, isImplied } from '../../base/entries/origin.js';
import { itemsOf, membersOf } from '../../base/entries/raw.js';
import { dotted } from '../../base/text/names.js';
import { configAt, type Built } from '../../draft/built.js';
import type { Draft } from '../../draft/draft.js';
import { recordSpecOf } from '../../spec/build/root.js';
import { misfitOf } from '../../spec/checks/defaults.js';
import { initialOf } from '../../spec/plan/initial.js';
import { isSection } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';
import { convertField } from '../convert/convert.js';
import { provenanceOf, builtOf } from '../freeze/provenance.js';
import { textPathsIn } from '../freeze/text-paths.js';
import { afterNull } from '../merge/nulls.js';
import { readRootKeys } from './objects/record.js';

const PLACE = rootEntry(undefined, CALL_DEFAULTS_ORIGIN);

/** The entries that a merging field needs to get its value again. Its initial and implied items will be added anew. */
function mergedEntries({ draft, values }: Built, field: FieldSpec, head: Entry): Entry[] {
  const winners = winnersOf(field, head);
  const sinceNull = field.nullable ? afterNull(winners) : undefined;
  const start = sinceNull === undefined ? [] : [unsettingEntry(PLACE)];
  const given = (sinceNull ?? winners).filter(({ origin }) => !isImplied(origin));
  if (given.length === 0) return start;

  const initial = sinceNull === undefined ? initialOf(draft.plan, field) : undefined;
  const hasInitialItems = (itemsOf(initial) ?? []).length > 0;
  const isWhole = !hasInitialItems && given.length === (sinceNull ?? winners).length;
  const value = isWhole ? values[field.index] : convertField(draft.fork(), field, head, given);
  return [...start, readyEntry(PLACE, value)];
}

/** The entries that say again what the sources of a config gave to one of its fields. */
function entriesOf(base: Built, field: FieldSpec): Entry[] {
  const head = base.draft.entryOf(field);
  const value = base.values[field.index];
  if (head === undefined) return [];
  if (value === null) return isImplied(head.origin) ? [] : [unsettingEntry(PLACE)];
  if (field.merge && !field.deep) return mergedEntries(base, field, head);
  return isSection(field) || isImplied(head.origin) ? [] : [readyEntry(PLACE, value)];
}

/** A subclass may redeclare a field with a narrower type, and a config's values are not converted again. */
function checkFits(field: FieldSpec, old: FieldSpec, value: unknown): void {
  if (field.declaredAt === old.declaredAt || isSection(field) || value === undefined) return;
  const misfit = value === null ? undefined : misfitOf(field.type, value, recordSpecOf);
  if (misfit !== undefined)
    throw new TypeError(
      `the value of ${old.declaredAt} in defaults does not fit ${field.declaredAt}: ${misfit}; pass a plain object that leaves it out`,
    );
}

function readBoundField(draft: Draft, field: FieldSpec, base: Built, old: FieldSpec): void {
  const value = base.values[old.index];
  checkFits(field, old, value);
  const entries = value === undefined ? [] : entriesOf(base, old);
  for (const entry of entries) draft.add(field, entry);
  if (isSection(field) || value === undefined) return;

  const isWorkedOut =
    base.draft.entryOf(old) !== undefined || base.draft.notes?.derivations.has(old);
  if (entries.length === 0 && isWorkedOut) return;
  if (base.draft.isSecret(old) && !field.secret) draft.conceal(field);
  if (entries.length > 0) return;
  if (field.required) draft.add(field, readyEntry(PLACE, value));
  else draft.openNotes().kept.set(field, value);
}

function readConfig(draft: Draft, config: object): void {
  const { built: base, section } = provenanceOf('defaults', config);
  const Class = draft.plan.root.class;
  if (!(config instanceof Class) && !(Class.prototype instanceof section.class))
    throw new TypeError(
      `defaults is a config of ${section.class.name}, which is neither ${Class.name} nor related to it; pass toPlain(config)`,
    );
  for (const [text, path] of textPathsIn(config)) {
    draft.openNotes().keptTexts.set(text, path);
    draft.session.secrets.values.push(text);
  }
  for (const { class: Owner, path, fields, field: holder } of draft.plan.sections.values()) {
    const owner = [section.path, path].filter(Boolean).join('.');
    if (!base.draft.plan.sections.has(owner) || configAt(base, owner) === undefined) continue;
    const isOtherCommand =
      holder?.kind === 'subcommand' && base.draft.plan.sectionAt(owner).class !== Owner;
    if (isOtherCommand) break;
    for (const field of fields) {
      const old = base.draft.plan.byPath.get(dotted(owner, field.name));
      if (old?.kind === field.kind) readBoundField(draft, field, base, old);
    }
  }
}

/** Reads the `defaults` of a call. */
export function readDefaults(draft: Draft): void {
  const defaults = draft.options.defaults as object;
  if (builtOf(defaults) !== undefined) return readConfig(draft, defaults);
  const members = membersOf(defaults);
  if (members === undefined)
    throw new TypeError('defaults must be a bound config, or a plain object');
  readRootKeys(draft, rootEntry(defaults, CALL_DEFAULTS_ORIGIN), members);
}
