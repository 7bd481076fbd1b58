import { rootEntry, type Entry } from '../../../base/entries/entry.js';
import type { SourceFile } from '../../../base/entries/origin.js';
import type { Rank } from '../../../base/entries/rank.js';
import {
  ignoresCase,
  variableIn,
  variableNamesIn,
  type Environment,
} from '../../../base/runtime/environment.js';
import type { Draft } from '../../../draft/draft.js';
import type { FindVariable, Variables } from '../../../draft/variables.js';
import type { Assignment } from '../../../files/formats/dotenv.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { underFormerName } from '../former.js';
import { entryOfText } from '../text.js';
import { readFileVariable } from './file-variable.js';
import { readSectionNulls, placeVariables } from './inner.js';
import { knownVariables } from './known.js';
import { matchesInProgram, isDeclaredInProgram } from './owner.js';

/** The names that are set. Where they may not be listed there are none, and that is said if it matters. */
function listedNames(draft: Draft, env: Environment): readonly string[] {
  const names = variableNamesIn(env);
  if (names !== undefined) return names;
  const { deep, command } = draft.plan;
  const field = deep.find((each) => each.env.length > 0);
  if ((field ?? command.envSeparator ?? command.unknownVariables) !== undefined)
    draft.warn({ kind: 'unlisted-environment', field });
  return [];
}

/** Reads the environment of the call. */
export function readEnvironment(draft: Draft, rank: Rank): void {
  const env: Environment = draft.options.env ?? {};
  let names: readonly string[] | undefined;
  let isCaseless: boolean | undefined;
  const listed = (): readonly string[] => (names ??= listedNames(draft, env));
  readVariables(draft, {
    isFile: false,
    names: listed,
    ignoresCase: () => (isCaseless ??= ignoresCase(env, listed())),
    lookUp(variable) {
      const value = variableIn(env, variable);
      if (value === undefined || value === null || typeof value === 'function') return undefined;
      return rootEntry(value, { kind: 'env', rank, variable });
    },
  });
}

/** Reads a `.env` file. As in other files, a name may be in another letter case. */
export function readDotenv(
  draft: Draft,
  assignments: readonly Assignment[],
  file: SourceFile,
  rank: Rank,
): void {
  const exact = new Map(assignments.map((assignment) => [assignment.name, assignment]));
  const known = knownVariables(draft.plan).names;
  // Under an `envSeparator`, the spelling of a name matters.
  const hasSeparator = draft.plan.command.envSeparator !== undefined;
  const others = assignments.filter(({ name }) => !known.has(name));
  const folded = new Map(others.map((assignment) => [assignment.name.toUpperCase(), assignment]));
  const inOtherCase = (name: string): Assignment | undefined => {
    const found = folded.get(name.toUpperCase());
    return found && !isDeclaredInProgram(draft.plan, found.name) ? found : undefined;
  };
  readVariables(draft, {
    isFile: true,
    // Its names are in capitals already.
    ignoresCase: () => false,
    names: () => [...(hasSeparator ? exact : folded).keys()],
    lookUp(name) {
      const found = exact.get(name) ?? inOtherCase(name);
      if (found === undefined) return undefined;
      const { name: variable, quote, value, line } = found;
      return rootEntry(value, { kind: 'dotenv', rank, file, variable, quote }, line);
    },
  });
}

function readVariables(draft: Draft, source: Variables): void {
  const { command, deep } = draft.plan;
  const taken = new Set<string>();
  const hasOtherNames = deep.length > 0 || command.envSeparator !== undefined;
  const variables = hasOtherNames ? placeVariables(draft, source, taken) : source;
  for (const field of draft.plan.withVariables) {
    const former = field.former && firstSet(draft, field, field.former.env, variables);
    if (former !== undefined) draft.add(field, underFormerName(draft, field, former));
    const entry = firstSet(draft, field, field.env, variables);
    if (entry !== undefined) draft.add(field, entry);
  }
  if (draft.plan.nullable.length > 0)
    for (const name of readSectionNulls(draft, variables)) taken.add(name);
  if ((draft.options.onWarning ?? command.unknownVariables) !== undefined)
    draft.session.variables.sources.push({ variables, taken });
}

/** What the first of these variables that is set gives to a field. */
function firstSet(
  draft: Draft,
  field: FieldSpec,
  names: readonly string[],
  variables: Variables,
): Entry | undefined {
  for (const name of names) {
    const entry = readVariable(draft, field, name, variables);
    if (entry !== undefined) return entry;
  }
  return undefined;
}

/** The entry of the `_FILE` form of a variable, if the field reads one and it is set. */
function fileEntryOf(
  { plan }: Draft,
  field: FieldSpec,
  name: string,
  lookUp: FindVariable,
): Entry | undefined {
  const fileName = `${name}_FILE`;
  const isRead = field.fileEnv.includes(fileName) || field.former?.fileEnv.includes(fileName);
  const entry = isRead ? lookUp(fileName) : undefined;
  if (entry === undefined || field.secret || plan.top.subcommand === undefined) return entry;
  return matchesInProgram(plan, fileName).some(({ role }) => role === 'value') ? undefined : entry;
}

/** What a variable, or its `_FILE` form, gives to a field. */
function readVariable(
  draft: Draft,
  field: FieldSpec,
  name: string,
  { lookUp }: Variables,
): Entry | undefined {
  const direct = lookUp(name);
  const readsFiles = field.fileEnv.length > 0 || field.former?.fileEnv.length;
  const file = readsFiles ? fileEntryOf(draft, field, name, lookUp) : undefined;
  if (file === undefined || file.raw === '') return direct && entryOfText(field, direct);
  if (direct === undefined || direct.raw === '') {
    const { allowEmpty, nullable, secret } = field;
    return readFileVariable(draft, field, file, { allowEmpty, nullable, holdsSecret: secret });
  }
  draft.refuseField({ kind: 'variable-and-file', field, direct, entry: file });
  return undefined;
}
