import type { Entry } from '../base/entries/entry.js';
import { isParsed } from '../base/entries/parsed.js';
import { itemsOf, membersOf, stringOf } from '../base/entries/raw.js';
import { listOf } from '../base/text/english.js';
import { maskPasswords } from '../base/text/quote.js';
import { frozenCopy } from '../base/values/copy.js';
import type { Context } from './context.js';
import { defineType } from './define.js';
import { fromJsonText } from './json.js';
import { FAILED, someType, type Type } from './type.js';

/**
 * Returns the members in the order to try them. For a file's value that is not a string, such as
 * `5`, the string members go last, so that a number member gets it first.
 */
function inOrder(members: readonly Type[], entry: Entry): readonly Type[] {
  if (!isParsed(entry.raw) || stringOf(entry) !== undefined) return members;
  return members.toSorted((a, b) => Number(a.kind === 'string') - Number(b.kind === 'string'));
}

const flatMembers = (type: Type): readonly Type[] => type.members?.flatMap(flatMembers) ?? [type];

const looksLikeObject = (entry: Entry): boolean => /^\s*\{/.test(stringOf(entry) ?? '');

/**
 * Returns the members that a list or an object may have been meant for. Their errors are more
 * precise than the union's.
 */
function intendedMembers(members: readonly Type[], entry: Entry): Type[] {
  const ofKinds = (...kinds: string[]): Type[] =>
    members.filter(({ kind }) => kinds.includes(kind));
  if (itemsOf(entry.raw) !== undefined) return ofKinds('list', 'set');
  if (membersOf(entry.raw) !== undefined) return ofKinds('map', 'object');
  return looksLikeObject(entry) ? ofKinds('object') : [];
}

/** Says why no member accepts the entry. */
function refuseAll(type: Type, given: Entry, context: Context): typeof FAILED {
  const intended = context.isAttempt ? [] : intendedMembers(flatMembers(type), given);
  const variants = intended.filter(({ kind }) => kind === 'object');
  if (intended.length === 1) intended[0]?.convert(given, context);
  else if (variants.length < 2) context.refuse(given, type);
  else {
    const entry = fromJsonText(given, type, context);
    if (entry !== FAILED) context.refuseVariants(variants, entry);
  }
  return FAILED;
}

/** Stands for a member's result while its promise is pending. Later members must wait for it. */
const UNDECIDED = Symbol('undecided');

function attempt(context: Context, convert: () => unknown, isFirstRound: boolean): unknown {
  const waits = context.waiter?.waits;
  const value = context.attempt(convert, isFirstRound);
  return context.waiter?.waits === waits ? value : UNDECIDED;
}

function decided(value: unknown, context: Context): unknown {
  return value === UNDECIDED ? context.suspend() : value;
}

/** The first of the members that accepts the value. */
export function unionOf<T>(members: readonly Type[]): Type<T> {
  const round = (entry: Entry, context: Context, isFirstRound: boolean): unknown => {
    for (const member of inOrder(members, entry)) {
      if (!isFirstRound && !someType(member, ({ traits }) => traits.hasLastResort)) continue;
      const value = attempt(context, () => member.convert(entry, context), isFirstRound);
      if (value !== FAILED) return value;
    }
    return FAILED;
  };
  const firstAccepted = (entry: Entry, context: Context): unknown => {
    const value = round(entry, context, true);
    return value !== FAILED || context.isFirstRound ? value : round(entry, context, false);
  };
  const hasPath = members.some(({ traits }) => traits.takesPath);
  const adopt = (entry: Entry, context: Context): unknown => {
    const value = typeof entry.raw === 'object' || hasPath ? firstAccepted(entry, context) : FAILED;
    return value === FAILED ? frozenCopy(entry.raw) : decided(value, context);
  };
  const convert = (entry: Entry, context: Context): unknown => {
    if (entry.ready) return adopt(entry, context);
    const value = firstAccepted(entry, context);
    return value === FAILED ? refuseAll(type, entry, context) : decided(value, context);
  };
  const collections = members.filter((member) => member.gather !== undefined);
  const gather = (entries: readonly Entry[], context: Context): unknown => {
    if (entries.length === 1) return convert(entries[0]!, context);
    for (const member of collections) {
      const value =
        member === collections.at(-1)
          ? member.gather!(entries, context)
          : attempt(context, () => member.gather!(entries, context), true);
      if (value !== FAILED) return decided(value, context);
    }
    return FAILED;
  };
  const type: Type<T> = defineType({
    kind: 'union',
    expected: listOf([...new Set(members.map((member) => member.expected))], 'or'),
    placeholder: [
      ...new Set(
        members.map((member) => member.choices?.map(maskPasswords).join('|') ?? member.placeholder),
      ),
    ].join('|'),
    mistake:
      members.length === 0
        ? 't.union needs at least one member'
        : members.find((member) => member.mistake)?.mistake,
    members: Object.freeze(members),
    convert,
    adopt,
    gather: collections.length === 0 ? undefined : gather,
    format: (value) =>
      members.map((member) => member.format(value)).find((text) => text !== undefined),
  });
  return type;
}
