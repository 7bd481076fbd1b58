// Recognises words that were meant as a declared flag, but that an editor, a launcher or a package
// manager has changed: a long dash, a flag and its value in one word, or a forwarded `--`.

import { chainOf } from '../../../base/entries/chain.js';
import { kebabCase } from '../../../base/text/names.js';
import type { Finding } from '../../../draft/findings.js';
import { unknownPolicyOf } from '../../../draft/settings.js';
import type { Flag } from '../../../spec/plan/flags.js';
import type { Plan } from '../../../spec/plan/plan.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { findDashed } from './dialects.js';
import type { Line } from './line.js';
import { isDashed, nameIn } from './lookup.js';

/** The hyphens, dashes and minus signs that editors and web pages put in place of `-`. */
const LONG_DASHES = /[\u2010-\u2015\u2212\ufe58\ufe63\uff0d]/g;

const LONGEST_NAME = 200;

/** The current command, and the default ones whose flags work in it too. */
function plansInReach(line: Line): Plan[] {
  const plans: Plan[] = [];
  for (let plan: Plan | undefined = line.draft.plan; plan; plan = plan.defaultChild())
    plans.push(plan);
  return plans;
}

/** The name of a flag, with the keys by which it reaches inside a field, unless those may be secret. */
function shownName({ name, field, inside }: Flag): string {
  if (inside === undefined) return name;
  return `${name}.${field?.holdsSecret ? '…' : inside}`;
}

/** The field of a flag that `declaredAs` has given. */
function fieldOfFlag(line: Line, plan: Plan, name: string): FieldSpec | undefined {
  return (plan.flags.get(name) ?? findDashed(plan, line.syntax, name)?.flag)?.field;
}

/** The declared flag, or bundle of them, that a name without any value stands for. */
function declaredAs(line: Line, name: string): string | undefined {
  if (!isDashed(name) || name === '--') return undefined;
  for (const plan of plansInReach(line)) {
    const named = findDashed(plan, { ...line.syntax, abbreviations: false }, name);
    if (named !== undefined) return shownName(named.flag);
    const isAllShorts = Array.from(name.slice(1)).every((letter) => plan.shorts.has(letter));
    if (isAllShorts) return name;
  }
  return undefined;
}

/**
 * Invisible characters that are copied from web pages, and that a shell does not treat as spaces.
 */
const INVISIBLE = /^[\u00a0\u200b-\u200f\u202f\u2060\ufeff]+/;

/** Finds the flag for a name that is nearly right: `--dry-run` for `dryRun`, or `-p` for `p80`. */
function nearlyDeclared({ draft: { plan } }: Line, bare: string): string | undefined {
  const [, letter = ''] = /^(.)\d+$/u.exec(bare) ?? [];
  if (plan.shorts.get(letter)?.field?.kind === 'option') return `-${letter}`;
  return plan.flags.get(`--${kebabCase(bare)}`)?.name;
}

/** The flag that a word with a long dash was meant to be, if it has a declared name. */
export function flagMeantByLongDash(line: Line, word: string): string | undefined {
  const name = nameIn(word);
  const straight = name.replace(INVISIBLE, '').replace(LONG_DASHES, '-');
  const bare = straight.replace(/^-{1,3}/, '');
  if (straight === name || bare === straight || bare.length > LONGEST_NAME) return undefined;
  const [first, second] = bare.length === 1 ? ['-', '--'] : ['--', '-'];
  return (
    declaredAs(line, first + bare) ?? declaredAs(line, second + bare) ?? nearlyDeclared(line, bare)
  );
}

/** The flag that a word starts with, where a space follows it in the same word. */
function joinedFlag(line: Line, word: string): string | undefined {
  const [, name] = /^([^\s=]+)\s/.exec(word) ?? [];
  return name === undefined ? undefined : declaredAs(line, name);
}

/**
 * Reports a declared flag that was written wrongly. Where unknown options are allowed, it is a
 * warning, and is never ignored.
 */
function reportSlip(line: Line, finding: Finding<'long-dash' | 'joined-flag'>): void {
  const { draft } = line;
  if (draft.plan.rest?.takesUnknown) (line.passed ??= []).push(line.at - 1);
  if (draft.plan.rest?.takesUnknown || unknownPolicyOf(draft) !== 'error')
    return draft.warn(finding);
  const field = fieldOfFlag(line, draft.plan, finding.flag);
  if (field !== undefined) draft.fail(field);
  // The flag is that of a default command which has not been entered, so nothing after it can be judged.
  const isPartial = field === undefined && draft.plan.command.defaultCommand !== undefined;
  draft.refuse({ ...finding, isPartial });
}

/** Deals with the word just taken if it is a declared flag with a long dash. Returns whether it is. */
export function readLongDash(line: Line, word: string): boolean {
  const [name = word] = word.split(/[ =]/, 1);
  const flag = flagMeantByLongDash(line, name);
  if (flag === undefined) return false;
  const entry = line.entry(word);
  const takesValue = plansInReach(line).some(
    (plan) => fieldOfFlag(line, plan, flag)?.kind === 'option',
  );
  if (takesValue && name === word) line.doubtfulAt = line.at;
  reportSlip(line, { kind: 'long-dash', entry, name, flag });
  return true;
}

/** Deals with the word just taken if it is a declared flag, a space and more. Returns whether it is. */
export function readJoined(line: Line, word: string): boolean {
  const flag = joinedFlag(line, word);
  if (flag === undefined) return false;
  const entry = line.entry(word);
  const takesValue = fieldOfFlag(line, line.draft.plan, flag)?.kind === 'option';
  reportSlip(line, { kind: 'joined-flag', entry, flag, takesValue });
  return true;
}

/** The first declared flag that follows `--`, among the words up to `last`. */
export function flagAfterDashes(line: Line, last: number): string | undefined {
  const { dashesAt = last } = line;
  for (const word of line.words.slice(dashesAt + 1, Math.min(last + 1, dashesAt + 100))) {
    const flag = declaredAs(line, nameIn(word));
    if (flag !== undefined) return flag;
  }
  return undefined;
}

/** Warns where a package manager has passed on its `--`, and a positional took the flag after it. */
export function warnOfForwardedDashes(line: Line): void {
  const { draft } = line;
  for (const field of draft.plan.positionals) {
    const entry = chainOf(draft.entryOf(field)).find(
      ({ raw }) => declaredAs(line, nameIn(raw as string)) !== undefined,
    );
    if (entry !== undefined) return draft.warn({ kind: 'flag-after-dashes', field, entry });
  }
}
