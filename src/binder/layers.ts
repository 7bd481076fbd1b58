import { ranked, winnersOf } from '../values/chain.js';
import { refuseValue } from '../draft/refuse.js';
import { readEnv } from '../sources/env.js';
import { readFile, type FileToRead } from '../sources/files/read.js';
import type { FieldSpec } from '../spec/spec.js';
import { FAILED } from '../types/type.js';
import { RANK, itemsOf, type Entry } from '../values/entry.js';
import type { Conversion } from './context.js';
import { convertField } from './convert.js';

type NamedFile = Pick<FileToRead, 'path' | 'optional' | 'folder' | 'fallbackFormat'>;

const pathsIn = (value: unknown): string[] =>
  ((itemsOf(value) ?? [value]) as (string | undefined)[]).filter((path): path is string =>
    Boolean(path),
  );

/** The files that a `@ConfigFile` field names. A bad value is left for the convert stage to report. */
function filesNamedBy(context: Conversion, field: FieldSpec): NamedFile[] {
  const { draft } = context;
  const head = (draft.entries[field.index] = ranked(draft.entries[field.index]));
  const usesDefault = draft.options.cwd !== undefined && (head === undefined || field.merge);
  const defaults = usesDefault
    ? pathsIn(field.default).map((path) => ({ path, optional: true }))
    : [];
  if (head === undefined) return defaults;
  const named = (entry: Entry): NamedFile[] => {
    const value = context.attempt(() => convertField(context, field, entry));
    if (value === FAILED) draft.isPartial = true;
    return value === FAILED
      ? []
      : pathsIn(value).map((path) => ({ path, folder: entry.source.folder }));
  };
  return [
    ...defaults,
    ...(field.type.gather === undefined ? [head] : winnersOf(field, head)).flatMap(named),
  ];
}

function readConfigFiles(context: Conversion, firstPosition: number): void {
  const { draft } = context;
  const { configFiles } = draft.plan;
  const files = configFiles.flatMap((field) =>
    filesNamedBy(context, field).map((file) => ({ ...file, fallbackFormat: field.format })),
  );
  const before = configFiles.map((field) => draft.entries[field.index]);
  files.forEach((file, at) =>
    readFile(draft, { ...file, tier: RANK.configFiles, position: firstPosition + at }),
  );
  configFiles.forEach((field, at) => {
    const head = draft.entries[field.index];
    if (head === before[at]) return;
    refuseValue(draft, field, head!, '', {
      reason: `a config file cannot name another; give both with ${field.label}`,
    });
    draft.entries[field.index] = before[at];
  });
}

/** Reads the sources below the main input: the environment, the files, and the files that those name. */
export function readLayers(context: Conversion): void {
  const { draft } = context;
  const { env, files } = draft.options;
  if (env !== undefined) readEnv(draft, env);
  files?.forEach((file, position) => {
    readFile(draft, {
      ...(typeof file === 'string' ? { path: file } : file),
      tier: RANK.files,
      position,
    });
  });
  if (draft.plan.configFiles.length > 0) readConfigFiles(context, files?.length ?? 0);
}
