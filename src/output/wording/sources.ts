import type { Entry } from '../../base/entries/entry.js';
import {
  isVariable,
  variableOf,
  isFileOfKeys,
  isFromLoader,
  fileOf,
  isProvider,
} from '../../base/entries/origin.js';
import { isAbsent } from '../../base/entries/raw.js';
import { messageOf, type Fault } from '../../base/errors/fault.js';
import { MAX_WORDS } from '../../base/errors/limits.js';
import { counted, listOf } from '../../base/text/english.js';
import { quote } from '../../base/text/quote.js';
import { toList } from '../../base/values/shape.js';
import type { Draft } from '../../draft/draft.js';
import type { DottedKey, Finding, KeyHome } from '../../draft/findings.js';
import { hasOtherPattern, namesVariable } from '../../files/paths.js';
import { isMissingFile } from '../../files/text.js';
import { isSection, mainFlag } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';
import { reasonOf } from './files.js';
import { fileLine, hasSecret, isConcealed, placeOf, commandList } from './places.js';
import { userText } from './masking.js';
import { invalidValue, describeRaw, likelyCause } from './values.js';
import type { Wording } from './words.js';

/**
 * Says why a file could not be read. The parser's own message may quote the file, so it is left out
 * if the program has a secret.
 */
export function cannotRead(draft: Draft, name: string, { origin }: Entry, fault: Fault): string {
  const detail = fault.detail !== undefined && !hasSecret(draft) ? ` (${fault.detail})` : '';
  const named = !isVariable(origin) ? '' : ` (named by ${variableOf(origin)})`;
  return `cannot read ${fileLine(name, fault.line)}${named}: ${reasonOf(fault, draft)}${detail}`;
}

/**
 * Whether an unknown key may be the text of a secret. In YAML, a slip such as
 * `{ password:hunter2 }` or `{ password: a,b }` turns a secret into a key.
 */
function mayBeSecret(draft: Draft, { key, entry }: Finding<'unknown-key'>): boolean {
  const isOdd = /[\s:=]/.test(key) || (isFileOfKeys(entry.origin) && isAbsent(entry.raw));
  return draft.isInSecret || (hasSecret(draft) && isOdd);
}

/** Says what in the path of a missing file was taken as it stands, though it was meant to be filled in. Otherwise `''`. */
export function unexpandedHint(path: string, isGiven = false): string {
  if (path.includes('${') && !isGiven)
    return '; variables in the path of a config file are not expanded unless that item of files, or that @ConfigFile, says expand: true';
  if (namesVariable(path))
    return '; variables in the path of a config file are not expanded, so the program must put the path together itself';
  if (hasOtherPattern(path) || (isGiven && path.includes('*')))
    return '; the only pattern is a * in the last part of a path that the program itself lists, so name each file or folder';
  return '';
}

const LOOKS_LIKE_PATH = /^(\.{0,2}\/[\w.-]+(\/|$)|[a-z]:\\)|\.[a-z]{2,4}$/i;

function providerFailure({ failure, values }: Finding<'unreadable-source'>, draft: Draft): string {
  if (failure.problem === 'late')
    return `it gave no answer in ${failure.timeout} ms; raise its timeout if it needs longer`;
  if (failure.problem === 'bad-result')
    return 'it must return an object, or an iterable of [key, value] pairs';
  // `JSON.parse` quotes its input, which may be a secret that we have not been given.
  if (failure.error instanceof SyntaxError && hasSecret(draft))
    return 'it threw a SyntaxError, as bad JSON does, whose message is hidden, as it may show a secret';
  // "fetch failed" says little without its cause.
  const { cause } = Object(failure.error) as { cause?: unknown };
  const detail = cause === undefined ? '' : ` (${messageOf(cause)})`;
  return userText(draft, values, messageOf(failure.error) + detail);
}

/** Says how to write a key that tries to reach inside a field. The keys inside a secret are not shown. */
function dotAdvice({ keys, isInList }: DottedKey, hidesKeys: boolean): string {
  const shown = hidesKeys ? keys.slice(0, 1) : keys;
  const place = shown
    .map((key) => quote(key))
    .reverse()
    .join(' inside ');
  const start = '; a dot reaches only into nested classes, so';
  if (shown.length < keys.length) return `${start} write the rest of the key inside ${place}`;
  return `${start} ${isInList ? 'give the whole list as' : 'write the key'} ${place}`;
}

