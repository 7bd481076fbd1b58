import type { Syntax } from '../../decorators/options.js';
import type { Flag } from '../../draft/flags.js';
import type { Plan } from '../../draft/plan.js';

export const DASH = 45;
const NINE = 57;

/** A word that names a flag: `--port=80`, `-port` or `/port:80`. */
export interface Named {
  /** The flags that it may mean: one, or several when it is an ambiguous abbreviation. */
  readonly flags: readonly Flag[];
  /** Where its attached value starts; -1 when it has none. */
  readonly valueAt: number;
}

/** One flag for each thing that they stand for: a long name and its alias are not rivals. */
function distinct(flags: readonly Flag[]): Flag[] {
  const isSame = (a: Flag, b: Flag): boolean =>
    a.field === b.field && a.builtIn === b.builtIn && a.negated === b.negated;
  return flags.filter((flag, at) => flags.findIndex((other) => isSame(flag, other)) === at);
}

/** The long flags that `--name` means, in another letter case or abbreviated where that is allowed. */
function findLong(plan: Plan, name: string, ignoreCase = false, abbreviations = false): Flag[] {
  const exact = plan.flags.get(name);
  if (exact !== undefined) return [exact];
  if (name === '--' || !(ignoreCase || abbreviations)) return [];
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  const typed = fold(name);
  const starting = [...plan.flags.values()].filter((flag) => fold(flag.name).startsWith(typed));
  const whole = starting.filter((flag) => flag.name.length === typed.length);
  if (whole.length > 0 || !abbreviations) return distinct(whole);
  // `--n` abbreviates `--name`, not the `--no-` form that every switch has.
  const offered = starting.filter(
    (flag) =>
      !flag.field?.hidden &&
      !(flag.negated && typed.length < '--no-'.length && starting.some((other) => !other.negated)),
  );
  return distinct(offered);
}

/** The part of a word before its `=`. */
export function nameIn(word: string): string {
  const equals = word.indexOf('=');
  return equals < 0 ? word : word.slice(0, equals);
}

function named(flags: readonly Flag[], name: string, word: string): Named | undefined {
  return flags.length === 0
    ? undefined
    : { flags, valueAt: name.length < word.length ? name.length + 1 : -1 };
}

/** Whether every letter of `-abc`, up to the first that takes a value, is a short flag. */
export function isBundle(plan: Plan, word: string): boolean {
  let isFirst = true;
  for (const letter of word.slice(1)) {
    const flag = plan.shorts.get(letter);
    if (flag === undefined) return letter === '=' && !isFirst;
    if (flag.field?.kind === 'option') break;
    isFirst = false;
  }
  return true;
}

/** What a word that starts with a dash names, unless it is a bundle or unknown. */
export function findDashed(plan: Plan, syntax: Syntax, word: string): Named | undefined {
  const name = nameIn(word);
  if (word.startsWith('--'))
    return named(findLong(plan, name, syntax.ignoreCase, syntax.abbreviations), name, word);
  if (!syntax.singleDashLong || plan.flags.has(name)) return undefined;
  const mayAbbreviate = syntax.abbreviations === true && !isBundle(plan, word);
  return named(findLong(plan, `-${name}`, syntax.ignoreCase, mayAbbreviate), name, word);
}

/** What `/name`, `/name:value` or `/name=value` names, if that name is declared. */
export function findSlashed(plan: Plan, syntax: Syntax, word: string): Named | undefined {
  if (!syntax.slash || !word.startsWith('/')) return undefined;
  const end = word.search(/[:=]/);
  const name = end < 0 ? word : word.slice(0, end);
  const bare = name === '/?' && !plan.shorts.has('?') ? 'help' : name.slice(1);
  const short = plan.shorts.get(bare);
  return named(
    short === undefined ? findLong(plan, `--${bare}`, syntax.ignoreCase) : [short],
    name,
    word,
  );
}

/** Whether the word is `-output` where `--output` exists: more likely a slip than a bundle. */
export function lacksDash(plan: Plan, word: string): boolean {
  const name = nameIn(word);
  return name.length > 2 && plan.flags.has(`-${name}`);
}

/** Whether the command knows the word as one or more flags. */
export function isKnownFlag(plan: Plan, syntax: Syntax, word: string): boolean {
  if (!isDashed(word)) return findSlashed(plan, syntax, word) !== undefined;
  return (
    findDashed(plan, syntax, word) !== undefined || (isBundle(plan, word) && !lacksDash(plan, word))
  );
}

/** Whether the word starts with a dash and is more than that dash. */
export function isDashed(word: string): boolean {
  return word.charCodeAt(0) === DASH && word.length > 1;
}

/** A quick test that nearly every word fails: whether it starts at or past the first of the long dashes. */
export function mayHaveLongDash(word: string): boolean {
  return word.charCodeAt(0) >= 0x2010;
}

const NEGATIVE_NUMBER =
  /^-(?:(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[-+]?\d+)?|0[xob][\da-f_]+)$/i;

/** Whether the word is a negative number, and no digit is a short flag. */
export function isNegativeValue(plan: Plan, word: string): boolean {
  return word.charCodeAt(1) <= NINE && !plan.hasDigitShort && NEGATIVE_NUMBER.test(word);
}
