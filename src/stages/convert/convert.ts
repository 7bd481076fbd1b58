import { winnersOf, wordsOf } from '../../base/entries/chain.js';
import { defaultEntry, isUnsetting, type Entry } from '../../base/entries/entry.js';
import { isAbsent } from '../../base/entries/raw.js';
import { asFault } from '../../base/errors/fault.js';
import { isList, arrayOfLength, type Properties } from '../../base/values/shape.js';
import type { Built } from '../../draft/built.js';
import type { Draft } from '../../draft/draft.js';
import { initialValue } from '../../spec/build/scope.js';
import type { Section } from '../../spec/plan/plan.js';
import { isSection } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';
import { defaultOfSchema } from '../../types/foreign/schema-defaults.js';
import { FAILED, convertEntry, isTakenAsIs, type Type } from '../../types/type.js';
import { holdsWaivedField } from '../freeze/records.js';
import { afterNull } from '../merge/nulls.js';
import { Conversion } from './context.js';
import { derive } from './derive.js';

/**
 * Converts a field's entry, or for a field that holds many, all those in `gathered`.
 * Returns `FAILED` after reporting.
 */
export function convertField(
  draft: Draft,
  field: FieldSpec,
  entry: Entry,
  gathered?: readonly Entry[],
): unknown {
  const { type } = field;
  const context = new Conversion(draft, field);
  try {
    if (gathered !== undefined && type.gather !== undefined) return type.gather(gathered, context);
    const value = convertEntry(type, entry, context);
    // A `t.custom` or a schema may give nothing, as a look-up in a table does for an unknown key.
    const isLost = value === undefined && field.settings.strict && field.declaredRequired !== false;
    return isLost ? context.refuse(entry, type, { reason: 'it stands for no value' }) : value;
  } catch (error) {
    // A `Fault` for a limit is passed up through the records, and reported once for the outermost
    // field.
    if (draft.outer !== undefined) throw error;
    const { code, message } = asFault(error);
    return context.refuse(entry, type, { code, reason: message });
  }
}

function initialIn(draft: Draft, field: FieldSpec, instance: object, outer: unknown): unknown {
  return draft.initialOf(field, initialValue(instance, outer, field.name));
}

function givenValue(
  draft: Draft,
  field: FieldSpec,
  head: Entry,
  instance: object,
  outerInitial: unknown,
): unknown {
  if (isTakenAsIs(field.type, head.raw)) return head.raw;
  if (field.nullable && isUnsetting(head)) return null;
  if (field.type.gather === undefined || field.deep) return convertField(draft, field, head);
  const words = field.type.takesAsIs === 'words' && !field.merge ? wordsOf(head) : undefined;
  if (words !== undefined) return Object.freeze(words);
  const winners = winnersOf(field, head);
  const sinceNull = field.nullable ? afterNull(winners) : undefined;
  const initial = field.merge
    ? initialOrFound(draft, field, initialIn(draft, field, instance, outerInitial))
    : undefined;
  if (!isAbsent(initial)) draft.noteInitial(field, initial);
  const all = isAbsent(initial) ? winners : [defaultEntry(initial), ...winners];
  return convertField(draft, field, head, sinceNull ?? all);
}

const NO_ITEMS = Object.freeze([]);

/** What a field holds when it has neither a value nor an initial value. */
function emptyValue({ kind, count, optional, hasSchemaDefault, type }: FieldSpec): unknown {
  // The schema is asked in each bind, as its default may be a fresh value each time.
  if (hasSchemaDefault) return defaultOfSchema(type);
  if (kind === 'switch' && !optional) return count ? 0 : false;
  if (kind === 'rest') return NO_ITEMS;
  return kind === 'extra' ? Object.freeze({}) : undefined;
}

/** Whether a default is a plain scalar, to which its type has nothing to add. */
function needsNoCopy({ traits, item, members }: Type, initial: unknown): boolean {
  return (
    typeof initial !== 'object' && !traits.takesPath && item === undefined && members === undefined
  );
}

/** A field's initial value. For a `@ConfigFile`, that is the file that `first` has found, or its paths once they are filled in. */
function initialOrFound(draft: Draft, field: FieldSpec, initial: unknown): unknown {
  const notes = field.configFile ? draft.notes : undefined;
  if (notes === undefined) return initial;
  const found = notes.found.get(field);
  if (found !== undefined) return field.type.item === undefined ? found : [found];
  const filled = (path: unknown): unknown => notes.filledPaths.get(path as string) ?? path;
  return isList(initial) ? initial.map(filled) : filled(initial);
}

