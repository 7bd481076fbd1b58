// Adds what a call of `decorate` declares to what the class has from decorators or earlier calls.

import { overlay } from '../../base/options/rules.js';
import { isList } from '../../base/values/shape.js';
import { KINDS } from '../build/declarations.js';
import { optionsOf, useMistake } from '../build/decorator-options.js';
import type { Use } from '../decorators/uses.js';
import { throwMistake } from '../mistake.js';
import { addSettings } from '../settings.js';

/** Whether it is `Command` or declares a field. A member has only one such use, and any number of rules. */
function isMain({ decorator }: Use): boolean {
  return decorator === 'Command' || Object.hasOwn(KINDS, decorator);
}

/** One use that says what both do. Only settings and lists of commands add up. */
function joinMain(at: string, earlier: Use, later: Use): Use {
  const mistake = useMistake(earlier) ?? useMistake(later);
  if (mistake !== undefined) throwMistake(at, mistake);
  if (earlier.decorator === 'Command')
    return { ...earlier, args: [addSettings(optionsOf(earlier), optionsOf(later))] };
  if (earlier.decorator !== 'Subcommand' || later.decorator !== 'Subcommand') {
    throwMistake(
      at,
      `it has ${earlier.decorator} already; a later call of decorate may add only rules to it`,
    );
  }
  const lists = [earlier.args[0], later.args[0]];
  if (!lists.every(isList)) throwMistake(at, 'Subcommand takes a list of classes');
  return { ...earlier, args: [lists.flat(), overlay(optionsOf(earlier), optionsOf(later))] };
}

/** The uses of one member. The later ones run first, and so read as if they stood below the others. */
function joinStacks(at: string, earlier: readonly Use[], later: readonly Use[]): Use[] {
  const [first, second] = [earlier.find(isMain), later.find(isMain)];
  if (first === undefined || second === undefined) return [...later, ...earlier];
  const others = [...later, ...earlier].filter((use) => use !== first && use !== second);
  return [...others, joinMain(at, first, second)];
}

function byMember(uses: readonly Use[]): Map<Use['member'], Use[]> {
  const stacks = new Map<Use['member'], Use[]>();
  for (const use of uses) stacks.set(use.member, [...(stacks.get(use.member) ?? []), use]);
  return stacks;
}

/** All the uses of a class. New fields follow those that it has. */
export function joinUses(className: string, earlier: readonly Use[], later: readonly Use[]): Use[] {
  const stacks = byMember(earlier);
  for (const [member, stack] of byMember(later)) {
    const at = member === undefined ? className : `${className}.${String(member)}`;
    stacks.set(member, joinStacks(at, stacks.get(member) ?? [], stack));
  }
  return [...stacks.values()].flat();
}
