import type { Entry } from '../../base/entries/entry.js';
import { isCommandLine } from '../../base/entries/origin.js';
import { textOf } from '../../base/entries/raw.js';
import { counted } from '../../base/text/english.js';
import { lettersOf } from '../../base/text/names.js';
import { excerpt, quote, shellWord } from '../../base/text/quote.js';
import type { Draft } from '../../draft/draft.js';
import type { Finding, StrayWord } from '../../draft/findings.js';
import { limitFault } from '../../files/formats/words.js';
import { isMissingFile } from '../../files/text.js';
import { loadedCommandsHaveSecret } from '../../spec/build/search-classes.js';
import { visibleNames, type Plan } from '../../spec/plan/plan.js';
import { isSection, keyOf } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';
import { findByKey } from '../../stages/read/argv/key-flags.js';
import { isSwitchValue } from '../../stages/read/argv/values.js';
import { parseBoolean } from '../../types/boolean.js';
import { hasKind } from '../../types/type.js';
import { hasSecret, typedName, wordSuffix, commandList } from './places.js';
import { cannotRead } from './sources.js';
import { invalidValue } from './values.js';
import type { Wording } from './words.js';

/**
 * Names a word by its position, without quoting it. In a program that has a secret, a stray word
 * may be that secret.
 */
const byPosition = ({ word }: Entry): string => `in word ${word + 1}`;

/**
 * Whether a stray word may be a secret. That of a command which has not loaded would follow its
 * flag, which is unknown here, and may be in the same word.
 */
function mayBeSecret(draft: Draft, { entry, followsUnknown }: StrayWord): boolean {
  if (!hasSecret(draft)) return false;
  const holdsFlag = /(^|\s)-/.test(String(entry.raw));
  return followsUnknown || holdsFlag || loadedCommandsHaveSecret(draft.plan.root.class);
}

/**
 * Whether a word is safe to show: it looks like a long flag, and is not the flag of a secret with
 * the value joined to it.
 */
function isPlainName({ flags }: Plan, name: string): boolean {
  const secretFlags = [...flags.values()].filter(({ field }) => field?.holdsSecret);
  return (
    /^--[a-z]+(-[a-z]+)*$/.test(name) && !secretFlags.some((flag) => name.startsWith(flag.name))
  );
}

/**
 * Returns advice for an unknown option that names a field of a command with `flags: false`: to set
 * its variable or its key. Otherwise returns `''`.
 */
function flaglessHint(plan: Plan, name: string): string {
  const isMeant = (field: FieldSpec): boolean =>
    [keyOf(plan.command, field), field.name].some((key) => lettersOf(key) === lettersOf(name));
  const field = plan.command.flags
    ? undefined
    : plan.fields.find((each) => !each.hidden && isMeant(each));
  if (field === undefined || isSection(field)) return '';
  const [variable] = field.env;
  return `; set ${variable === undefined ? '' : `${variable}, or `}the key ${keyOf(plan.command, field)} in a config file`;
}

/** Advice for an unknown option that tries to reach inside a field. Otherwise `''`. */
function wholeHint(field: FieldSpec | undefined): string {
  if (field === undefined) return '';
  const { label, type } = field;
  if (type.kind === 'map') return `; write ${label} key=value`;
  if (type.item === undefined) return `; give ${label} its whole value, in JSON`;
  return `; repeat ${label} for each item${hasKind(type.item, 'object') ? ', in JSON' : ''}`;
}

function missingValueFix(finding: Finding<'missing-value'>, draft: Draft, name: string): string {
  const { field, found, next } = finding;
  const { type, placeholder } = field;

  const attach = (value: string): string => name + (name.startsWith('--') ? '=' : '') + value;
  if (found > 0) return `, but has ${found}`;
  if (finding.entry.origin.inside !== undefined) return `: write ${name}=<value>`;
  if (field.attachedOnly) return ` in the same word: write ${attach(`<${placeholder}>`)}`;
  if (next === undefined || next === '--')
    return `: expected ${type.kind === 'map' ? 'key=value' : (type.item ?? type).expected}`;
  if (hasSecret(draft))
    return `; for one that looks like an option, write ${attach(`<${placeholder}>`)}`;
  return `; to use ${quote(next)} as its value, write ${attach(shellWord(excerpt(next)))}`;
}

