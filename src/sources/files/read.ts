import type { Draft } from '../../draft/draft.js';
import { reportUnreadable } from '../../draft/issues.js';
import type { FileFormat } from '../../decorators/options.js';
import type { FileOptions } from '../../draft/options.js';
import { Fault, asFault } from '../../errors/fault.js';
import { path } from '../../values/builtin.js';
import { RANK, isAbsent, membersOf, rootEntry, type Source } from '../../values/entry.js';
import { parseJson } from '../../values/json.js';
import type { Parsed } from '../../values/parsed.js';
import { readDotenv } from '../env.js';
import { readRecord } from '../record.js';
import { parseDotenv } from './dotenv.js';
import { causeOn } from './hints.js';
import { MissingFile, isPipe, locate, readNormalised } from './text.js';
import { parseToml } from './toml.js';
import { parseYaml } from './yaml.js';

const PARSERS: Readonly<Record<Exclude<FileFormat, 'env'>, (text: string) => Parsed>> = {
  json: parseJson,
  yaml: parseYaml,
  toml: parseToml,
};

function formatOf({ path: file, format, fallbackFormat, tier }: FileToRead): FileFormat {
  if (format !== undefined) return format;
  const name = path().basename(file).toLowerCase();
  if (/\.jsonc?$/.test(name)) return 'json';
  if (/\.ya?ml$/.test(name)) return 'yaml';
  if (name.endsWith('.toml')) return 'toml';
  if (/\.env($|\.)/.test(name)) return 'env';
  if (fallbackFormat !== undefined) return fallbackFormat;
  const option = tier === RANK.configFiles ? '@ConfigFile({ format })' : '{ path, format }';
  throw new Fault(
    'unreadable-file',
    `its name does not tell its format; end it in .json, .yaml, .toml or .env, or state one in the program with ${option}`,
  );
}

function parse(text: string, format: keyof typeof PARSERS): Parsed {
  try {
    return PARSERS[format](text);
  } catch (error) {
    const fault = asFault(error);
    if (fault.code === 'unreadable-file') fault.message += causeOn(text, fault.line);
    throw fault;
  }
}

/** A file to read, and its standing among the others. */
export interface FileToRead extends FileOptions {
  /** The rank of its kind of file, unless it turns out to be a `.env`. */
  readonly tier: number;
  readonly position: number;
  /** The folder of the file that named it. */
  readonly folder?: string;
  /** Its format, if its name tells none. */
  readonly fallbackFormat?: FileFormat;
}

/** Reads one file of any format into the draft. */
export function readFile(draft: Draft, file: FileToRead): void {
  const rankIn = (tier: number): number => tier + file.position * RANK.STEP;
  let source: Source = {
    kind: 'file',
    rank: rankIn(file.tier),
    path: file.path,
    isNamed: file.tier === RANK.configFiles,
  };
  try {
    const absolute = locate(file.path, file.folder, draft.options);
    const text = readNormalised(absolute);
    const format = formatOf(file);
    source = { ...source, folder: isPipe(absolute) ? undefined : path().dirname(absolute) };
    if (format === 'env')
      return readDotenv(draft, parseDotenv(text), { ...source, rank: rankIn(RANK.envFiles) });
    const root = parse(text, format);
    if (isAbsent(root)) return;
    const members = membersOf(root);
    if (members === undefined)
      throw new Fault('unreadable-file', 'expected keys and values at its top level', root.line);
    readRecord(draft, rootEntry(root, source), members);
  } catch (error) {
    const fault = asFault(error);
    if (file.optional && fault instanceof MissingFile) return;
    reportUnreadable(draft, fault, file.path, rootEntry(undefined, source, fault.line));
  }
}
