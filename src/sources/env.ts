import type { Draft } from '../draft/draft.js';
import { report, reportUnreadable } from '../draft/issues.js';
import { placeOf } from '../draft/naming.js';
import { Fault, asFault } from '../errors/fault.js';
import type { FieldSpec } from '../spec/spec.js';
import { likelyCause } from '../draft/advice.js';
import { RANK, rootEntry, type Entry, type Source } from '../values/entry.js';
import type { Assignment } from './files/dotenv.js';
import { locate, readText } from './files/text.js';
import { knownVariables, screenVariables, type Lookup } from './known-variables.js';

/** Reads the environment of the call. */
export function readEnv(draft: Draft, env: Readonly<Record<string, unknown>>): void {
  const lookUp: Lookup = (variable) => {
    const value = env[variable];
    if (value === undefined || value === null || typeof value === 'function') return undefined;
    return rootEntry(value, { kind: 'env', rank: RANK.env, variable });
  };
  readVariables(draft, lookUp);
  screenVariables(draft, () => Object.keys(env), lookUp);
}

/** Reads a `.env` file. As in other files, a name may be in another letter case. */
export function readDotenv(draft: Draft, assignments: readonly Assignment[], source: Source): void {
  const exact = new Map(assignments.map((assignment) => [assignment.name, assignment]));
  const { names } = knownVariables(draft.plan);
  const others = assignments.filter(({ name }) => !names.has(name));
  const folded = new Map(others.map((assignment) => [assignment.name.toUpperCase(), assignment]));
  const lookUp: Lookup = (name) => {
    const found = exact.get(name) ?? folded.get(name.toUpperCase());
    return (
      found &&
      rootEntry(found.value, { ...source, variable: found.name, quote: found.quote }, found.line)
    );
  };
  readVariables(draft, lookUp);
  screenVariables(draft, () => [...folded.keys()], lookUp);
}

function readVariables(draft: Draft, lookUp: Lookup): void {
  for (const field of draft.plan.withVariables) {
    for (const name of field.env) {
      const direct = lookUp(name);
      const file = field.secret ? lookUp(`${name}_FILE`) : undefined;
      const entry =
        file === undefined || file.raw === '' ? direct : readSecretFile(draft, field, file, direct);
      if (entry === undefined || (entry.raw === '' && !field.allowEmpty)) continue;
      draft.add(field, entry);
      break;
    }
  }
}

function readSecretFile(
  draft: Draft,
  field: FieldSpec,
  file: Entry,
  direct: Entry | undefined,
): Entry | undefined {
  if (direct !== undefined && direct.raw !== '') {
    const message = `${placeOf(draft, field, direct)} and ${placeOf(draft, field, file)} are both set; keep one`;
    draft.fail(field);
    report(draft, () => ({ code: 'conflict', message, field, entry: file }));
    return undefined;
  }
  const path = String(file.raw);
  try {
    const secret = readText(locate(path, file.source.folder, draft.options)).replace(/\r?\n$/, '');
    // Unlike an empty variable, an empty file is a failure of whatever should have filled it.
    if (secret === '' && !field.allowEmpty) throw new Fault('unreadable-file', 'it is empty');
    return rootEntry(secret, { ...file.source, isIndirect: true }, file.at);
  } catch (error) {
    // The variable may hold the secret itself, by mistake.
    const isPath = /^(\.{0,2}\/[\w.-]+(\/|$)|[a-z]:\\)|\.[a-z]{2,4}$/i.test(path);
    const fault = asFault(error);
    fault.message += likelyCause(file);
    reportUnreadable(draft, fault, isPath ? path : 'the file', file, field);
    return undefined;
  }
}
