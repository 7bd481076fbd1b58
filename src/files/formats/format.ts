import { Parsed } from '../../base/entries/parsed.js';
import { isAbsent, membersOf } from '../../base/entries/raw.js';
import { Fault, asFault } from '../../base/errors/fault.js';
import type { FileFormat } from '../../base/options/bind-options.js';
import { causeOn } from './hints.js';
import { parseJson } from './json.js';
import { parseToml } from './toml.js';
import { parseYaml } from './yaml.js';

/** The formats that hold keys, as opposed to variables. */
export type KeyFormat = Exclude<FileFormat, 'env' | 'folder'>;

const PARSERS: Readonly<Record<KeyFormat, (text: string, key?: string) => Parsed>> = {
  json: (text, key) => parseJson(text, undefined, key),
  yaml: parseYaml,
  toml: parseToml,
};

/** The format that the name of a file tells, if it does. */
export function formatOfName(file: string): FileFormat | undefined {
  const name = file.split(/[\\/]/).findLast(Boolean)?.toLowerCase() ?? '';
  if (/\.jsonc?$/.test(name)) return 'json';
  if (/\.ya?ml$/.test(name)) return 'yaml';
  if (name.endsWith('.toml')) return 'toml';
  return /\.env($|\.)/.test(name) ? 'env' : undefined;
}

/** Throws the `Fault` of a file whose format nothing tells. */
export function refuseUnknownFormat(path: string, isNamedByField: boolean): never {
  if (/\.[cm]?[jt]s$/i.test(path))
    throw new Fault(
      'unreadable-file',
      'it is code, which this program does not run; write the settings in a .json, .yaml or .toml file',
    );
  const option = isNamedByField ? '@ConfigFile({ format })' : '{ path, format }';
  throw new Fault(
    'unreadable-file',
    `its name does not tell its format; end it in .json, .yaml, .toml or .env, or state one in the program with ${option}`,
  );
}

function parse(text: string, format: KeyFormat, key: string | undefined): Parsed {
  try {
    return PARSERS[format](text, key);
  } catch (error) {
    const fault = asFault(error);
    if (fault.code === 'unreadable-file') fault.message += causeOn(text, fault.line);
    throw fault;
  }
}

/** Throws the `Fault` of a `key` for a file that has no sections. */
export function refuseKey(source: 'a .env file' | 'a folder'): never {
  throw new Fault('unreadable-file', `${source} has no sections; remove the key from the program`);
}

/** The value at a dotted key. A key of the file may have dots of its own. */
function sectionAt({ value }: Parsed, key: string): Parsed | undefined {
  if (!(value instanceof Map)) return undefined;
  for (const [name, member] of value) {
    const found = key.startsWith(`${name}.`)
      ? sectionAt(member, key.slice(name.length + 1))
      : undefined;
    if (name === key || found !== undefined) return found ?? member;
  }
  return undefined;
}

function checkedKeys(parsed: Parsed, where: string): Parsed {
  if (isAbsent(parsed) || membersOf(parsed) !== undefined) return parsed;
  throw new Fault('unreadable-file', `expected keys and values ${where}`, parsed.line);
}

/** Parses a file, and gives its keys and values, or those of its section `key`; `null` for none. Throws a `Fault`. */
export function parseKeys(text: string, format: KeyFormat, key: string | undefined): Parsed {
  const root = checkedKeys(parse(text, format, key), 'at its top level');
  if (key === undefined) return root;
  return checkedKeys(sectionAt(root, key) ?? new Parsed(null, 0), `under ${key}`);
}
