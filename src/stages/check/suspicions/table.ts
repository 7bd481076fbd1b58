// Every way in which a text that was accepted is probably not what its author meant. The first row that
// fits gives the warning.

import {
  expandedIn,
  isFileContent,
  isCommandLine,
  isLiteral,
} from '../../../base/entries/origin.js';
import { isParsed } from '../../../base/entries/parsed.js';
import { hasMisreadPassword } from '../../../base/text/passwords.js';
import { expansionOf } from '../../../draft/settings.js';
import { parseBoolean } from '../../../types/boolean.js';
import { splittingOf } from '../../../types/collection.js';
import { hasKind, leafType, someType } from '../../../types/type.js';
import {
  followsShortFlag,
  hasEmptyItem,
  isEmptyByAccident,
  isOctalMode,
  isPathList,
  isServiceAddress,
  isSplitInsideBrackets,
  isUnsplitStoreText,
  opensPhrase,
  switchBefore,
  unbracedVariableIn,
} from './long-checks.js';
import type { Suspect, Suspicion } from './suspicion.js';

const QUOTED = /^(?:"[^"]*"|'[^']*'|"[[{].*[\]}]")\r?$/s;
const CURLY = /^(?:[“”„][^“”„]*[“”]|‘[^‘]*’)$/;
const UNCLOSED = /^(?:"[^"]*|'[^']*|`[^`]*)$/;
const ONE_LINE_AND_ITS_END = /^[^\r\n]+(?:\r\n?|\n)$/;
const SECOND_ASSIGNMENT = /\n(?:export )?[A-Z][A-Z\d]*_[A-Z\d_]+=(?![=\n]|$)/;

/** Templates have `${1}` and `${level}`; only the environment's names are in upper case. */
const PLACEHOLDER = /(?<!\$)\$\{[A-Z_][A-Z\d_]*(?:\}|[-:?+][^}\n]{0,500}\})/;

/** Whether the text is all of a word or of a variable, as a shell, a launcher or an editor left it. */
function isAsTyped({ entry }: Suspect): boolean {
  return entry.key === '' && typeof entry.raw === 'string' && !isFileContent(entry.origin);
}

/** The quote that stood around a value in a `.env` file. What stands inside it was put there on purpose. */
function dotenvQuoteOf({ entry: { origin } }: Suspect): string | undefined {
  return origin.kind === 'dotenv' ? origin.quote : undefined;
}

/** Whether the text is split into the items of a list or a map. */
function isSplitText({ field: { type }, entry }: Suspect): boolean {
  return type.item !== undefined && splittingOf(entry, type.separator) !== undefined;
}

