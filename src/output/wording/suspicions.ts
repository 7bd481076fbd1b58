import type { Entry } from '../../base/entries/entry.js';
import { fileOf, isCommandLine, variableOf } from '../../base/entries/origin.js';
import type { Parsed } from '../../base/entries/parsed.js';
import { listOf } from '../../base/text/english.js';
import { kebabCase, keyForm, variableCase } from '../../base/text/names.js';
import { excerpt, quote } from '../../base/text/quote.js';
import type { Draft } from '../../draft/draft.js';
import type { Finding } from '../../draft/findings.js';
import type { Plan } from '../../spec/plan/plan.js';
import type { RecordStep } from '../../spec/plan/record-variables.js';
import { holdsMany, isSection, separatorOf } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';
import { fieldOfWord } from '../../stages/read/argv/surplus.js';
import { hasDeclaredParts, hasKind } from '../../types/type.js';
import { switchValuesSetting } from './argv.js';
import { isConcealed, placeOf } from './places.js';
import { unexpandedHint } from './sources.js';
import { isHidden, describeRaw } from './values.js';
import type { Worded, Wording } from './words.js';

const INNER_NULL_ADVICE =
  'a deep merge removes no key, and unsets only a field that is nullable: true';

function nullAdvice(field: FieldSpec): string {
  if (isSection(field) && !field.optional)
    return 'to let null unset it, declare the section optional: true and nullable: true';
  if (!holdsMany(field)) return 'to let null unset it, declare the field nullable: true';
  return `to empty it, write ${field.type.kind === 'map' ? '{}' : '[]'}, or declare the field nullable: true`;
}

function unknownVariable(draft: Draft, entry: Entry, advice: string): Worded {
  const message = `unknown variable ${placeOf(draft, undefined, entry)}${advice}`;
  return { code: 'unknown-variable', message, entry };
}

function lossOfUnlisted(deep: FieldSpec | undefined, { command }: Plan): string {
  if (deep !== undefined)
    return `variables such as ${deep.env[0]}${separatorOf(deep)}… are not read`;
  return command.envSeparator === undefined
    ? 'unknown variables are not found'
    : 'a variable is read only as help spells it';
}

/** Whether an `envSeparator` would make a variable the one that is suggested for it. */
function lacksSeparator(
  { entry, suggestions }: Finding<'misspelt-variable'>,
  { command }: Plan,
): boolean {
  const name = variableOf(entry.origin) ?? '';
  const prefix = command.envPrefix ? `${command.envPrefix}_` : '';
  const hasSeparator = /[^_]__[^_]/.test(name.slice(prefix.length));
  return (
    command.envSeparator === undefined &&
    hasSeparator &&
    suggestions.some((known) => keyForm(known) === keyForm(name))
  );
}

function levelsOfStep(step: RecordStep): string[] {
  if (typeof step === 'string') return [step === 'index' ? '0' : '<key>'];
  return step.path.split('.').map(kebabCase).map(variableCase);
}

/** Says how a variable can set a field of a record. */
function recordAdvice({ holder, steps, member, isFileForm }: Finding<'record-variable'>): string {
  const { env, declaredAt, deep } = holder;
  if (steps.includes('whole')) return `give it in the value of ${env[0] ?? holder.label}`;
  const canNest = holder.type.kind === 'object' && steps.length === 0;
  if (env.length === 0) {
    const needed = deep ? 'an env' : "an env and merge: 'deep'";
    return `declare ${declaredAt} ${canNest ? 'with @Nested, or ' : ''}with ${needed}`;
  }
  const levels = [env[0], ...[...steps, member].flatMap(levelsOfStep)];
  const variable = levels.join(separatorOf(holder)) + (isFileForm && member.secret ? '_FILE' : '');
  if (deep) return `set ${variable}${canNest ? `, or declare ${declaredAt} with @Nested` : ''}`;
  return `declare ${declaredAt} ${canNest ? 'with @Nested, or ' : ''}merge: 'deep' and set ${variable}`;
}

function suspiciousValue(finding: Omit<Finding<'suspicious-value'>, 'kind'>, draft: Draft): Worded {
  const { field, entry, hidesText } = finding;
  const hidden = hidesText || isHidden(draft, field, entry);
  const shown = hidden ? '' : ` ${describeRaw(entry.raw)}`;
  const advice = typeof finding.advice === 'string' ? finding.advice : finding.advice(!hidden);
  const message = `suspicious value${shown} for ${placeOf(draft, field, entry)}: ${advice}`;
  const before = field.kind === 'positional' ? fieldOfWord(draft, entry.word - 1) : undefined;
  const setting = before && switchValuesSetting(draft, before, entry);
  return { code: 'suspicious-value', message, field, entry, setting };
}

/** Says how the source of an entry must spell a value of a deep field, to override it. */
function overridingSpelling({
  field,
  entry,
  path,
  keys,
  isInMap,
  isInList,
}: Finding<'twin-key'>): string {
  const { origin } = entry;
  const [key = '', ...inner] = keys;
  const flagOf = (all: readonly string[]): string => excerpt([field.label, ...all].join('.'));
  if (isCommandLine(origin) && origin.inside !== undefined) {
    if (!keys.some((each) => each.includes('.'))) return `write ${flagOf([...path, ...keys])}`;
    if (isInMap && inner.length === 0) return `write ${flagOf(path)} '${excerpt(key)}=…'`;
    const json = keys.reduceRight((value, each) => `{${quote(each)}: ${value}}`, '…');
    if (!isInMap && !isInList) return `write ${flagOf(path)} '${json}'`;
  }
  if (isInList) return `give the whole of ${quote(key)}`;
  const nested = keys.map(quote).reverse().join(' inside ');
  return `write the key ${nested}${origin.inside === undefined ? '' : ' in a file or as JSON'}`;
}