/** Advice for a key that is written as a flag would be, or that a loader should have unwrapped. Otherwise `''`. */
function keyAdvice(finding: Finding<'unknown-key'>, draft: Draft): string {
  const { key, entry, parent, dotted } = finding;
  if (dotted !== undefined)
    return dotAdvice(dotted, isConcealed(draft, dotted.field) || mayBeSecret(draft, finding));
  const negated = draft.plan.flags.get(`--${key}`);
  if (negated?.negated && negated.field?.kind === 'switch' && !negated.field.hidden)
    return `; a key has no no- form, so write ${key.slice('no-'.length)}: false to turn it off`;
  return key === 'default' && isFromLoader(entry.origin) && parent.key === ''
    ? '; the loader gave a whole module, and should give its default export'
    : '';
}

/** `under db.tls`, or `in an entry of upstreams`. */
function levelName(home: KeyHome): string {
  const entryAt = home.lastIndexOf(undefined);
  const keys = home.slice(entryAt + 1).join('.');
  if (entryAt < 0) return keys === '' ? 'at the top level' : `under ${keys}`;
  const holder = levelName(home.slice(0, entryAt)).replace(/^(under|in) /, '');
  return `${keys === '' ? '' : `under ${keys} `}in an entry of ${holder}`;
}

/** Says where a key belongs that is known at other levels. Otherwise `''`. */
function levelAdvice({ homes, entry, parent }: Finding<'unknown-key'>): string {
  if (homes.length === 0) return '';
  const advice = `; it belongs ${listOf([...new Set(homes.map(levelName))], 'or')}`;
  const mayFollowTable =
    fileOf(entry.origin)?.format === 'toml' &&
    parent.key !== '' &&
    homes.some((home) => home.length === 0);
  return mayFollowTable
    ? `${advice}, and in TOML a key is part of the last [table] above it, so move it up`
    : advice;
}

/** Names the flag or the argument, and the variable, of a field, or of the first one in a section. */
function otherWaysToSet({ plan, outer, options }: Draft, field: FieldSpec): string {
  const [shown = field] = isSection(field)
    ? plan.inside(field).filter((each) => !isSection(each) && !each.hidden)
    : [];
  if (outer !== undefined || shown.hidden) return '';
  const isArgument = shown.kind === 'positional' || shown.kind === 'rest';
  const word = isArgument ? `the argument ${shown.label}` : mainFlag(shown);
  const ways = listOf(
    [...(options.isWordless ? [] : toList(word)), ...shown.env.slice(0, 1)],
    'or',
  );
  if (ways === '') return '';
  return shown === field ? `; use ${ways}` : `; set its fields as by ${ways}`;
}