export const SUSPICIONS: readonly Suspicion[] = [
  {
    origins: ['file', 'dotenv'],
    trigger: /^$|^\s*\[|,/,
    test: ({ field: { type }, entry, isWhole }) =>
      isWhole &&
      expandedIn(entry.origin) !== undefined &&
      isParsed(entry.raw) &&
      type.item !== undefined &&
      type.separator === undefined,
    advice:
      'a placeholder gives one item; for several, give the type a separator, or set the field by its own variable',
  },
  {
    origins: ['argv'],
    trigger: /^["'“”„‘«]/,
    test: (suspect) => isAsTyped(suspect) && opensPhrase(suspect),
    advice:
      'its quotes did not keep the words together, as curly ones never do; type straight double quotes in a shell, and none in a list of arguments',
  },
  {
    origins: ['argv'],
    trigger: /^\s+\S/,
    test: (suspect) => isAsTyped(suspect) && followsShortFlag(suspect),
    trace: /^\s/,
    advice:
      'the flag and its value are one word, so the value starts with a space; pass them as two words',
  },
  {
    origins: ['env'],
    trigger: /^["']/,
    test: (suspect) => isAsTyped(suspect) && QUOTED.test(suspect.text),
    trace: /["']\r?$/,
    advice: 'the quotes around it are part of it, as docker --env-file leaves them; remove them',
    explainsErrors: true,
  },
  {
    origins: ['dotenv'],
    trigger: /\n/,
    test: (suspect) =>
      isAsTyped(suspect) &&
      dotenvQuoteOf(suspect) !== undefined &&
      SECOND_ASSIGNMENT.test(suspect.text),
    advice: 'its quotes run over the line of another variable; close the quote on its own line',
    explainsErrors: true,
    hidesText: true,
  },
  {
    origins: ['dotenv'],
    trigger: /^["'`]/,
    test: (suspect) =>
      isAsTyped(suspect) && dotenvQuoteOf(suspect) === undefined && UNCLOSED.test(suspect.text),
    advice: 'its quote is never closed, and so is part of it; close the quote, or remove it',
    explainsErrors: true,
  },
  {
    origins: ['argv', 'env', 'dotenv'],
    trigger: /^[“”„‘]/,
    test(suspect) {
      const { entry, text } = suspect;
      // A word with a space in it was quoted for the shell, so these quotes are part of a text.
      const wasQuoted = isCommandLine(entry.origin)
        ? /\s/.test(text)
        : dotenvQuoteOf(suspect) !== undefined;
      return isAsTyped(suspect) && !wasQuoted && CURLY.test(text);
    },
    advice: 'its curly quotes are part of it; type straight ones, or none',
    explainsErrors: true,
  },
  {
    origins: ['argv', 'env'],
    trigger: /[\r\n]$/,
    test(suspect) {
      const { entry, text } = suspect;
      // A word that ends in a plain newline was typed so on purpose.
      const isSlip = entry.origin.kind === 'env' || text.endsWith('\r');
      return isAsTyped(suspect) && isSlip && ONE_LINE_AND_ITS_END.test(text);
    },
    trace: /[\r\n]$/,
    advice: 'it ends in a newline, as echo or a file from Windows leaves one; remove it',
    explainsErrors: true,
  },
  {
    origins: ['env'],
    trigger: /^(?:tcp|udp|sctp):/,
    test: (suspect) => isAsTyped(suspect) && isServiceAddress(suspect),
    advice:
      'Kubernetes sets this variable as a service link, for a Service of that name; set enableServiceLinks: false in the pod, or set the variable yourself',
    explainsErrors: true,
  },
  {
    origins: ['file', 'dotenv'],
    trigger: /\$\{/,
    test: ({ draft, field, entry, text }) =>
      !isLiteral(entry.origin) && expansionOf(draft, field) === undefined && PLACEHOLDER.test(text),
    advice:
      'a ${…} in a file is plain text unless the program sets expand: true; with expand: false it is meant as text',
    explainsErrors: true,
  },
  {
    trigger: /(?:^|[,="])\s*0[0-7]{2}/,
    test: (suspect) =>
      someType(suspect.field.type, ({ traits }) => traits.isNumeral) && isOctalMode(suspect),
    advice: ({ text }, isShown) =>
      isShown && /^0\d+$/.test(text)
        ? `it is read as the decimal ${Number(text)}; for octal, write 0o${text.slice(1)}`
        : 'a leading 0 does not make a number octal; write 0o in its place',
  },
  {
    origins: ['argv'],
    trigger: /"/,
    test: (suspect) =>
      isAsTyped(suspect) &&
      leafType(suspect.field.type).traits.takesPath === true &&
      /^[^"\\]*\\[^"]*"( |$)/.test(suspect.text),
    advice:
      'it has a stray quote, as on Windows \\" does not close one; remove the last backslash of the path',
  },
  {
    origins: ['argv'],
    trigger: /^[TFYNOtfyno][A-Za-z]{1,4}$/,
    test: (suspect) =>
      suspect.field.kind === 'positional' &&
      parseBoolean(suspect.text) !== undefined &&
      switchBefore(suspect) !== undefined,
    advice(suspect, isShown) {
      const flag = switchBefore(suspect)?.label;
      return `${flag} is a switch, so it is on and this word is an argument; for its value write ${flag}=${isShown ? suspect.text : 'false'}, or else put the word before ${flag}`;
    },
  },
  {
    trigger: /:\d*[/?#].*@/,
    test: ({ field, text }) => hasKind(field.type, 'url') && hasMisreadPassword(text),
    advice:
      'its password seems to hold a / ? or #, so the user name is taken for the host; write those as %2F, %3F and %23',
  },
  {
    origins: ['file'],
    trigger: /^$/,
    test: ({ draft, field, entry }) =>
      (field.secret || draft.isInSecret) &&
      !field.allowEmpty &&
      isEmptyByAccident(expandedIn(entry.origin)?.template ?? ''),
    advice:
      'it is a secret, and its variable is set but empty; fill the variable, or write :- after its name if it may be empty',
  },
  {
    origins: ['env', 'dotenv', 'mounted', 'provider'],
    trigger: /\s$/,
    test: ({ field, entry, text }) =>
      field.secret && isFileContent(entry.origin) && /^(?:[^\r\n]*\S)?\s+$/.test(text),
    trace: /\s$/,
    advice:
      'it ends in a space or an empty line, which is part of the secret, as only one final newline is taken off; remove it',
  },
  {
    origins: ['env', 'dotenv'],
    trigger: /^\.{0,2}\//,
    test: ({ field, entry: { origin } }) =>
      field.secret &&
      field.type.kind === 'map' &&
      /[^_]_FILE$/.test(origin.inside ?? '') &&
      !isFileContent(origin),
    advice:
      "it sets the key file of a secret map, and reads no file; to read one, declare that map merge: 'deep', and for the key, write __FILE",
  },
  {
    origins: ['file', 'dotenv'],
    trigger: /\$[A-Za-z_]/,
    test: (suspect) =>
      expansionOf(suspect.draft, suspect.field) === true &&
      unbracedVariableIn(suspect) !== undefined,
    advice: (suspect) =>
      `only a name in braces is filled in; write \${${unbracedVariableIn(suspect)}}`,
    explainsErrors: true,
  },
  {
    origins: ['provider'],
    trigger: /^\s*[[{]|,/,
    test: (suspect) =>
      suspect.isWhole && suspect.field.type.item !== undefined && isUnsplitStoreText(suspect),
    advice:
      "a provider's text is one item; if its store holds lists and maps as text, give the provider text: true",
    explainsErrors: true,
  },
  {
    trigger: /^\s*\[/,
    test: (suspect) => isSplitText(suspect) && isSplitInsideBrackets(suspect),
    advice:
      'it is split at its separator, so the brackets are part of its first and last items; remove them',
    explainsErrors: true,
  },
  {
    trigger: /^\W|\W$|\W\W/,
    test: (suspect) => isSplitText(suspect) && hasEmptyItem(suspect),
    advice:
      'a separator at its start or end, or a doubled one, makes an empty item; remove it, or write "" for an empty item that is meant',
  },
  {
    trigger: /[;:]/,
    test: (suspect) => suspect.field.type.item?.traits.takesPath === true && isPathList(suspect),
    advice: (suspect) =>
      `it looks like several paths, but is read as one; ${isSplitText(suspect) ? `separate them with "${suspect.field.type.separator ?? ','}"` : 'give each as an item of its own'}`,
    explainsErrors: true,
  },
];

/** The first suspicion that fits a text. */
export function suspicionOf(suspect: Suspect): Suspicion | undefined {
  const { entry, text, isRefused } = suspect;
  for (const row of SUSPICIONS) {
    if (row.origins?.includes(entry.origin.kind) === false || (isRefused && !row.explainsErrors))
      continue;
    if (row.trigger.test(text) && row.test(suspect)) return row;
  }
  return undefined;
}
