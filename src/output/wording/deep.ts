import { isVariable, isCommandLine, isMounted } from '../../base/entries/origin.js';
import { MAX_DEPTH, MAX_FILE_BYTES } from '../../base/errors/limits.js';
import { listOf } from '../../base/text/english.js';
import { keyForm } from '../../base/text/names.js';
import { excerpt, quote, shellWord } from '../../base/text/quote.js';
import type { Draft } from '../../draft/draft.js';
import type { Finding } from '../../draft/findings.js';
import type { ExpansionFault } from '../../files/formats/placeholders.js';
import { findByName } from '../../spec/plan/names.js';
import { storeTableOf } from '../../spec/plan/spellings.js';
import { declaredVariablesOf } from '../../spec/plan/variables.js';
import { hasSecret, isConcealed, placeOf } from './places.js';
import { userText } from './masking.js';
import type { Wording } from './words.js';

const AS_TEXT = 'for the text ${, write $${';

/**
 * Whether a name looks like that of a variable. Only such a name is shown from a placeholder in a
 * secret, because any other may be a piece of the secret.
 */
const isPlainName = (name: string): boolean => /^[A-Z][A-Z\d_]{2,}$/.test(name);

/** Why a text cannot be expanded. `why` is what may be shown of the words after `?`. */
export function expansionReason(fault: ExpansionFault, isHidden: boolean, why: string): string {
  const names = fault.names.map((name) => (isHidden && !isPlainName(name) ? 'a name in it' : name));
  const [name] = names;
  switch (fault.problem) {
    case 'malformed':
      return `expected \${NAME}, \${NAME:-default}, \${NAME:?reason} or \${NAME:+text}; ${AS_TEXT}`;
    case 'unset':
      return `${name} is not set; set it, or give a default after :- in the braces, or ${AS_TEXT}`;
    case 'demanded':
      return `${name} is not set, or is empty${why === '' ? '' : `: ${why}`}`;
    case 'demanded-set':
      return `${name} is not set${why === '' ? '' : `: ${why}`}`;
    case 'cycle':
      return `its variables go in a circle (${names.join(', ')}); give one of them a value of its own`;
    case 'too-large':
      return `it expands to more than a file may hold, which is ${MAX_FILE_BYTES / 1024 / 1024} MiB`;
    case 'too-deep':
      return `its placeholders are nested more than ${MAX_DEPTH} levels deep`;
  }
}

/** Whether a placeholder that failed names a field, from the top or from its own section. Names in capitals are variables. */
function namesKey({ plan, root }: Draft, { problem, names: [name] }: ExpansionFault): boolean {
  if (name === undefined || !/[a-z]/.test(name) || (problem !== 'unset' && problem !== 'malformed'))
    return false;
  const isSibling = plan.fields.some(({ keys }) =>
    keys.some((key) => keyForm(key) === keyForm(name)),
  );
  const { targets, inside = '' } = findByName(storeTableOf(root.plan), name);
  // What follows a deep field's name could be anything, and so could be part of a secret.
  return isSibling || (targets.length > 0 && (inside === '' || !hasSecret(root)));
}

function keyReason({ names: [name] }: ExpansionFault): string {
  return `${name} is a key, and only variables are looked up; write its value here, or ${AS_TEXT}`;
}

/** Says how to set a key that has a dot in it, if a flag may have tried to. Otherwise `''`. */
function dottedKeyAdvice({ field, entry, dottedKey }: Finding<'no-such-part'>): string {
  if (dottedKey === undefined) return '';
  const isOwnKey =
    field.type.kind === 'map' && `${entry.origin.inside}.`.startsWith(`${dottedKey}.`);
  const value = dottedKey === entry.origin.inside ? '…' : '{…}';
  const fix = isOwnKey
    ? `write ${field.label} ${shellWord(`${excerpt(dottedKey)}=${value}`)}`
    : 'give the value that holds it in JSON, or use a config file';
  return `; a dot in a flag ends a key, so for the key ${quote(dottedKey)} ${fix}`;
}

export const DEEP_WORDS: Wording<'deep'> = {
  unexpandable(finding, draft) {
    const { field, entry, fault } = finding;
    const isHidden = isConcealed(draft, field);
    const mayShowWhy = !isHidden || fault.names.every(isPlainName);
    const why = mayShowWhy ? userText(draft, [], fault.why) : '';
    const message = `cannot expand ${placeOf(draft, field, entry)}: ${namesKey(draft, fault) ? keyReason(fault) : expansionReason(fault, isHidden, why)}`;
    return { code: fault.code, message };
  },

  'ambiguous-variable'({ field, entry, keys }, draft) {
    const areAlike = new Set(keys.map(keyForm)).size === 1;
    const advice = areAlike
      ? 'a name cannot tell them apart, so set the key in a file or as JSON'
      : 'put __ where the key ends';
    const message = `${placeOf(draft, field, entry)} is ambiguous: its key may be ${listOf(keys.map(quote), 'or')}; ${advice}`;
    return { code: 'invalid-value', message };
  },

  'variable-of-several'({ entry, fields }, draft) {
    const variables = listOf(
      fields.map((field) => declaredVariablesOf(field)[0] ?? field.path),
      'or',
    );
    const message = `${placeOf(draft, undefined, entry)} is ambiguous: it may be ${variables}; write one of those`;
    return { code: 'invalid-value', message };
  },

  'index-gap': ({ field, entry, next }, draft) => ({
    code: 'invalid-value',
    message: `${placeOf(draft, field, entry)} leaves a gap in the list: the next free index is ${next}`,
  }),

  'long-variable': ({ field, entry }, draft) => ({
    code: 'limit',
    message: `${placeOf(draft, field, entry)} has too many words to name a part of ${field.path}; set that part as JSON`,
  }),

  'no-such-part'(finding, draft) {
    const { field, entry, suggestions } = finding;
    const reason = suggestions.length > 0 ? '' : `; ${field.path} has no such part`;
    if (isCommandLine(entry.origin)) {
      const message = `unknown option ${placeOf(draft, field, entry)}${reason}${dottedKeyAdvice(finding)}`;
      const place = { ...entry, word: entry.flagWord, offset: 0 };
      return { code: 'unknown-option', message, field: undefined, entry: place, suggestions };
    }
    const isOfVariable = isVariable(entry.origin);
    const what = isMounted(entry.origin) ? 'file' : 'key';
    return {
      code: isOfVariable ? 'unknown-variable' : 'unknown-key',
      message: `unknown ${isOfVariable ? 'variable' : what} ${placeOf(draft, undefined, entry)}${reason}`,
      field: undefined,
      suggestions,
    };
  },

  'misnamed-file': ({ entry, suggestions }, draft) => ({
    code: 'unknown-key',
    message: `unknown file ${placeOf(draft, undefined, entry)}`,
    suggestions,
  }),
};
