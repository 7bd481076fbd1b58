import { childEntry, wordPlaceOf, type Entry } from '../../base/entries/entry.js';
import { isVariable, isCommandLine, isImplied } from '../../base/entries/origin.js';
import { listOf } from '../../base/text/english.js';
import { dotted } from '../../base/text/names.js';
import { escapeControls, excerpt, quote } from '../../base/text/quote.js';
import { toList } from '../../base/values/shape.js';
import type { Draft } from '../../draft/draft.js';
import { programHasSecret } from '../../spec/build/search-classes.js';
import { flagsOf, isSection, keyOf } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';
import { fieldSlot, shapeOf, slotAt, type Slot } from '../../stages/merge/slot.js';

/** `config.yaml:3`, or the path alone when the line is not known. */
export function fileLine(path: string, line: number | undefined): string {
  return line ? `${path}:${line}` : path;
}

/** ` (args.txt:3)` for a word of a response file, else nothing. */
export function wordSuffix(entry: Entry): string {
  const place = wordPlaceOf(entry);
  return place?.path === undefined ? '' : ` (${fileLine(place.path, place.line)})`;
}

/** The field of the root class that a value belongs to. */
function outermost(draft: Draft, field: FieldSpec | undefined): FieldSpec | undefined {
  return draft.outer === undefined ? field : outermost(draft.outer.draft, draft.outer.field);
}

function outermostDraft(draft: Draft): Draft {
  return draft.outer === undefined ? draft : outermostDraft(draft.outer.draft);
}

/** Whether the input may hold a secret anywhere, so that none of it is echoed. */
export function hasSecret({ plan, outer }: Draft): boolean {
  return programHasSecret(plan.root.class) || (outer !== undefined && hasSecret(outer.draft));
}

/** Whether nothing that the user wrote for this field may be shown. */
export function isConcealed(draft: Draft, field: FieldSpec): boolean {
  return field.holdsSecret || draft.isSecret(field) || draft.isInSecret;
}

/**
 * The keys of a flag that reaches inside a field, for a message. If the field holds a secret, they end
 * before one that may be a secret, or have one joined to it.
 */
function shownInnerKeys(draft: Draft, field: FieldSpec, inside: string): string[] {
  if (!field.holdsSecret) return [excerpt(inside)];
  const shown: string[] = [];
  let slot: Slot | undefined = fieldSlot(draft, field);
  for (const key of inside.split('.')) {
    const isList: boolean = shapeOf(slot).kind === 'list';
    slot = slotAt(slot, key, isList);
    const isDeclared = slot?.member !== undefined || (isList && /^\d+$/.test(key));
    const isPlainKey = !isList && slot?.isSecret === false && /^[\w-]+$/.test(key);
    if (slot === undefined || !(isDeclared || isPlainKey)) return [...shown, '…'];
    shown.push(excerpt(key));
  }
  return shown;
}

/** Returns the flag of a field that the user typed, which may be a short flag or an alias. */
export function typedName(draft: Draft, field: FieldSpec, entry: Entry): string {
  if (draft.outer !== undefined) return typedName(draft.outer.draft, field, entry);
  if (entry.origin.inside)
    return [field.label, ...shownInnerKeys(draft, field, entry.origin.inside)].join('.');
  const [name = ''] = draft.words[entry.flagWord]?.split('=', 1) ?? [];
  if ([field, ...toList(field.former)].flatMap(flagsOf).includes(name)) return name;
  const isBundle = /^-[^-]/.test(name) && !draft.plan.flags.has(`-${name}`);
  const letter = isBundle ? field.shorts.find((short) => name.includes(short)) : undefined;
  return letter === undefined ? field.label : `-${letter}`;
}

/**
 * Returns the path of keys to a value, for a message. The path stops at a secret, because the keys
 * inside a secret are secret too.
 */
