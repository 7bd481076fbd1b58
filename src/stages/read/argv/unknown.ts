import { lettersOf } from '../../../base/text/names.js';
import { suggest } from '../../../base/text/suggest.js';
import type { Finding } from '../../../draft/findings.js';
import { unknownPolicyOf } from '../../../draft/settings.js';
import { noteUnknown } from '../../../draft/unknown.js';
import type { Flag } from '../../../spec/plan/flags.js';
import { capacityOf } from '../../../spec/plan/positions.js';
import { flagsOf } from '../../../spec/queries.js';
import type { FieldSpec, OwnSpec } from '../../../spec/spec.js';
import { someType } from '../../../types/type.js';
import { dottedFlagsFor } from './inner-slips.js';
import type { Line } from './line.js';
import { nameIn } from './lookup.js';
import { readJoined, readLongDash } from './slips.js';

/** Notes that the next word may be the value of the option just taken, which we could not place. */
function doubtNextWord(line: Line, word: string): void {
  if (!word.includes('=')) line.doubtfulAt = line.at;
}

/** The operands, less those after an unknown option that are more likely its value. */
export function withoutDoubtful(line: Line, positionals: readonly FieldSpec[]): number[] {
  const { draft, operands, doubtful = new Set() } = line;
  // If the line already has an error, doubtful words are kept only to stop required positionals
  // from being reported as missing. Otherwise as many are kept as the positionals can take.
  const room = draft.hasIssues
    ? positionals.filter((field) => field.required).length
    : capacityOf(positionals);
  let spare = room - (operands.length - doubtful.size);
  return operands.filter((index) => !doubtful.has(index) || spare-- > 0);
}

/**
 * Marks the fields of these flags as failed, so that a field whose flag was mistyped is not also
 * reported as missing.
 */
function suppressMissing({ draft }: Line, names: readonly string[]): void {
  for (const name of names) {
    const field = draft.plan.flags.get(name)?.field;
    if (field !== undefined && unknownPolicyOf(draft) === 'error') draft.fail(field);
  }
}

function suggestionsFor({ draft: { plan } }: Line, name: string): string[] {
  const flags = [...plan.flags.values()].filter(
    (flag) =>
      !flag.field?.hidden &&
      !flag.isFormer &&
      !flag.isOfParent &&
      (!flag.negated || /^-+no/.test(name)),
  );
  // A flag that means the opposite is no correction.
  const names = flags
    .map((flag) => flag.name)
    .filter((each) => each !== name.replace('--', '--no-'));
  return names.includes(`-${name}`) ? [`-${name}`] : suggest(name, names);
}

/** The path of a command further down that has the flag. The search builds those commands, but loads none. */
function ownerOf(command: OwnSpec, name: string): readonly string[] | undefined {
  const hasFlag = command.fields.some((field) => !field.hidden && flagsOf(field).includes(name));
  if (hasFlag && !command.hidden) return command.path;
  for (const head of command.subcommands) {
    const owner = head.class && ownerOf(head.spec(), name);
    if (owner !== undefined) return owner;
  }
  return undefined;
}

