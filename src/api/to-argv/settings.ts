import { byPrecedence, winnersOf } from '../../base/entries/chain.js';
import { fileOf, isDefault, isImplied, type SourceFile } from '../../base/entries/origin.js';
import { textOf } from '../../base/entries/raw.js';
import { dotted } from '../../base/text/names.js';
import { configAt, type Built } from '../../draft/built.js';
import type { Draft } from '../../draft/draft.js';
import { shownValue } from '../../draft/shown.js';
import { absolutePath } from '../../files/paths.js';
import { planOf, type Plan, type Section } from '../../spec/plan/plan.js';
import { holdsMany } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';
import { convertField } from '../../stages/convert/convert.js';
import { wasAwaited } from './awaited.js';
import type { Setting } from './forms.js';

/** What an argv must say to make a config again. */
export interface Script {
  /** The last command, in a chain that starts at the config's own class. */
  readonly plan: Plan;
  /** How many of them to name: default commands at the end need no word. */
  readonly named: number;
  readonly settings: readonly Setting[];
  /** Whether the words count on the `files` of the call, which then give their items again. */
  readonly needsListedFiles: boolean;
}

/** The last command below a section, as a plan of the section's own class. */
function planBelow(draft: Draft, section: Section): Plan {
  let plan = planOf(section.class, section.fields[0]?.settings.strict);
  const depth = draft.plan.chain.findIndex(({ own }) => own === section);
  for (const { command } of depth < 0 ? [] : draft.plan.chain.slice(depth + 1))
    plan = plan.childNamed(command.name) ?? plan;
  return plan;
}

function leafTextsOf(draft: Draft, field: FieldSpec): string[] | undefined {
  const { kind, item } = field.type;
  const leaves = draft.notes?.lineages.get(field)?.children;
  if (leaves === undefined || item === undefined) return undefined;
  const texts: string[] = [];
  for (const [key, { history, children }] of leaves) {
    const entry = history.at(-1);
    // The default of a map will add its keys again.
    if (kind === 'map' && isDefault(entry?.origin)) continue;
    const text = children === undefined ? textOf(entry?.raw) : undefined;
    if (text === undefined) return undefined;
    texts.push(kind === 'map' ? `${key}=${text}` : text);
  }
  return texts;
}

/** Whether the program that gets the words will read this file too. */
function isReadAgain(file: SourceFile | undefined, needsListedFiles: boolean): boolean {
  return file !== undefined && Boolean(needsListedFiles || file.isNamed || file.isOfClass);
}

function settingOf(
  { draft, values }: Built,
  bound: FieldSpec,
  field: FieldSpec,
  needsListedFiles: boolean,
): Omit<Setting, 'isAwaited'> {
  const head = draft.entryOf(bound);
  const value = values[bound.index];
  if (head === undefined || value === null) return { field, value, own: value, entries: [] };
  if (field.deep)
    return { field, value, own: value, entries: [], leafTexts: leafTextsOf(draft, bound) };
  if (field.configFile && fileOf(head.origin)?.folder !== undefined) {
    // A path that a file gave is relative to that file.
    const resolve = (name: unknown): string =>
      absolutePath(name as string, fileOf(head.origin)?.folder, draft.options) as string;
    const absolute = Array.isArray(value) ? value.map(resolve) : resolve(value);
    return { field, value: absolute, own: absolute, entries: [] };
  }
  if (!field.merge)
    return {
      field,
      value,
      own: value,
      entries: holdsMany(field) ? winnersOf(bound, head) : [head],
    };
  // The default, the config files and the implying fields will add their part again.
  const winners = winnersOf(bound, head).filter(({ origin }) => !isImplied(origin));
  const entries = winners.filter(({ origin }) => !isReadAgain(fileOf(origin), needsListedFiles));
  return {
    field,
    value,
    entries,
    mixesFiles:
      entries.length < winners.length && entries.some(({ origin }) => fileOf(origin) !== undefined),
    own: entries.length === 0 ? [] : draft.attempt(() => convertField(draft, bound, head, entries)),
  };
}

/** Works out which fields of a config must be written. */
export function scriptOf(
  built: Built,
  section: Section,
  secrets: boolean,
  needsListedFiles: boolean,
): Script {
  const { draft } = built;
  const plan = planBelow(draft, section);
  const { fields, positionals, chain } = plan;
  const boundAs = (field: FieldSpec): FieldSpec =>
    draft.plan.fieldAt(dotted(section.path, field.path));
  const isLeftOut = (field: FieldSpec): boolean => draft.isSecret(boundAs(field)) && !secrets;
  const isSet = (field: FieldSpec): boolean => {
    const bound = boundAs(field);
    const entry = draft.entryOf(bound);
    const cause = entry && isImplied(entry.origin) ? entry.origin.by.path : undefined;
    const followsCause = cause !== undefined && !field.merge && isImpliedHere(cause);
    const isExplicit = entry !== undefined && !followsCause;
    return isExplicit && !isLeftOut(field) && configAt(built, bound.owner) !== undefined;
  };
  const isImpliedHere = (cause: string): boolean =>
    fields.some((field) => boundAs(field).path === cause && !isLeftOut(field));
  // A positional can be reached only through those before it.
  const lastPositional = positionals.findLast(isSet)?.index ?? -1;
  const isNeeded = (field: FieldSpec): boolean =>
    plan.leading.includes(field) ||
    (positionals.includes(field) && field.index < lastPositional && !holdsMany(field));
  const written = fields.filter(
    (field) => field.kind !== 'subcommand' && (isSet(field) || isNeeded(field)),
  );
  const blocked = written.find(isLeftOut);
  if (blocked !== undefined)
    throw new TypeError(
      `toArgv: the words after the secret ${blocked.path} cannot be written without it; pass { secrets: true }`,
    );

  const settings = written.map((field) => {
    const setting = settingOf(built, boundAs(field), field, needsListedFiles);
    const own = shownValue(draft, boundAs(field), setting.own);
    return { ...setting, own, isAwaited: () => wasAwaited(field.type, draft) };
  });
  // Where two fields imply different values, the later word wins.
  const implying = settings.filter(
    ({ field, entries }) =>
      field.implies.length > 0 && field.kind !== 'positional' && entries.length > 0,
  );
  implying.sort((a, b) => byPrecedence(a.entries.at(-1)!, b.entries.at(-1)!));
  const isNamed = ({ own, command, parent }: Plan): boolean =>
    own.field === undefined ||
    Boolean(parent?.positionals.length) ||
    isSet(own.field) ||
    written.some((field) => command.fields.includes(field));
  return {
    plan,
    needsListedFiles,
    named: chain.findLastIndex(isNamed) + 1,
    settings: [...settings.filter((setting) => !implying.includes(setting)), ...implying],
  };
}