const lateFlagHint = (flag: string): string =>
  `${flag} follows --, which ends the options; remove the --`;

function surplusHint({ entry, before, lateFlag }: Finding<'surplus'>, plan: Plan): string {
  const word = String(entry.raw);
  if (lateFlag !== undefined) return lateFlagHint(lateFlag);
  if (before?.type.kind === 'map' && word.includes('=')) {
    const quoting = ', or quote the whole value: a shell splits {a=1,b=2} into words';
    return `repeat ${before.label} for each pair${before.type.separator === undefined ? '' : quoting}`;
  }
  if (before?.kind === 'switch' && parseBoolean(word) !== undefined)
    return `a switch takes a value only after =, as in ${before.label}=false`;
  if (before?.attachedOnly) return `${before.label} takes a value only after =`;
  if (plan.rest !== undefined) return 'words to pass on go after --';
  const labels = plan.positionals.map((field) => field.label);
  return `${plan.command.name} takes ${labels.length === 0 ? 'no arguments' : `only ${labels.join(' ')}`}`;
}

/** Names the dialect `switchValues`, if it would have given the word of an entry to the switch before it. */
export function switchValuesSetting(
  draft: Draft,
  before: FieldSpec,
  { raw }: Entry,
): string | undefined {
  const isPlainSwitch =
    before.kind === 'switch' && !before.count && draft.entryOf(before)?.raw === true;
  return isPlainSwitch && isSwitchValue(textOf(raw)) ? 'syntax: { switchValues: true }' : undefined;
}

/** Says where a positional before the command has taken the command's name. Otherwise returns `''`. */
export function leadingHint(draft: Draft, plan: Plan): string {
  for (const field of plan.positionals) {
    const entry = draft.entryOf(field);
    const head = isCommandLine(entry?.origin) ? plan.headNamed(String(entry.raw)) : undefined;
    if (head !== undefined)
      return `; ${head.name} was taken as ${field.label}, which goes before the command`;
  }
  return '';
}

function commandHint({ entry, lateFlag }: Finding<'unknown-command'>, plan: Plan): string {
  const [start] = String(entry.raw).split(/\s/, 1);
  if (plan.headNamed(start) !== undefined)
    return 'the command and what follows it are one word; pass them as separate words';
  if (lateFlag !== undefined) return lateFlagHint(lateFlag);
  return `expected ${commandList(visibleNames(plan))}`;
}