/** The field with parts whose flag a name goes on from, as `--hosts[0]` and `--hosts.0` do. */
function collectionNamedBy({ draft }: Line, name: string): FieldSpec | undefined {
  const [start = ''] = /^[^.[]+(?=[.[])/.exec(name) ?? [];
  const field = draft.plan.flags.get(start)?.field;
  if (field === undefined || field.hidden) return undefined;
  return someType(field.type, ({ traits, item }) => traits.parts ?? item) ? field : undefined;
}

/** Works out whether the whole word or one letter of it is unknown, and what it was meant to be. */
function unknownOption(line: Line, word: string, letterAt: number): Finding {
  if (/^[^=]*\n/.test(word)) return { kind: 'dashed-text', entry: line.entry(word) };
  const whole = nameIn(word) || word;
  const negated = line.draft.plan.flags.get(whole.replace(/^--no-/, '--'))?.field;
  if (whole.startsWith('--no-') && negated?.kind === 'option' && !negated.hidden)
    return { kind: 'negated-option', entry: line.entry(word), name: whole, field: negated };
  const isShortBundle = letterAt > 0 && whole.length < 4;
  const isLetter = letterAt > 0 && (isShortBundle || suggestionsFor(line, whole).length === 0);
  const [letter] = word.slice(letterAt, letterAt + 2);
  const name = isLetter ? `-${letter}` : whole;
  const owner = ownerOf(line.draft.plan.command, name);
  const dotted = name.includes('[') ? dottedFlagsFor(line, name) : [];
  const suggestions =
    owner === undefined && dotted.length === 0 ? suggestionsFor(line, name) : dotted;
  const holder = dotted.length === 0 ? collectionNamedBy(line, name) : undefined;
  suppressMissing(line, suggestions);
  const entry = line.entry(word, line.at - 1, isLetter ? letterAt : 0);
  return { kind: 'unknown-option', entry, name, isLetter, owner, suggestions, whole: holder };
}

/** Warns of an ignored option that is a declared flag in another spelling, such as `--dry_run`. */
function warnOfOtherSpelling(line: Line, word: string): void {
  const { draft } = line;
  const name = nameIn(word);
  if (draft.options.onWarning === undefined || !name.startsWith('--')) return;
  const typed = lettersOf(name);
  const meant = [...draft.plan.flags.values()].find(
    (flag) =>
      flag.name.startsWith('--') &&
      !flag.isFormer &&
      !flag.isOfParent &&
      lettersOf(flag.name) === typed,
  );
  if (meant === undefined) return;
  const entry = line.entry(word);
  draft.warn({
    kind: 'unknown-option',
    entry,
    name,
    isLetter: false,
    suggestions: meant.field?.hidden ? [] : [meant.name],
  });
}

/** Deals with the word just taken, whose flag (or the letter at `letterAt`) no field has. */
export function readUnknown(
  line: Line,
  word: string,
  letterAt = 0,
  find = (): Finding => unknownOption(line, word, letterAt),
): void {
  const { draft } = line;
  line.unknownAt ??= line.at - 1;
  if (readLongDash(line, word) || readJoined(line, word)) return;
  if (draft.plan.rest?.takesUnknown) return void (line.passed ??= []).push(line.at - 1);
  doubtNextWord(line, word);
  if (unknownPolicyOf(draft) === 'ignore') warnOfOtherSpelling(line, word);
  // A word such as -1x, or one of several lines, was probably meant as a value. Set it aside, so
  // that its positional is not also reported as missing.
  if (/^-[\d.]|^[^=]*\n/.test(word) && unknownPolicyOf(draft) === 'error')
    line.addDoubtful(line.at - 1);
  noteUnknown(draft, find);
}

/**
 * Deals with a flag that a subcommand does not inherit, as with an unknown one. Returns false if the
 * commands below its own are all default ones, so that it follows no name.
 */
export function readMisplaced(
  line: Line,
  { name, field }: Flag,
  word: string,
  flagAt: number,
): boolean {
  const { draft } = line;
  const depth = draft.plan.chain.findIndex(({ command }) =>
    command.fields.includes(field as FieldSpec),
  );
  const named = draft.plan.chain
    .slice(depth + 1)
    .find(({ own }) => own.field && draft.entryOf(own.field));
  if (named === undefined) return false;
  readUnknown(line, word, flagAt, () => {
    suppressMissing(line, [name]);
    return {
      kind: 'misplaced-option',
      entry: line.entry(word, line.at - 1, flagAt),
      name,
      command: named.command.name,
    };
  });
  return true;
}

/** Reports an abbreviation, or a key, that several flags match. */
export function readAmbiguous(line: Line, word: string, flags: readonly Flag[]): void {
  const entry = line.entry(word);
  const suggestions = flags.map((flag) => flag.name);
  doubtNextWord(line, word);
  suppressMissing(line, suggestions);
  line.draft.refuse({ kind: 'ambiguous-option', entry, name: nameIn(word), suggestions });
}
