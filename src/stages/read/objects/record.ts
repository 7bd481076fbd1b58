import { childEntry, unsettingEntry, type Entry } from '../../../base/entries/entry.js';
import { isFileOfKeys, isKeyedByFile, isCallDefaults } from '../../../base/entries/origin.js';
import { hasLostText, isParsed } from '../../../base/entries/parsed.js';
import { isAbsent, membersOf, textOf } from '../../../base/entries/raw.js';
import { suggest } from '../../../base/text/suggest.js';
import { isObject } from '../../../base/values/shape.js';
import type { Draft } from '../../../draft/draft.js';
import { mayExpand } from '../../../draft/settings.js';
import { findByName, isCommand, type Target } from '../../../spec/plan/names.js';
import { commandWords, visibleNames, type Plan } from '../../../spec/plan/plan.js';
import { extraFieldOf, keyTableOf } from '../../../spec/plan/spellings.js';
import type { FieldSpec, SubcommandHead } from '../../../spec/spec.js';
import { noteLostTexts } from '../../check/suspicions/lost-texts.js';
import { noteSecretNamesIn } from '../../merge/expand/secrets.js';
import { fieldSlot } from '../../merge/slot.js';
import { underFormerName } from '../former.js';
import { entryOfText, isStoredText, storedText } from '../text.js';
import {
  reportUnknownKey,
  refusesFile,
  isOpenTo,
  screenExtraKey,
  type Visit,
} from './unknown-key.js';

type Pairs = Iterable<readonly [unknown, unknown]>;

/** Reads the keys of a file or an object into the root config. */
export function readRootKeys(draft: Draft, entry: Entry, pairs: Pairs): void {
  const plan = draft.plan.top;
  readSection({ draft, plan, section: plan.root, entry }, pairs);
}

/** Checks the keys of a file for typos, and takes no value from them. */
export function checkRootKeys(draft: Draft, entry: Entry, pairs: Pairs): void {
  const plan = draft.plan.top;
  readSection({ draft, plan, section: plan.root, entry, isOnlyChecked: true }, pairs);
}

/** Reads the value of one field of the chosen commands, which needs no key to find it. */
export function readField(draft: Draft, field: FieldSpec, entry: Entry): void {
  const { plan } = draft;
  readKey({ draft, plan, section: plan.sectionAt(field.owner), entry }, field, entry);
}

function readSection(visit: Visit, pairs: Pairs): void {
  const keys = keyTableOf(visit.plan, visit.section);
  // An instance of the class itself may have undecorated properties, which are no typos.
  const isInstance = visit.entry.raw instanceof visit.section.class;
  for (const [name, raw] of pairs) {
    const key = String(name);
    const entry = childEntry(visit.entry, key, raw);
    const { targets, isFormer } = findByName(keys, key);
    const target = chooseTarget(targets, raw);
    if (target !== undefined)
      readKey(visit, target, isFormer ? underFormerKey(visit, target as FieldSpec, entry) : entry);
    else if (isInstance) readOwnExtra(visit, key, entry);
    else if (key !== '$schema') readUnknownKey(visit, key, entry, targets);
  }
  if (!isInstance) readInherited(visit);
}

/**
 * Reads the fields that an object has only through its prototype, such as the getters of a class.
 */
function readInherited(visit: Visit): void {
  const { raw } = visit.entry;
  if (!isObject(raw) || Symbol.iterator in raw || isParsed(raw)) return;
  for (const field of visit.section.fields) {
    const { name } = field;
    if (!(name in raw) || Object.hasOwn(raw, name) || name in Object.prototype) continue;
    readKey(visit, field, childEntry(visit.entry, name, raw[name]));
  }
}

/**
 * Chooses among the targets of one key, or returns `undefined` if there is no single choice. If a
 * field and a subcommand share the name, an object goes to the subcommand and all else to the
 * field.
 */
