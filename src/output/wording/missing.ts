// Names a missing field, and says what may have kept it from its value.

import { chainOf } from '../../base/entries/chain.js';
import { isCommandLine } from '../../base/entries/origin.js';
import { variableIn } from '../../base/runtime/environment.js';
import type { Draft } from '../../draft/draft.js';
import { mainFlag, isSetByFiles, keyOf } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';
import { hasKind } from '../../types/type.js';
import { nameOf, hasFlags } from './places.js';

/** `option --token` or `argument <file>`; nothing for a field that the command line cannot set. */
function describeWord(draft: Draft, field: FieldSpec): string | undefined {
  const { flags, rest } = draft.plan;
  const { kind, label } = field;
  if (mainFlag(field) !== undefined) {
    const flag = flags.get(label);
    const isShadowed = flag?.field !== field || flag.isOfParent;
    return `option ${label}${isShadowed ? ' before the command' : ''}`;
  }
  if (kind === 'positional' && rest !== undefined && draft.entryOf(rest) !== undefined)
    return `argument ${label} before the -- that starts ${rest.label}`;
  return kind === 'positional' || kind === 'rest' ? `argument ${label}` : undefined;
}

/** The fix for a missing field that only a command line can give, in a call that reads none. */
function wordlessAdvice({ options, outer }: Draft, field: FieldSpec): string {
  if (!options.isWordless || outer !== undefined || field.kind === 'nested') return '';
  const isCommand = field.kind === 'subcommand';
  if (!isCommand && (field.env.length > 0 || isSetByFiles(field))) return '';
  const fix = isCommand ? 'give @Subcommand a default' : 'give the field an env';
  return `; bindEnv reads no command line, so ${fix}, or use bindOrExit`;
}

/** Says that the variable of a missing field is there, as an empty one counts as unset. */
function emptyVariableAdvice({ session, outer }: Draft, { env }: FieldSpec): string {
  const isEmpty = (name: string): boolean =>
    variableIn(session.variables.env, name) === '' ||
    session.variables.assignments.some((each) => each.name === name && each.value === '');
  const name = outer === undefined ? env.find(isEmpty) : undefined;
  return name === undefined ? '' : `; ${name} is set, but empty`;
}

/** Points to an option that may have taken the word of a missing positional as one more value. */
function greedyAdvice(draft: Draft, missing: FieldSpec): string {
  if (missing.kind !== 'positional') return '';
  for (const field of draft.plan.fields) {
    if (field.kind !== 'option' || field.arity === 'rest') continue;
    const entries = chainOf(draft.entryOf(field)).filter(({ origin }) => isCommandLine(origin));
    const [last] = entries;
    const taken = entries.filter(({ flagWord }) => flagWord === last?.flagWord).length;
    if (taken > Math.max(field.arity.min, 1))
      return `; ${mainFlag(field)} has taken the words after it, so ${draft.plan.rest ? 'put it last' : 'end its values with --'}`;
  }
  return '';
}

/** `option --token (or set APP_TOKEN)`. */
export function describeMissing(draft: Draft, field: FieldSpec): string {
  const name = nameOf(draft, field);
  const [variable] = field.env;
  const hasAlternative = variable !== undefined && variable !== name && draft.outer === undefined;
  const alternative = hasAlternative ? ` (or set ${variable})` : '';
  if (draft.base !== undefined) return `key ${name}${alternative}`;
  if (field.kind === 'nested')
    return `${hasFlags(draft) ? 'options' : 'settings'} for ${field.path}`;
  const word = draft.options.isWordless ? undefined : describeWord(draft, field);
  if (word !== undefined) return word + alternative;
  if (variable === undefined)
    return `${draft.options.isWordless && !isSetByFiles(field) ? 'field' : 'key'} ${name}`;
  const showsKey = !hasFlags(draft) && isSetByFiles(field);
  return `variable ${name}${showsKey ? ` (or the key ${keyOf(draft.plan.command, field)})` : ''}`;
}

/** Points to `--config` for a field of records, which few people would type as a flag. */
function configFileAdvice(draft: Draft, field: FieldSpec): string {
  const isForFiles = hasKind(field.type, 'object') && isSetByFiles(field);
  if (!isForFiles || draft.outer !== undefined || draft.options.isWordless) return '';
  const flag = draft.plan.configFiles
    .filter((each) => !each.hidden)
    .map(mainFlag)
    .find(Boolean);
  if (flag === undefined) return '';
  return `; or give ${flag} a file that has the key ${keyOf(draft.plan.command, field)}`;
}

/** What to add to the message for a missing field, or `''`. */
export function missingAdvice(draft: Draft, field: FieldSpec): string {
  return (
    wordlessAdvice(draft, field) ||
    greedyAdvice(draft, field) ||
    emptyVariableAdvice(draft, field) ||
    configFileAdvice(draft, field)
  );
}
