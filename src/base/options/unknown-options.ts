import { didYouMean, listOf } from '../text/english.js';
import { suggest } from '../text/suggest.js';

/**
 * Option names from other libraries. A row applies only if the callee has the option `ours`. Its
 * advice is `advice`, or else to write `ours`.
 */
const COUNTERPARTS: readonly (readonly [theirs: RegExp, ours: string, advice?: string])[] = [
  [/^(description|describe|desc|doc|summary|about)$/, 'help'],
  [/^(default|defaultValue|initial)$/, 'env', 'give the field an initial value'],
  [/^(demandOption|demand|mandatory)$/, 'required'],
  [/^(providers|signal)$/, 'onWarning', 'use bindAsync, bindEnvAsync or bindOrExitAsync'],
  [/^argv$/, 'onWarning', 'use bind(Class, argv) or bindOrExit(Class, { argv })'],
  [/^(sub)?commands$/i, 'envPrefix', 'put @Subcommand([A, B]) on a field'],
  [/^config(Files?)?$/, 'envPrefix', 'write files, or put @ConfigFile() on a field'],
  [/^config(File)?$/, 'arity', 'write @ConfigFile() in place of @Option'],
  [
    /^(separator|delimiter|split)$/,
    'arity',
    'a variable is split at commas already; to split a flag too, write type: t.list(String, { separator })',
  ],
  [/^global$/, 'inherit', 'leave it out, as subcommands inherit every flag'],
  [/^sensitive$/, 'secret'],
  [/^(enum|options|values)$/, 'choices'],
  [/^(name|flag|flags|arg)$/, 'long'],
  [/^char$/, 'short'],
  [/^nargs$/, 'arity'],
  [/^(metavar|valueName|argName)$/, 'placeholder'],
  [/^(array|multiple|variadic)$/, 'type', 'write type: [String]'],
  [/^(coerce|parse|parser|argParser|transform|format)$/, 'type', 'write type: t.custom(parse)'],
  [/^(min|max)$/, 'type', 'put it in the type, as in t.int({ min: 1 })'],
];

function adviceFor(name: string, known: readonly string[]): string {
  const suggestions = suggest(name, known);
  const [, ours, advice] =
    COUNTERPARTS.find(([theirs, needed]) => theirs.test(name) && known.includes(needed)) ?? [];
  if (ours !== undefined) return `; ${advice ?? `write ${ours}`}`;
  return didYouMean(suggestions);
}

/** Says that `callee` has none of these options, and what to write in their place. */
export function describeUnknownOptions(
  callee: string,
  names: readonly string[],
  known: readonly string[],
): string {
  const complaints = names.map((name) => `no option "${name}"${adviceFor(name, known)}`);
  const isAdvised = names.every((name) => adviceFor(name, known) !== '');
  const list = isAdvised ? '' : `; it takes ${listOf(known, 'and') || 'none'}`;
  return `${callee} has ${complaints.join(', and ')}${list}`;
}

/** Says that the options of `callee` are no object. They may be the words of a command line. */
export function describeNonObject(callee: string, known: readonly string[]): string {
  if (callee.startsWith('bindEnv'))
    return `${callee} takes no command line, only options, as in ${callee}(Class, { env })`;
  const signature = known.includes('argv') ? `, as in ${callee}(Class, { argv })` : '';
  return `${callee} takes its options as an object${signature}`;
}