function shownKey(draft: Draft, field: FieldSpec | undefined, { key, origin }: Entry): string {
  const root = outermost(draft, field);
  const hidesKeys = (each: FieldSpec | undefined): each is FieldSpec =>
    each?.secret === true && each.type.kind !== 'string';
  if (key === '') return '';
  if (hidesKeys(root)) return isCommandLine(origin) || isVariable(origin) ? '' : root.path;
  // Also stop at a secret that is a field of a record, at any depth.
  for (
    let [inner, holder] = [draft, field];
    inner.outer !== undefined;
    [inner, holder] = [inner.outer.draft, inner.outer.field]
  ) {
    const above = inner.base?.key ?? '';
    if (hidesKeys(holder) && !inner.isInSecret)
      return key.startsWith(above) ? escapeControls(excerpt(dotted(above, holder.path))) : '';
  }
  return escapeControls(excerpt(key));
}

/** Names a value in the terms of its source: the flag, the variable, or the key with file and line. */
export function placeOf(draft: Draft, field: FieldSpec | undefined, entry: Entry): string {
  const { origin } = entry;
  const root = outermost(draft, field);
  const key = shownKey(draft, field, entry);
  const within = (name: string): string => (key === '' ? name : `${key} in ${name}`);
  switch (origin.kind) {
    case 'argv':
      return within(root ? typedName(draft, root, entry) : 'the command line') + wordSuffix(entry);
    case 'defaults':
      return within(key === '' && field ? `${field.path} in defaults` : 'defaults');
    case 'prompt':
      return within(root?.label ?? 'the answer');
    case 'env':
      return within(origin.variable);
    case 'dotenv':
      return `${within(origin.variable)} (${fileLine(origin.file.path, entry.line)})`;
    case 'file': {
      const line = fileLine(origin.file.path, entry.line);
      return key === '' ? line : `${key} (${line})`;
    }
    case 'mounted':
      return within(origin.file.path);
    case 'provider': {
      const stored = shownKey(draft, field, { ...entry, key: origin.textKey ?? '' });
      // For a secret, both keys are just the field's path.
      return within(
        `${stored === '' || stored === key ? '' : `${stored} in `}the provider ${origin.name}`,
      );
    }
  }
  if (origin.kind === 'object' || field === undefined)
    return key === '' ? 'the values' : quote(key);
  // A default or implied record has no place of its own, so the field that holds it is named.
  const top = outermostDraft(draft);
  const isInRecord = top !== draft && root !== undefined && !draft.base?.ready;
  const name = isInRecord ? within(nameOf(top, root)) : nameOf(draft, field);
  if (!isImplied(origin)) return name;
  const cause = placeOf(top, top.plan.byPath.get(origin.by.path), origin.by.entry);
  return `${name} (implied by ${cause})`;
}

/** Whether those who read a message set the fields by flags, and not only by variables and keys. */
export function hasFlags({ plan, options }: Draft): boolean {
  return plan.command.flags && !options.isWordless;
}

/** Names a field that has no value to point at: by its flag, its variable or its key. */
export function nameOf(draft: Draft, field: FieldSpec): string {
  const { base } = draft;
  if (base === undefined && field.kind === 'nested')
    return `the ${field.path} ${hasFlags(draft) ? 'options' : 'settings'}`;
  if (base === undefined && draft.options.isWordless)
    return field.env[0] ?? keyOf(draft.plan.command, field);
  if (base === undefined) return field.label;
  if (base.ready) return quote(field.path);
  return placeOf(draft, field, childEntry(base, keyOf(draft.plan.command, field), undefined));
}

/** Names a field by where it was given, or else by its flag or key. */
export function givenNameOf(draft: Draft, field: FieldSpec): string {
  const entry = draft.givenEntry(field);
  if (entry === undefined) return nameOf(draft, field);
  if (field.kind === 'subcommand') return `the command ${String(entry.raw)}`;
  const holder = draft.plan.fields.find((each) => draft.entryOf(each) === entry);
  return placeOf(draft, holder, entry);
}

/**
 * Names a field in the text of a rule. It is like `givenNameOf`, but uses the field's main flag,
 * whichever one was typed.
 */
export function ruleNameOf(draft: Draft, field: FieldSpec): string {
  const entry = draft.givenEntry(field);
  const isFlag = isCommandLine(entry?.origin) && draft.base === undefined && !isSection(field);
  return isFlag ? field.label + wordSuffix(entry) : givenNameOf(draft, field);
}

/** `build, serve or test`. */
export function commandList(names: readonly string[]): string {
  return listOf(names, 'or') || 'a command';
}
