import type { Syntax } from '../../../base/options/bind-options.js';
import type { Flag } from '../../../spec/plan/flags.js';
import type { Plan } from '../../../spec/plan/plan.js';
import { findByKey } from './key-flags.js';
import { isBundle, isDashed, lacksDash, nameIn } from './lookup.js';

/** A word that names a flag: `--port=80`, `-port` or `/port:80`. */
export interface FlagMatch {
  readonly flag: Flag;
  /** The further flags that it may mean, when it is ambiguous. */
  readonly rivals: readonly Flag[];
  /** Where its attached value starts, if it has one. */
  readonly valueAt: number | undefined;
}

/**
 * Keeps one flag for each meaning, so that a long name and its alias are not taken as ambiguous.
 */
function distinct(flags: readonly Flag[]): Flag[] {
  const isSame = (a: Flag, b: Flag): boolean =>
    a.field === b.field && a.builtIn === b.builtIn && a.negated === b.negated;
  return flags.filter((flag, at) => flags.findIndex((other) => isSame(flag, other)) === at);
}

/** The long flags that `--name` means, as a key, in another letter case or abbreviated where that is allowed. */
function findLong(
  plan: Plan,
  name: string,
  { ignoreCase, abbreviations, keyFlags }: Syntax,
): Flag[] {
  const exact = plan.flags.get(name);
  if (exact !== undefined) return [exact];
  const asKey = keyFlags ? findByKey(plan, name) : [];
  if (asKey.length > 0) return asKey;
  if (name === '--' || !(ignoreCase || abbreviations)) return [];
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  const typed = fold(name);
  const starting = [...plan.flags.values()].filter((flag) => fold(flag.name).startsWith(typed));
  const whole = starting.filter((flag) => flag.name.length === typed.length);
  if (whole.length > 0 || !abbreviations) return distinct(whole);
  // `--n` abbreviates `--name`, not the `--no-` form that every switch has.
  const prefersPlain = typed.length < '--no-'.length && starting.some(({ negated }) => !negated);
  return distinct(
    starting.filter(
      (flag) =>
        !flag.field?.hidden &&
        !flag.isFormer &&
        !flag.isOfParent &&
        !(flag.negated && prefersPlain),
    ),
  );
}

function named(
  [flag, ...rivals]: readonly Flag[],
  name: string,
  word: string,
): FlagMatch | undefined {
  return flag && { flag, rivals, valueAt: name.length < word.length ? name.length + 1 : undefined };
}

/** What a word that starts with a dash names, unless it is a bundle or unknown. */
export function findDashed(plan: Plan, syntax: Syntax, word: string): FlagMatch | undefined {
  const name = nameIn(word);
  if (word.startsWith('--')) return named(findLong(plan, name, syntax), name, word);
  if (!syntax.singleDashLong || plan.flags.has(name)) return undefined;
  const abbreviations = syntax.abbreviations === true && !isBundle(plan, word);
  return named(findLong(plan, `-${name}`, { ...syntax, abbreviations }), name, word);
}

/** What `/name`, `/name:value` or `/name=value` names, if that name is declared. */
export function findSlashed(plan: Plan, syntax: Syntax, word: string): FlagMatch | undefined {
  if (!syntax.slash || !word.startsWith('/')) return undefined;
  const [name = word] = word.split(/[:=]/, 1);
  const bare = name === '/?' && !plan.shorts.has('?') ? 'help' : name.slice(1);
  const short = plan.shorts.get(bare);
  const flags = short ? [short] : findLong(plan, `--${bare}`, { ignoreCase: syntax.ignoreCase });
  return named(flags, name, word);
}

/** Whether the command knows the word as one or more flags. */
export function isKnownFlag(plan: Plan, syntax: Syntax, word: string): boolean {
  if (!isDashed(word)) return findSlashed(plan, syntax, word) !== undefined;
  if (findDashed(plan, syntax, word) !== undefined) return true;
  return isBundle(plan, word) && !lacksDash(plan, word);
}