export const ARGV_WORDS: Wording<'argv'> = {
  'too-many-words': () => ({ code: 'limit', message: limitFault('words').message }),

  'not-a-word': ({ entry }) => ({
    code: 'invalid-value',
    message: `argv[${entry.word}] must be a string, not ${typeof entry.raw}`,
    isUnmarked: true,
  }),

  'unknown-option'({ entry, name, isLetter, owner, suggestions, whole }, draft, plan) {
    const resemblesFlag =
      isLetter || owner !== undefined || suggestions.length > 0 || isPlainName(plan, name);
    const shown = resemblesFlag || !hasSecret(draft) ? excerpt(name) : byPosition(entry);
    const hint = owner && `; it is an option of "${owner.join(' ')}", so put it after that command`;
    const isKey = /^--.*[A-Z_.]/.test(name) && findByKey(plan, name).length === 1;
    const setting = isKey ? 'syntax: { keyFlags: true }' : undefined;
    return {
      code: 'unknown-option',
      message: `unknown option ${shown}${wordSuffix(entry)}${hint ?? (wholeHint(whole) || flaglessHint(plan, name))}`,
      markTo: isLetter ? entry.offset + name.length - '-'.length : name.length,
      suggestions,
      setting,
    };
  },

  'misplaced-option': ({ entry, name, command }) => ({
    code: 'unknown-option',
    message: `${name}${wordSuffix(entry)} is not an option of ${command}; put it before that command`,
  }),

  'dashed-text': ({ entry }) => ({
    code: 'unknown-option',
    message: `the text ${byPosition(entry)}${wordSuffix(entry)} starts with a dash, and so is read as an option; put -- before it`,
  }),

  'negated-option'({ entry, name, field }) {
    const instead = field.configFile
      ? `to read no file, write ${field.label}=`
      : `give it another with ${field.label} <${field.placeholder}>`;
    const message = `unknown option ${name}${wordSuffix(entry)}; ${field.label} takes a value and has no --no- form, so ${instead}`;
    return { code: 'unknown-option', message, field: undefined, markTo: name.length };
  },

  'negated-part'({ field, entry }, draft) {
    const message = `${typedName(draft, field, entry)}${wordSuffix(entry)} has no --no- form; give it a value`;
    return { code: 'unknown-option', message };
  },

  'ambiguous-option': ({ entry, name, suggestions }) => ({
    code: 'ambiguous-option',
    message: `ambiguous option ${name}${wordSuffix(entry)}`,
    markTo: name.length,
    suggestions,
  }),

  'long-dash': ({ entry, name, flag }) => ({
    code: 'unknown-option',
    message: `unknown option ${name}${wordSuffix(entry)}, which has ${name.endsWith(flag) ? 'an invisible character before it' : 'a long dash'}`,
    markTo: name.length,
    suggestions: [flag],
  }),

  'joined-flag': ({ entry, flag, takesValue }) => ({
    code: 'unknown-option',
    message: `${flag} and ${takesValue ? 'its value' : 'what follows it'} are one word${wordSuffix(entry)}; pass them as separate words, each its own item in a list of arguments`,
  }),

  'missing-value'(finding, draft) {
    const { field, entry, wanted } = finding;
    const name = typedName(draft, field, entry);
    const needs = wanted === 1 ? 'a value' : counted(wanted, 'value');
    const message = `${name}${wordSuffix(entry)} needs ${needs}${missingValueFix(finding, draft, name)}`;
    return { code: 'missing-value', message };
  },

  'negated-value': ({ field, entry, flag }, draft) =>
    invalidValue(draft, field, entry, { reason: `expected no value after ${flag}` }),

  surplus(finding, draft, plan) {
    const { entry, others } = finding;
    const shown = mayBeSecret(draft, finding) ? byPosition(entry) : quote(String(entry.raw));
    const more = others === 0 ? '' : `, and ${counted(others, 'word')} after it`;
    const message = `unexpected argument ${shown}${wordSuffix(entry)}${more}; ${surplusHint(finding, plan)}`;
    const setting = finding.before && switchValuesSetting(draft, finding.before, entry);
    return { code: 'unexpected-argument', message, setting };
  },

  'unknown-command'(finding, draft, plan) {
    const { entry, suggestions } = finding;
    const isNear = suggestions.length > 0;
    const shown =
      isNear || !mayBeSecret(draft, finding) ? quote(String(entry.raw)) : byPosition(entry);
    const hint = leadingHint(draft, plan) || (isNear ? '' : `; ${commandHint(finding, plan)}`);
    const message = `unknown command ${shown}${wordSuffix(entry)}${hint}`;
    return { code: 'unknown-command', message, field: plan.subcommand, suggestions };
  },

  'command-as-positional': ({ field, entry }) => ({
    code: 'unexpected-argument',
    message: `${quote(String(entry.raw))} may be ${field.label} or a command; for the command, put ${field.label} before it, and for ${field.label}, put a command after it or -- before it`,
  }),

  'late-command'({ entry, flag, command }, draft, plan) {
    const shown = hasSecret(draft) ? `the option ${byPosition(entry)}` : flag;
    const message = `${shown} is an option of "${plan.command.name}" here; put the command "${command}" before its options`;
    return { code: 'unknown-option', message };
  },

  'unreadable-response-file'({ entry, path, fault }, draft) {
    // A secret that starts with @ looks like the name of a file that is not there.
    const mayBeSecret = hasSecret(draft) && fault.line === 0;
    const name = mayBeSecret ? `the response file ${byPosition(entry)}` : excerpt(path, 300);
    const hint = isMissingFile(fault) ? '; for a word that starts with @, write @@' : '';
    return { code: fault.code, message: cannotRead(draft, name, entry, fault) + hint };
  },
};