export const SUSPICION_WORDS: Wording<'suspicions'> = {
  'suspicious-value': suspiciousValue,

  'flag-after-dashes'({ field, entry }, draft) {
    const advice =
      'it follows --, so it is not read as an option; remove the --, which pnpm and yarn pass on';
    return suspiciousValue({ field, entry, advice }, draft);
  },

  'ignored-null': ({ field, entry, isInner }, draft) => ({
    code: 'suspicious-value',
    message: `${placeOf(draft, field, entry)} is null or empty, which means not given, so a lower source's value stays; ${isInner ? INNER_NULL_ADVICE : nullAdvice(field)}`,
    field,
    entry,
  }),

  'lost-text'({ field, entry }, draft) {
    const mark = (entry.raw as Parsed).lostText;
    // Inside a record that holds a secret, a key may be a secret too.
    const hidesKeys =
      field.holdsSecret && (field.type.item !== undefined || hasKind(field.type, 'object'));
    const place = placeOf(draft, field, hidesKeys ? { ...entry, key: field.path } : entry);
    const message = `${place} is empty, because YAML reads text that starts with ${mark} as ${mark === '#' ? 'a comment' : 'an anchor'}; if that text is the value, put it in quotes`;
    return { code: 'suspicious-value', message, field, entry };
  },

  'twin-key'(finding, draft) {
    const { field, entry } = finding;
    const hidesKeys = isConcealed(draft, field);
    const twin = hidesKeys ? 'one that is spelled in another way' : quote(finding.keys.join('.'));
    const cure = hidesKeys
      ? 'spell its keys as the lower source does'
      : overridingSpelling(finding);
    const place = placeOf(
      draft,
      field,
      hidesKeys && entry.key ? { ...entry, key: field.path } : entry,
    );
    const message = `${place} adds a key beside ${twin}, whose value stays; to override that, ${cure}`;
    return { code: 'suspicious-value', message, field, entry };
  },

  'outranked-by-part'({ field, entry, part }, draft) {
    const message = `${placeOf(draft, field, entry)} loses to ${placeOf(draft, field, part)}, which reaches inside it and so is applied later; remove one of them`;
    return { code: 'suspicious-value', message, field, entry };
  },

  'overridden-mount': ({ field, entry, mounted }, draft) => ({
    code: 'suspicious-value',
    message: `${placeOf(draft, field, entry)} replaces the mounted secret ${placeOf(draft, undefined, mounted)}, as a @ConfigFile ranks above a folder in files; remove it from the file, or let the program name the folder in a later @ConfigFile({ format: 'folder' })`,
    field,
    entry,
  }),

  'unlisted-environment': ({ field }, _draft, plan) => ({
    code: 'unreadable-source',
    message: `the environment may not be listed, so ${lossOfUnlisted(field, plan)}; run with --allow-env, with no names after it`,
    field,
  }),

  'folder-of-files': ({ entry, example }) => ({
    code: 'suspicious-value',
    message: `nothing is read from the folder ${fileOf(entry.origin)?.path}: with format: 'folder' each file is one value, named after its field; for config files such as ${excerpt(example)}, list the path ${fileOf(entry.origin)?.path.replace(/[\\/]$/, '')}/*${/\.\w+$/.exec(example)?.[0]}`,
    entry,
  }),

  'unexpanded-path': ({ entry, path }) => ({
    code: 'suspicious-value',
    message: `there is no file ${path}${unexpandedHint(path)}`,
    entry,
  }),

  'misspelt-variable': (finding, draft, plan) => ({
    ...unknownVariable(draft, finding.entry, ''),
    suggestions: finding.suggestions,
    setting: lacksSeparator(finding, plan) ? "envSeparator: '__'" : undefined,
  }),

  'replaced-variable': ({ entry, suggestions }, draft) => ({
    ...unknownVariable(draft, entry, ''),
    suggestions,
  }),

  'lost-variable'({ entry, field }, draft) {
    const [first, ...others] = field.lostEnv.map((name) => `'${name}'`);
    const env = others.length === 0 ? first : `[${[first, ...others].join(', ')}]`;
    const advice = `; a base class reads it, but ${field.declaredAt} is redeclared without env: ${env}, so add that, or env: false`;
    return { ...unknownVariable(draft, entry, advice), field };
  },

  'record-variable'(finding, draft) {
    const { entry, holder, member } = finding;
    const advice = `; ${member.declaredAt} declares it, but ${holder.declaredAt} holds that class as a record, which reads no variables of its own; ${recordAdvice(finding)}`;
    return { ...unknownVariable(draft, entry, advice), field: holder };
  },

  'variable-inside'({ entry, target, whole }, draft) {
    const canMerge = hasDeclaredParts(target.type);
    const other = canMerge ? ", or declare the field merge: 'deep' to set its parts" : '';
    return unknownVariable(draft, entry, `; set ${whole} as a whole, in JSON${other}`);
  },

  'variable-file': ({ entry, whole }, draft) =>
    unknownVariable(
      draft,
      entry,
      `; only a secret is read from a file, so set ${whole} itself, or declare the field secret: true or the command fileVariables: true`,
    ),

  'variable-section': ({ entry, variables }, draft) =>
    unknownVariable(
      draft,
      entry,
      `; a nested class has a variable for each field, such as ${listOf(variables.slice(0, 2), 'or')}`,
    ),
};
