import type { Entry } from '../../base/entries/entry.js';
import type { Cause } from '../../draft/findings.js';
import { causeOfText } from '../../stages/check/suspicions/texts.js';

/** The likely cause and the fix, in words that suit both a warning and an error. */
const ADVICE: Readonly<Record<Cause, string>> = {
  'kept-quotes':
    'the quotes around it are part of it, as docker --env-file leaves them; remove them',
  'curly-quotes': 'its curly quotes are part of it; type straight ones, or none',
  'unclosed-quote':
    'its quote is never closed, and so is part of it; close the quote, or remove it',
  'swallowed-line':
    'its quotes run over the line of another variable; close the quote on its own line',
  'final-newline': 'it ends in a newline, as echo or a file from Windows leaves one; remove it',
  'service-link':
    'Kubernetes sets this variable as a service link, for a Service of that name; set enableServiceLinks: false in the pod, or set the variable yourself',
  placeholder:
    'a ${…} in a file is plain text unless the program sets expand: true; with expand: false it is meant as text',
  'split-quotes':
    'its quotes did not keep the words together, as curly ones never do; type straight double quotes in a shell, and none in a list of arguments',
  'joined-value':
    'the flag and its value are one word, so the value starts with a space; pass them as two words',
  'flag-after-dashes':
    'it follows --, so it is not read as an option; remove the --, which pnpm and yarn pass on',
  'escaped-quote':
    'it has a stray quote, as on Windows \\" does not close one; remove the last backslash of the path',
  'expanded-list':
    'a placeholder gives one item; for several, give the type a separator, or set the field by its own variable',
  'trimmed-pattern': 'the spaces around a pattern are dropped; write [ ] for one that is meant',
  'cut-pattern':
    'it ends inside a {…}, as when a list is split at its commas; put the item in double quotes',
  'dash-path':
    "it names a file called -, not standard input or output; write ./- if that is meant, or declare the type t.union(t.enum(['-']), t.path())",
  octal: 'a leading 0 does not make a number octal; write 0o in its place',
  'json-scalar': `the string is read as JSON, and so is no string; to keep it one, write it as '"…"', or else drop its quotes`,
  'broken-json':
    'it looks like JSON but is not valid, so it stays a string; correct it, or write the data without quotes',
};

/** The cause and the fix. `text` is the value, where it may be shown. */
export function adviceOn(cause: Cause, text?: string): string {
  if (cause !== 'octal' || text === undefined || !/^0\d+$/.test(text)) return ADVICE[cause];
  return `it is read as the decimal ${Number(text)}; for octal, write 0o${text.slice(1)}`;
}

/** The tail of an error about a value, where its text shows the likely cause. */
export function likelyCause(entry: Entry, expansion?: boolean): string {
  const cause = causeOfText(entry, expansion);
  return cause === undefined ? '' : `; ${adviceOn(cause)}`;
}
