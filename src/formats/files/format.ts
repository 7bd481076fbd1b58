import type { FileFormat } from '../../options/bind-options.js';
import { isAbsent, membersOf } from '../../entries/entry.js';
import type { Parsed } from '../../entries/parsed.js';
import { Fault, asFault } from '../../errors/fault.js';
import { path } from '../../values/builtin.js';
import { parseJson } from '../json.js';
import { causeOn } from './hints.js';
import { parseToml } from './toml.js';
import { parseYaml } from './yaml.js';

/** The formats that hold keys, as opposed to variables. */
export type KeyFormat = Exclude<FileFormat, 'env'>;

const PARSERS: Readonly<Record<KeyFormat, (text: string) => Parsed>> = {
  json: parseJson,
  yaml: parseYaml,
  toml: parseToml,
};

/** The format that the name of a file tells, if it does. */
export function formatOfName(file: string): FileFormat | undefined {
  const name = path().basename(file).toLowerCase();
  if (/\.jsonc?$/.test(name)) return 'json';
  if (/\.ya?ml$/.test(name)) return 'yaml';
  if (name.endsWith('.toml')) return 'toml';
  return /\.env($|\.)/.test(name) ? 'env' : undefined;
}

/** Throws the `Fault` of a file whose format nothing tells. */
export function refuseUnknownFormat(isNamedByField: boolean): never {
  const option = isNamedByField ? '@ConfigFile({ format })' : '{ path, format }';
  throw new Fault(
    'unreadable-file',
    `its name does not tell its format; end it in .json, .yaml, .toml or .env, or state one in the program with ${option}`,
  );
}

function parse(text: string, format: KeyFormat): Parsed {
  try {
    return PARSERS[format](text);
  } catch (error) {
    const fault = asFault(error);
    if (fault.code === 'unreadable-file') fault.message += causeOn(text, fault.line);
    throw fault;
  }
}

/** Parses a file that holds keys and values, or nothing. Throws a `Fault`. */
export function parseKeys(text: string, format: KeyFormat): Parsed {
  const root = parse(text, format);
  if (isAbsent(root) || membersOf(root) !== undefined) return root;
  throw new Fault('unreadable-file', 'expected keys and values at its top level', root.line);
}
