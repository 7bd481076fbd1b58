import { Parsed, isParsed } from '../../base/entries/parsed.js';
import { isAbsent, membersOf } from '../../base/entries/raw.js';
import { Fault, asFault } from '../../base/errors/fault.js';
import type { FileFormat } from '../../base/options/bind-options.js';
import { baseNameOf } from '../paths.js';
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

/** Returns the format that a file's name implies, or `undefined` if it implies none. */
export function formatOfName(file: string): FileFormat | undefined {
  const name = baseNameOf(file).toLowerCase();
  if (/\.jsonc?$/.test(name)) return 'json';
  if (/\.ya?ml$/.test(name)) return 'yaml';
  if (name.endsWith('.toml')) return 'toml';
  return /\.env($|\.)/.test(name) ? 'env' : undefined;
}

/** Whether a file's name says that it is JavaScript or TypeScript. */
export function isCodeFile(path: string): boolean {
  return /\.[cm]?[jt]s$/i.test(path);
}

/** Throws the `Fault` of a file whose format nothing tells. */
export function refuseUnknownFormat(path: string, isNamedByField: boolean): never {
  if (isCodeFile(path))
    throw new Fault(
      'unreadable-file',
      'it is code, and this program has no loader for it; write the settings in a .json, .yaml or .toml file',
    );
  const option = isNamedByField ? '@ConfigFile({ format })' : '{ path, format }';
  throw new Fault(
    'unreadable-file',
    `its name does not tell its format; end it in .json, .yaml, .toml or .env, or state one in the program with ${option}`,
  );
}

/** Parses a file, of which only the section `key` is wanted. Throws a `Fault`. */
export function parseFile(text: string, format: KeyFormat, key: string | undefined): Parsed {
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
function valueAt(raw: unknown, key: string): unknown {
  for (const [name, member] of membersOf(raw) ?? []) {
    const start = `${String(name)}.`;
    const found = key.startsWith(start) ? valueAt(member, key.slice(start.length)) : undefined;
    if (name === key || found !== undefined) return found ?? member;
  }
  return undefined;
}

function checkedKeys(raw: unknown, where: string, takesText: boolean): unknown {
  const isText = typeof (isParsed(raw) ? raw.value : raw) === 'string';
  if (isAbsent(raw) || membersOf(raw) !== undefined || (takesText && isText)) return raw;
  throw new Fault(
    'unreadable-file',
    `expected keys and values ${where}`,
    isParsed(raw) ? raw.line : 0,
  );
}

/**
 * The keys and values of a file, or those of its section `key`; an absent value for none. With
 * `takesText`, a text may stand in their place. Throws a `Fault`.
 */
export function keysIn(root: unknown, key: string | undefined, takesText: boolean): unknown {
  checkedKeys(root, 'at its top level', takesText && key === undefined);
  return key === undefined ? root : checkedKeys(valueAt(root, key), `under ${key}`, takesText);
}
