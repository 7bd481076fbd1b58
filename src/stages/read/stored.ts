// Wraps the numbers, lists and plain objects that a provider or a loader gives as `Parsed`, so that they
// are read like a file's: `30` for a duration then lacks a unit, and is not milliseconds. What goes to a
// type that passes values by identity is left as it is, and is never looked into.

import { Parsed, type ParsedValue } from '../../base/entries/parsed.js';
import { membersOf, type Pair } from '../../base/entries/raw.js';
import { Fault } from '../../base/errors/fault.js';
import { checkDepth, MAX_WORDS } from '../../base/errors/limits.js';
import { counted } from '../../base/text/english.js';
import { keyForm } from '../../base/text/names.js';
import { excerpt } from '../../base/text/quote.js';
import { isList, isPlainRecord, isObject, type Properties } from '../../base/values/shape.js';
import { isCommand, findByName, type Target } from '../../spec/plan/names.js';
import type { Plan } from '../../spec/plan/plan.js';
import { targetsOfKey, storeTableOf } from '../../spec/plan/spellings.js';
import { someType, passesByIdentity, type Type } from '../../types/type.js';
import { slotAt, type Variant, type Slot } from '../merge/slot.js';
import { isPair } from './objects/object.js';

/** Where a value goes: into a section, into the profiles of a file, or into a slot of a field. It is `undefined` where that does not matter. */
type Place = Variant | { readonly profilesOf: Variant } | Slot | undefined;

function placeOfTarget({ plan }: Variant, target: Target | undefined): Place {
  if (target === undefined) return undefined;
  if (isCommand(target)) {
    const parent = plan.chain.find(({ command }) => command.subcommands.includes(target));
    const child = target.class && parent?.child(target);
    return child && { plan: child, section: child.own };
  }
  if (target.kind === 'nested') return { plan, section: plan.sectionAt(target.path) };
  const mayPass = someType(
    target.type,
    ({ kind, traits }) => kind === 'object' || traits.passesByIdentity,
  );
  return mayPass ? { type: target.type, isSecret: false, expands: false } : undefined;
}

function placeOfKey(at: Variant, key: string): Place {
  const { plan, section } = at;
  if (section !== plan.root) return placeOfTarget(at, targetsOfKey(plan, section, key)[0]);
  const profilesKey = plan.profile?.profilesKey;
  if (profilesKey !== undefined && keyForm(profilesKey) === keyForm(key)) return { profilesOf: at };
  const { targets, inside } = findByName(storeTableOf(plan), key);
  return inside === undefined ? placeOfTarget(at, targets[0]) : undefined;
}

function placeInside(place: Place, key: string, isItem: boolean): Place {
  if (place === undefined) return undefined;
  if ('profilesOf' in place) return place.profilesOf;
  return 'section' in place ? placeOfKey(place, key) : slotAt(place, key, isItem);
}

function isPassedOn(place: Place): boolean {
  return place !== undefined && 'type' in place && passesByIdentity(place.type);
}

interface Wrapped {
  readonly parsed: Parsed;
  /** How many values it holds, itself included. */
  readonly size: number;
  readonly type: Type | undefined;
}

/** Wraps the values of one result. Throws a `Fault` for one that no stage could walk through. */
class Wrapper {
  private readonly done = new Map<object, Wrapped>();
  private readonly open = new Set<object>();
  private readonly keys: string[] = [];
  private count = 0;
  /** How many of the values that were counted are met for a second time or more. */
  private repeats = 0;

  wrap(value: unknown, key: string, place: Place): unknown {
    this.count++;
    if (typeof value === 'number') return new Parsed(value, 0, String(value));
    const hasParts = isList(value) || isPlainRecord(value) || value instanceof Map;
    if (!hasParts || isPassedOn(place)) return value;

    const type = place && 'type' in place ? place.type : undefined;
    const earlier = this.done.get(value);
    if (
      earlier !== undefined &&
      earlier.type === type &&
      (place === undefined || type !== undefined)
    )
      return this.repeated(earlier);
    this.keys.push(key);
    if (this.open.has(value))
      throw new Fault(
        'limit',
        `its values go in a circle: ${excerpt(this.keys.join('.'))} is an object that it lies in`,
      );
    checkDepth(this.open.size);
    const start = this.count;
    this.open.add(value);
    const parsed = new Parsed(this.partsOf(value, place), 0);
    this.open.delete(value);
    this.keys.pop();
    this.done.set(value, { parsed, size: this.count - start + 1, type });
    return parsed;
  }

  private repeated({ parsed, size }: Wrapped): Parsed {
    this.count += size - 1;
    this.repeats += size;
    if (this.repeats <= MAX_WORDS) return parsed;
    throw new Fault(
      'limit',
      `the objects that it shares repeat more than ${counted(MAX_WORDS, 'value')}`,
    );
  }

  private partsOf(value: object, place: Place): ParsedValue {
    const inner = (part: unknown, key: string, isItem: boolean): Parsed =>
      this.wrap(part, key, placeInside(place, key, isItem)) as Parsed;
    if (isList(value)) return value.map((item, at) => inner(item, String(at), true));
    return new Map(
      Array.from(membersOf(value) ?? [], ([key, part]) => [
        String(key),
        inner(part, String(key), false),
      ]),
    );
  }
}

/** The fields that an object has only through its prototype, such as the getters of a class. */
function inheritedPairs({ root }: Plan, result: Properties): Pair[] {
  const isInherited = (name: string): boolean =>
    name in result && !Object.hasOwn(result, name) && !(name in Object.prototype);
  return root.fields
    .filter(({ name }) => isInherited(name))
    .map(({ name }) => [name, result[name]]);
}

/**
 * The keys and values of a provider's or a loader's result. Nothing if it is neither an object nor an
 * iterable of pairs, or has too many. Throws a `Fault`, or whatever a getter throws.
 */
export function storedPairsOf(plan: Plan, result: unknown): Pair[] | undefined {
  if (result === undefined || result === null) return [];
  if (!isObject(result)) return undefined;
  const own = membersOf(result);
  const members =
    Symbol.iterator in result
      ? (result as unknown as Iterable<unknown>)
      : own && [...own, ...inheritedPairs(plan, result)];
  const [wrapper, top] = [new Wrapper(), { plan, section: plan.root }];
  const pairs: Pair[] = [];
  for (const pair of members ?? [undefined]) {
    if (!isPair(pair) || pairs.length === MAX_WORDS) return undefined;
    const [key, value] = pair;
    pairs.push([key, wrapper.wrap(value, key, isObject(value) ? placeOfKey(top, key) : undefined)]);
  }
  return pairs;
}