export const SOURCE_WORDS: Wording<'sources'> = {
  'unreadable-source': (finding, draft) => ({
    code: 'unreadable-source',
    message: `cannot read the provider ${finding.provider}: ${providerFailure(finding, draft)}`,
    entry: finding.entry,
  }),

  'silent-provider': ({ entry, provider, result }) => ({
    code: 'unreadable-source',
    message: `the provider ${provider} gave ${result}, and so sets nothing; its load may lack a return, and with nothing to give it should return {}`,
    entry,
  }),

  'emptied-provider': ({ entry, provider }) => ({
    code: 'unreadable-source',
    message: `the provider ${provider} had values, and now gives none; restore them, or restart to do without them`,
    entry,
  }),

  'vanished-file': ({ entry, path, isGone, gaveSecret, hiddenBy }) => ({
    code: 'unreadable-file',
    message:
      hiddenBy === undefined
        ? `${path} had values, and is now ${isGone ? 'gone' : 'empty'}; ${gaveSecret ? 'a secret depends on it, so ' : ''}restore it, or restart to do without it`
        : `${path} had values, and ${hiddenBy}, which is empty, is now read in its place; fill that file, or remove it`,
    entry,
  }),

  'unreadable-file': ({ entry, path, fault, wasSearched, isGiven }, draft) => ({
    code: fault.code,
    message:
      cannotRead(draft, path, entry, fault) +
      (wasSearched ? ', in this folder or above it' : '') +
      (isMissingFile(fault) ? unexpandedHint(path, isGiven) : ''),
    entry,
  }),

  'unreadable-file-variable'({ entry, field, fault }, draft) {
    // The variable may hold the secret itself, by mistake.
    const path = String(entry.raw);
    const name = LOOKS_LIKE_PATH.test(path) ? path : 'the file';
    const message = cannotRead(draft, name, entry, fault) + likelyCause(draft, field, entry);
    return { code: fault.code, message, entry, field };
  },

  'variable-and-file': ({ field, direct, entry }, draft) => ({
    code: 'conflict',
    message: `${placeOf(draft, field, direct)} and ${placeOf(draft, field, entry)} are both set; keep one`,
    field,
    entry,
  }),

  'unknown-key'(finding, draft) {
    const { entry, parent, suggestions } = finding;
    if (finding.key === '') {
      const advice = isProvider(entry.origin)
        ? "; leave it out, as it is probably the store's entry for the prefix itself"
        : '';
      const message = `unknown key "" in ${placeOf(draft, undefined, { ...entry, key: parent.key })}: a key cannot be empty${advice}`;
      return { code: 'unknown-key', message, entry };
    }
    const isShown =
      suggestions.length > 0 || finding.homes.length > 0 || !mayBeSecret(draft, finding);
    const place = isShown
      ? placeOf(draft, undefined, entry)
      : `in ${placeOf(draft, undefined, { ...entry, key: parent.key })}; its name is not shown, as it may be a secret`;
    const advice = keyAdvice(finding, draft);
    const message = `unknown key ${place}${advice || levelAdvice(finding)}`;
    return { code: 'unknown-key', message, entry, suggestions: advice === '' ? suggestions : [] };
  },

  'dotted-extra-key'({ entry, parent, extra, dotted }, draft) {
    const { field } = dotted;
    const hidesKeys = isConcealed(draft, field) || isConcealed(draft, extra);
    const place = hidesKeys
      ? `a key in ${placeOf(draft, undefined, { ...entry, key: parent.key })}`
      : placeOf(draft, undefined, entry);
    const message = `${place} is kept as an extra key, and does not set ${field.path}${dotAdvice(dotted, hidesKeys)}`;
    return { code: 'suspicious-value', message, field, entry };
  },

  'key-not-for-files'({ field, entry }, draft) {
    const message = `unknown key ${placeOf(draft, undefined, entry)}: no file can set it${otherWaysToSet(draft, field)}`;
    return { code: 'unknown-key', message, field, entry };
  },

  // Text that was given in place of a section may be a secret meant for one of its fields.
  'not-a-section': ({ field, entry }, draft) =>
    invalidValue(draft, { ...field, holdsSecret: hasSecret(draft) }, entry, {
      reason: 'expected an object of keys and values',
    }),

  'second-command': ({ entry, chosen, field }, draft) => ({
    code: 'conflict',
    message: `${placeOf(draft, undefined, entry)} chooses a second command beside "${chosen}"; keep one`,
    field,
    entry,
  }),

  'command-in-file': ({ field, entry }, draft) =>
    invalidValue(draft, field, entry, {
      reason: "the command line chooses the command; put a command's values under its name",
    }),

  'unknown-command-name': ({ field, entry, commands, suggestions }, draft) =>
    invalidValue(draft, field, entry, {
      code: 'unknown-command',
      reason: `expected ${commandList(commands)}`,
      suggestions,
    }),

  'not-an-object': ({ entry }, draft) => ({
    code: 'invalid-value',
    message: `invalid values${hasSecret(draft) ? '' : ` ${describeRaw(entry.raw)}`}: expected an object, or an iterable of [key, value] pairs`,
    entry,
  }),

  'not-a-pair': ({ entry, index }) => ({
    code: 'invalid-value',
    message: `invalid item ${index} of the values: expected a [key, value] pair with a string key`,
    entry,
  }),

  'too-many-values': ({ entry, noun }) => ({
    code: 'limit',
    message: `there are more than ${counted(MAX_WORDS, noun)}`,
    entry,
  }),

  'surplus-argument'({ entry, index, taken }, _draft, plan) {
    const first = plan.positionals.length === 0 ? 'only' : `${counted(taken, 'argument')}, then`;
    const message = `unexpected argument ${index + 1}; expected ${first} an object of named values`;
    return { code: 'unexpected-argument', message, entry };
  },
};
