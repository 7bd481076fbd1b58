import type { Flag } from '../../draft/flags.js';
import { report, reportUnknown, type Details } from '../../draft/issues.js';
import { wordSuffix } from '../../draft/naming.js';
import { allCommands, flagsOf } from '../../spec/spec.js';
import { excerpt } from '../../text/quote.js';
import { suggest } from '../../text/suggest.js';
import type { Line } from './line.js';
import { nameIn } from './lookup.js';
import { readJoined, readLongDash } from './slips.js';

/** Notes that the next word may be the value of the option just taken, which we could not place. */
function doubtNextWord(line: Line, word: string): void {
  if (!word.includes('=')) line.unknownAt = line.at - 1;
}

/** A field that a mistyped flag was meant for is not missing as well. */
function excuse({ draft }: Line, names: readonly string[]): void {
  for (const name of names) {
    const field = draft.plan.flags.get(name)?.field;
    if (field !== undefined && draft.unknownPolicy === 'error') draft.fail(field);
  }
}

function suggestionsFor({ draft: { plan } }: Line, name: string): string[] {
  const flags = [...plan.flags.values()].filter(
    (flag) => !flag.field?.hidden && (!flag.negated || /^-+no/.test(name)),
  );
  const names = flags.map((flag) => flag.name);
  return names.includes(`-${name}`) ? [`-${name}`] : suggest(name, names);
}

/** The hint for a flag that a command further down has. */
function belongsBelow({ draft: { plan } }: Line, name: string): string | undefined {
  const owner = allCommands(plan.command).find(
    (command) =>
      !command.hidden &&
      command.fields.some((field) => !field.hidden && flagsOf(field).includes(name)),
  );
  return owner && `; it is an option of "${owner.path.join(' ')}", so put it after that command`;
}

/** Deals with the word just taken, whose flag (or the letter at `letterAt`) no field has. */
export function readUnknown(line: Line, word: string, letterAt = 0): void {
  const { draft } = line;
  const entry = line.entry(word, line.at - 1, letterAt);
  if (readLongDash(line, word) || readJoined(line, word)) return;
  if (draft.plan.rest?.takesUnknown) return void (line.passed ??= []).push(entry.at);
  doubtNextWord(line, word);
  // A word such as -1x was more likely meant as a number, and then its positional is not missing.
  if (/^-[\d.]/.test(word) && draft.unknownPolicy === 'error') line.addDoubtful(entry.at);
  reportUnknown(draft, (): Details => {
    const whole = nameIn(word) || word;
    const wholeSuggestions = letterAt > 0 && whole.length < 4 ? [] : suggestionsFor(line, whole);
    const isLetter = letterAt > 0 && wholeSuggestions.length === 0;
    const letter = String.fromCodePoint(word.codePointAt(letterAt)!);
    const name = isLetter ? `-${letter}` : whole;
    const hint = belongsBelow(line, name);
    const suggestions =
      hint !== undefined ? [] : isLetter ? suggestionsFor(line, name) : wholeSuggestions;
    excuse(line, suggestions);
    // With a secret about, a word that resembles no flag may be that secret, or have it attached.
    const isShown =
      !draft.hasSecret ||
      hint !== undefined ||
      suggestions.length > 0 ||
      isLetter ||
      isPlainName(line, name);
    const shown = isShown ? excerpt(name) : `in word ${entry.at + 1}`;
    const message = `unknown option ${shown}${wordSuffix(entry)}${hint ?? ''}`;
    const markTo = isLetter ? letterAt + letter.length : name.length;
    return {
      code: 'unknown-option',
      message,
      entry: isLetter ? entry : { ...entry, offset: 0 },
      markTo,
      suggestions,
    };
  });
}

/** Whether a word is surely a flag's name, and not a secret's flag with the value run on. */
function isPlainName({ draft: { plan } }: Line, name: string): boolean {
  const hasSecretFlag = [...plan.flags.values()].some(
    (flag) => flag.field?.holdsSecret && name.startsWith(flag.name),
  );
  return /^--[a-z]+(-[a-z]+)*$/.test(name) && !hasSecretFlag;
}

/** Reports an abbreviation that several flags start with. */
export function readAmbiguous(line: Line, word: string, flags: readonly Flag[]): void {
  const name = nameIn(word);
  const entry = line.entry(word, line.at - 1);
  const suggestions = flags.map((flag) => flag.name);
  doubtNextWord(line, word);
  excuse(line, suggestions);
  const message = `ambiguous option ${name}${wordSuffix(entry)}`;
  report(line.draft, () => ({
    code: 'ambiguous-option',
    message,
    entry,
    markTo: name.length,
    suggestions,
  }));
}