function chooseTarget(targets: readonly Target[], raw: unknown): Target | undefined {
  if (targets.length < 2) return targets[0];
  const commands = targets.filter(isCommand);
  const fitting =
    commands.length > 0 && membersOf(raw) !== undefined
      ? commands
      : targets.filter((target) => !isCommand(target));
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** A file may also hold the values of other commands. Those are checked for typos, and no more. */
function isActive({ draft, plan, isOnlyChecked }: Visit): boolean {
  return !isOnlyChecked && draft.plan.chain.includes(plan);
}

function underFormerKey(visit: Visit, field: FieldSpec, entry: Entry): Entry {
  if (isActive(visit) && entry.raw !== undefined) return underFormerName(visit.draft, field, entry);
  return entry;
}

function readKey(visit: Visit, target: Target, entry: Entry): void {
  const { draft, plan } = visit;
  // Only a call can choose the command, which is said more precisely below.
  if (!isCommand(target) && target.kind !== 'subcommand' && refusesFile(draft, target, entry))
    return;
  if (!isCommand(target) && hasLostText(entry.raw) && isActive(visit))
    noteLostTexts(draft, target, entry);
  if (isAbsent(entry.raw)) {
    const unsets = entry.raw !== undefined && !isCommand(target) && target.nullable;
    if (unsets && isActive(visit)) return readValue(draft, target, unsettingEntry(entry));
    const isNoted = entry.raw !== undefined && !isCommand(target) && isActive(visit);
    if (isNoted) draft.openNotes().nulls.push({ field: target, entry });
    return;
  }
  if (isCommand(target)) readCommandKey(visit, target, entry);
  else if (target.kind === 'subcommand') readCommandField(visit, target, entry);
  else if (target.kind === 'nested')
    readInner({ ...visit, section: plan.sectionAt(target.path), entry });
  else if (isActive(visit)) readValue(draft, target, entry);
  else if (target.holdsSecret && isFileOfKeys(entry.origin) && mayExpand(draft))
    noteSecretNamesIn(draft, entry, fieldSlot(draft, target));
}

function readValue(draft: Draft, field: FieldSpec, given: Entry): void {
  const entry = isStoredText(given) ? entryOfText(field, storedText(given)) : given;
  if (entry === undefined) return;
  // A file can give a field twice only by spelling its key in two ways, which nobody means to do.
  const earlier = draft.entryOf(field);
  const allowsNoRepeat = isKeyedByFile(entry.origin) || isCallDefaults(entry.origin);
  if (allowsNoRepeat && earlier?.origin === entry.origin)
    draft.refuseField({ kind: 'repeated', field, first: earlier, entry, isTolerated: false });
  else draft.add(field, entry);
}

function readInner(visit: Visit): void {
  const { draft, section, entry } = visit;
  const members = membersOf(entry.raw);
  if (members !== undefined) return readSection(visit, members);
  if (section.field !== undefined)
    draft.refuseField({ kind: 'not-a-section', field: section.field, entry, isPartial: true });
}

/** Whether this is the object that the call passed, which alone may choose a subcommand. */
function choosesCommands({ draft, entry }: Visit): boolean {
  return entry.origin === draft.base?.origin;
}

function choose(visit: Visit, child: Plan, entry: Entry): void {
  const { draft, plan } = visit;
  if (!isActive(visit) || draft.plan.chain.includes(child)) return;
  if (draft.plan === plan) return draft.enter(child, { ...entry, raw: child.command.name });
  const chosen = draft.plan.command.path[plan.chain.length] ?? '';
  draft.refuse({ kind: 'second-command', entry, chosen, field: plan.subcommand });
}

function readCommandKey(visit: Visit, head: SubcommandHead, entry: Entry): void {
  // A file's keys for a lazy command that has not loaded are passed over.
  if (head.class === undefined && !choosesCommands(visit)) return;
  const child = visit.plan.child(head);
  if (choosesCommands(visit)) choose(visit, child, entry);
  readInner({ ...visit, plan: child, section: child.own, entry });
}

/**
 * Reads the value of the `@Subcommand` field itself: a command's name, or an instance of its class.
 */
function readCommandField(visit: Visit, field: FieldSpec, entry: Entry): void {
  const { draft, plan } = visit;
  const { raw } = entry;
  const name = textOf(raw);
  const named = plan.headNamed(name);
  const ofInstance = plan.command.subcommands.find(
    (command) => isObject(raw) && raw.constructor === command.class,
  );
  if (!choosesCommands(visit)) {
    draft.refuseField({ kind: 'command-in-file', field, entry });
  } else if (ofInstance !== undefined) {
    readCommandKey(visit, ofInstance, entry);
  } else if (named !== undefined) {
    choose(visit, plan.child(named), entry);
  } else {
    const suggestions = suggest(name ?? '', commandWords(plan));
    draft.refuseField({
      kind: 'unknown-command-name',
      field,
      entry,
      suggestions,
      commands: visibleNames(plan),
    });
  }
}

function readOwnExtra(visit: Visit, key: string, entry: Entry): void {
  const extra = extraFieldOf(visit.plan, visit.section);
  if (extra?.name === key) readKey(visit, extra, entry);
}

/**
 * Whether a key exists only to define YAML anchors, as a top-level `x-defaults: &defaults` does in
 * a Docker Compose file. Such a key is not reported as unknown.
 */
function holdsOnlyAnchors({ entry: parent }: Visit, key: string, { raw }: Entry): boolean {
  return parent.key === '' && key.startsWith('x-') && isParsed(raw) && raw.isAnchored === true;
}

/**
 * Handles a key that is unknown, or is ambiguous between `rivals`. An unknown key goes to the
 * `@Extra` field if there is one. Otherwise the key is reported.
 */
function readUnknownKey(visit: Visit, key: string, entry: Entry, rivals: readonly Target[]): void {
  const { draft } = visit;
  const extra = extraFieldOf(visit.plan, visit.section);
  if (extra === undefined || rivals.length > 0 || !isOpenTo(draft, extra, entry)) {
    if (!holdsOnlyAnchors(visit, key, entry)) reportUnknownKey(visit, key, entry, rivals);
  } else if (isActive(visit)) {
    screenExtraKey(visit, key, entry, extra);
    draft.add(extra, {
      ...entry,
      key: visit.entry.key,
      raw: Object.fromEntries([[key, entry.raw]]),
    });
  }
}