function defaultValue(draft: Draft, field: FieldSpec, declared: unknown): unknown {
  const initial = initialOrFound(draft, field, declared);
  const kept = draft.notes?.kept;
  if (kept?.has(field) && !(field.configFile && draft.options.cwd !== undefined))
    return kept.get(field);
  if (initial === undefined) return emptyValue(field);
  const { type } = field;
  if (field.required || needsNoCopy(type, initial)) return initial;
  const item = type.kind === 'list' ? type.item : undefined;
  if (item !== undefined && isList(initial) && initial.every((each) => needsNoCopy(item, each))) {
    return initial.length === 0 ? NO_ITEMS : Object.freeze([...initial]);
  }
  draft.noteInitial(field, initial);
  return convertField(draft, field, defaultEntry(initial));
}

/** Converts one field that is not a section, without making an instance of its class. */
export function convertAlone(draft: Draft, field: FieldSpec, initial: unknown): unknown {
  const head = draft.entryOf(field);
  const value =
    head === undefined
      ? defaultValue(draft, field, draft.initialOf(field, initial))
      : givenValue(draft, field, head, { [field.name]: initial }, undefined);
  return value === FAILED ? undefined : value;
}

/**
 * Whether an optional section is present. It is if one of its fields is given, or if a source turns
 * off one of its switches that is optional or on by default.
 */
function isPresent(draft: Draft, section: FieldSpec): boolean {
  const isTurnedOff = (field: FieldSpec): boolean =>
    field.kind === 'switch' &&
    (field.optional || Boolean(field.default)) &&
    draft.entryOf(field) !== undefined;
  return draft.givenEntry(section) !== undefined || draft.plan.inside(section).some(isTurnedOff);
}

function sectionValue(
  draft: Draft,
  values: unknown[],
  field: FieldSpec,
  initial: unknown,
): object | null | undefined {
  if (field.nullable && draft.entryOf(field) !== undefined) return null;
  const section = draft.plan.sections.get(field.path);
  if (section === undefined || (field.optional && !isPresent(draft, field))) return undefined;
  // The initial value of a subcommand field may be an instance of another command.
  const isOfSection = field.kind === 'nested' || initial instanceof section.class;
  return fill(draft, values, section, isOfSection ? initial : undefined);
}

/** Makes the instance of a section, and gives each field its converted value or its default. */
function fill(draft: Draft, values: unknown[], section: Section, outerInitial: unknown): object {
  const instance = new section.class() as Properties;
  for (const field of section.fields) {
    const head = draft.entryOf(field);
    let value: unknown;
    if (isSection(field))
      value = sectionValue(draft, values, field, initialValue(instance, outerInitial, field.name));
    else if (head === undefined)
      value = defaultValue(draft, field, initialIn(draft, field, instance, outerInitial));
    else value = givenValue(draft, field, head, instance, outerInitial);
    values[field.index] = instance[field.name] = value === FAILED ? undefined : value;
    // The checks that need such a record are skipped, as are those that need a waived field.
    if (draft.options.missing !== undefined && holdsWaivedField(value)) draft.fail(field);
  }
  if (section.derived.length > 0) fillDerived(draft, values, section, instance);
  return instance;
}

/** Gives each derived field its default, unless a source or the nested field's initial instance gave it a value. */
function fillDerived(
  draft: Draft,
  values: unknown[],
  section: Section,
  instance: Properties,
): void {
  const open = section.derived.filter(
    (field) =>
      values[field.index] === undefined &&
      draft.entryOf(field) === undefined &&
      !draft.hasFailed(field),
  );
  for (const [at, field] of open.entries()) {
    const derived = derive({ draft, section, instance, values }, field, open.slice(at));
    const value = defaultValue(draft, field, derived);
    values[field.index] = instance[field.name] = value === FAILED ? undefined : value;
  }
}

/** Builds the config's instances, with a frozen value in every field. */
export function convert(draft: Draft): Built {
  const values = arrayOfLength(draft.plan.fields.length);
  return { draft, values, config: fill(draft, values, draft.plan.root, undefined) };
}
