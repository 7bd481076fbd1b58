// The dialect `keyFlags`: a long flag in any spelling of a key, and one that reaches inside a deep field.

import { keyForm } from '../../../base/text/names.js';
import type { Flag } from '../../../spec/plan/flags.js';
import { findByName } from '../../../spec/plan/names.js';
import type { Plan } from '../../../spec/plan/plan.js';
import { flagTableOf } from '../../../spec/plan/spellings.js';

/** The flags of the fields that a name, without its dashes and its `no-`, stands for. */
function flagsOfKey(plan: Plan, key: string, negated: boolean): Flag[] {
  const { targets, inside, isFormer = false } = findByName(flagTableOf(plan), key);
  const longs = [...plan.flags.values()].filter(({ name }) => name.startsWith('--'));
  const found: Flag[] = [];
  for (const target of targets) {
    const wantsNegated = negated && inside === undefined;
    const flag = longs.find(
      (each) =>
        each.field === target && each.negated === wantsNegated && each.isFormer === isFormer,
    );
    if (flag === undefined) continue;
    found.push(inside === undefined ? flag : { ...flag, negated, inside });
  }
  return found;
}

/** The flags that `--name` stands for as a key: one, none, or several if it is ambiguous. */
export function findByKey(plan: Plan, name: string): Flag[] {
  const key = name.slice('--'.length);
  // A space shows that a flag and what follows it have arrived as one word.
  if (!/^[^-_.]/.test(key) || /\s/.test(key)) return [];
  const plain = flagsOfKey(plan, key, false);
  if (plain.length > 0) return plain;
  if (/^no[-_]/.test(key)) return flagsOfKey(plan, key.slice('no-'.length), true);
  const isBuiltIn = (flag: Flag): boolean =>
    flag.builtIn !== undefined && flag.name.startsWith('--') && keyForm(flag.name) === keyForm(key);
  return [...plan.flags.values()].filter(isBuiltIn);
}
