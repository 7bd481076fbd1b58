// The longer tests of the table of suspicions. They load when a trigger has matched.

import { chainOf } from '../../../base/entries/chain.js';
import {
  expandedIn,
  givesOnlyText,
  variableOf,
  isCommandLine,
  isLiteral,
} from '../../../base/entries/origin.js';
import { incidentalVariableIn } from '../../../base/runtime/environment.js';
import { kebabCase } from '../../../base/text/names.js';
import { maskPasswords } from '../../../base/text/quote.js';
import { isList } from '../../../base/values/shape.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { isWholeText, splittingOf } from '../../../types/collection.js';
import { splitItems } from '../../../types/split.js';
import { leafType } from '../../../types/type.js';
import { isBundle } from '../../read/argv/lookup.js';
import type { Suspect } from './suspicion.js';

/** A quote that no shell acts on, or that cmd.exe or a list of arguments leaves, and those that close it. */
const CLOSERS: Readonly<Record<string, string>> = {
  '“': '”“"',
  '”': '”',
  '„': '“”',
  '‘': "’'",
  '«': '»',
  '"': '"',
  "'": "'",
};

/** How many words a quoted phrase is looked for in, which keeps a long line linear. */
const LONGEST_PHRASE = 50;

/** Whether a word opens a quote that only a later word closes. */
export function opensPhrase({ draft, entry, text }: Suspect): boolean {
  const closers = Array.from(CLOSERS[text.charAt(0)] ?? '');
  if (text.length < 2 || /\s/.test(text)) return false;
  if (closers.some((closer) => text.includes(closer, 1) && !/\p{L}['’]\p{L}/u.test(text)))
    return false;
  const later = draft.words.slice(entry.word + 1, entry.word + LONGEST_PHRASE);
  return later.some((word) =>
    closers.some((closer) => word.replace(/[,.;:!?]$/, '').endsWith(closer)),
  );
}

/** Whether the value of an option stands in one word with its short flag. */
export function followsShortFlag({ draft, field, entry }: Suspect): boolean {
  const before = draft.words[entry.word]?.slice(0, entry.offset) ?? '';
  return field.kind === 'option' && /^-[^-=]+$/.test(before);
}

const SERVICE_ADDRESS = /^(?:tcp|udp|sctp):\/\/(?:[\d.]+|\[[\da-f:]+\]):\d+$/i;

/** Whether a variable is the `NAME_PORT=tcp://…` that Kubernetes sets for a Service. */
export function isServiceAddress({ draft, entry, text, isRefused }: Suspect): boolean {
  const variable = variableOf(entry.origin) ?? '';
  if (!variable.endsWith('_PORT') || !SERVICE_ADDRESS.test(text)) return false;
  // Somebody may mean such an address, unless Kubernetes has set the rest of the link too.
  const sibling = variable.replace(/PORT$/, 'SERVICE_HOST');
  return isRefused || incidentalVariableIn(draft.options.env, sibling) !== undefined;
}

const MODE_WORDS = /(^|-)((file|dir|ch)?mode?|[udf]?mask|perm|permission)s?($|-)/;

/** Below `010`, octal and decimal agree. In a map, the number has its key before it. */
const OCTAL_ITEM = /^(?:([^=]*)=)?\s*0(?=[0-7]{2,4}\s*$)0*[1-7][0-7]/;

/** Whether the text has a number such as `0644` for something that is named like a file's mode. */
export function isOctalMode({ field, entry, text }: Suspect): boolean {
  const place = [field.path, entry.key, entry.origin.inside?.toLowerCase() ?? ''];
  // The pairs of JSON are read as those of a map.
  const items = /^\s*[[{]/.test(text) ? text.replace(/[[\]{}"]/g, '').replaceAll(':', '=') : text;
  return items.split(',').some((item) => {
    const [octal, key = ''] = OCTAL_ITEM.exec(item) ?? [];
    const names = [...place, key.trim()].flatMap((name) => name.split('.'));
    return octal !== undefined && MODE_WORDS.test(names.map(kebabCase).join('-'));
  });
}

/** The switch that the word before a positional turns on, if the positional could hold any text. */
export function switchBefore({ draft, field, entry }: Suspect): FieldSpec | undefined {
  const { choices, kind } = leafType(field.type);
  if (choices !== undefined || kind === 'boolean') return undefined;
  const word = draft.words[entry.word - 1] ?? '';
  // In a bundle, only the last letter counts.
  const isBundled = /^-[^-]/.test(word) && isBundle(draft.plan, word) && !word.includes('=');
  const letters = isBundled
    ? Array.from(word.slice(1), (letter) => draft.plan.shorts.get(letter))
    : [];
  if (letters.some((flag) => flag?.field?.kind === 'option')) return undefined;
  const flag = draft.plan.flags.get(word) ?? letters.at(-1);
  if (flag?.field?.kind !== 'switch' || flag.negated || flag.field.count) return undefined;
  // The word may also be an option's value, or stand after `--`.
  const wasRead = chainOf(draft.entryOf(flag.field)).some(
    (given) => isCommandLine(given.origin) && given.word === entry.word - 1,
  );
  return wasRead ? flag.field : undefined;
}

/** The first `$NAME` in a value that is the name of a variable that is set. A command line or a password may well have one. */
export function unbracedVariableIn({ draft, field, entry, text }: Suspect): string | undefined {
  const written = expandedIn(entry.origin)?.template ?? text;
  const isSecret = draft.isSecret(field) || draft.isInSecret;
  if (isSecret || isLiteral(entry.origin) || /\s/.test(written)) return undefined;
  const { env, assignments } = draft.session.variables;
  for (const [, name = ''] of maskPasswords(written).matchAll(/(?<![$\\])\$([A-Za-z_]\w*)/g)) {
    if (
      typeof incidentalVariableIn(env, name) === 'string' ||
      assignments.some((each) => each.name === name)
    )
      return name;
  }
  return undefined;
}

/** Whether a provider's text spells several items, and is read as one. */
export function isUnsplitStoreText({ field: { type }, entry, text }: Suspect): boolean {
  if (givesOnlyText(entry.origin)) return false;
  if (type.kind === 'map')
    return /^\s*\{\s*"/.test(text) || (type.separator === undefined && /,[^,=]+=/.test(text));
  return /^\s*\[.*\]\s*$/s.test(text) || (type.separator === undefined && text.includes(','));
}

/** Whether a text such as `[a,b]` is split at its separator. Items with brackets of their own, as `[::1]` has, are fine. */
export function isSplitInsideBrackets({ field: { type }, entry, text }: Suspect): boolean {
  // A variable that starts with a bracket is JSON.
  if (isWholeText(entry) && type.kind !== 'map') return false;
  const [first = '', ...others] = text.trim().split(type.separator ?? ',');
  return !first.includes(']') && /^[^[]*\]$/.test(others.at(-1) ?? '');
}

/** Whether a text is split into an empty item that has no quotes. */
export function hasEmptyItem({ field: { type }, entry, text }: Suspect): boolean {
  if (text.includes('"') || /^\s*[[{]/.test(text)) return false;
  const splitting = splittingOf(entry, type.separator);
  const items = splitting && splitItems(text, splitting);
  return isList(items) && items.includes('');
}

/** Whether one item of a list of paths is several, joined as `PATH` joins them. */
export function isPathList({ field: { type }, text }: Suspect): boolean {
  const isWindowsList =
    /;\s*(?:[a-z]:[\\/]|\\\\|\.{0,2}[\\/])/i.test(text) && type.separator !== ';';
  // `./data:/data` is left out, as it is more likely a volume of a container.
  const isPosixList = /^\/[^:]*:\/(?!\/)|^(?:\.{0,2}|~)\/[^:]*:(?:\.{1,2}|~)\//.test(text);
  return isWindowsList || (isPosixList && type.separator !== ':');
}

/** Whether a placeholder that gave no text was not written to allow that, as `${A:-}` and `${A:+x}` are. */
export function isEmptyByAccident(template: string): boolean {
  return template.startsWith('${') && !/-\}+$|\$\{\w+:?\+/.test(template);
}
