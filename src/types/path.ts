import type { Entry } from '../base/entries/entry.js';
import { isFileOfKeys } from '../base/entries/origin.js';
import { isParsed } from '../base/entries/parsed.js';
import { textOf } from '../base/entries/raw.js';
import { Refusal } from '../base/errors/refusal.js';
import { among, optionsMistake } from '../base/options/rules.js';
import { fs, permissionAdvice } from '../base/runtime/builtin.js';
import { escapeControls } from '../base/text/quote.js';
import type { Context } from './context.js';
import { defineType } from './define.js';
import type { Type } from './type.js';

/** `T`. The compiler prints this name, with the hint, when it refuses a value. */
type Hinted<_Hint, T> = T & Readonly<T>;

/** What `t.path` checks. */
export interface PathOptions {
  /** What must be there. */
  readonly exists?: 'file' | 'directory' | undefined;
}

function refuseMissing(absolute: string, wanted: 'file' | 'directory'): Refusal | undefined {
  let problem: string;
  try {
    // A pipe or a device is read like a file: `--input <(gunzip x)`.
    if (fs().statSync(absolute).isDirectory() === (wanted === 'directory')) return undefined;
    problem = `is not a ${wanted}`;
  } catch (error) {
    const advice = permissionAdvice(error);
    problem = (error as { code?: string }).code === 'EACCES' ? 'may not be read' : 'does not exist';
    if (advice !== undefined) problem = `may not be read: ${advice}`;
  }
  return new Refusal({
    thrown: `expected a ${wanted}, but ${escapeControls(absolute)} ${problem}`,
  });
}

/**
 * Whether the entry was written in JSON, which has no single quotes to advise. A parsed value that
 * does not come from a JSON, YAML or TOML file is taken to come from JSON text.
 */
function isFromJson({ origin, raw }: Entry): boolean {
  return isFileOfKeys(origin) ? origin.file.format === 'json' : isParsed(raw);
}

/** Refuses a Windows path whose backslashes a shell or a file format has taken for escapes. */
function refuseMangled(text: string, entry: Entry): Refusal | undefined {
  if (/\p{Cc}/u.test(text)) {
    const cure = isFromJson(entry) ? 'double each backslash, or use' : 'use single quotes or';
    return new Refusal({
      reason: `it has a control character; in double quotes \\n, \\r or \\t becomes one, so ${cure} forward slashes`,
    });
  }
  // Look for a quote that is followed by an option. A name such as `12" - Remix.mp3` passes,
  // because it has no flag after the quote and no backslash before it.
  if (!/" -\S|\\.*" -/.test(text)) return undefined;
  return new Refusal({
    reason:
      'a quote has swallowed the options after it; on Windows \\" does not close a quote, so remove the last backslash of the path',
  });
}

/** The absolute path that an entry spells, or why it spells none. */
export function absolutePathOf(entry: Entry, context: Context): string | Refusal {
  const text = textOf(entry.raw)?.trim();
  if (!text || text.includes('\0')) return new Refusal();
  const mangled = entry.ready ? undefined : refuseMangled(text, entry);
  return mangled ?? context.resolvePath(text, entry);
}

const NAMED_DASH =
  "it names a file called -, not standard input or output; write ./- if that is meant, or declare the type t.union(t.enum(['-']), t.path())";

/** A path, made absolute against the file that gave it, or else the working directory. */
export function path(
  options?: Hinted<'t.path({ exists }), with file or directory', PathOptions>,
): Type<string> {
  const exists = options?.exists;
  const convert = (entry: Entry, context: Context): unknown => {
    const absolute = absolutePathOf(entry, context);
    if (typeof absolute !== 'string') return context.refuse(entry, type, absolute);
    const refusal = exists === undefined ? undefined : refuseMissing(absolute, exists);
    if (refusal !== undefined) return context.refuse(entry, type, refusal);
    if (textOf(entry.raw)?.trim() === '-' && !entry.ready) context.warn(entry, NAMED_DASH);
    return absolute;
  };
  const type: Type<string> = defineType({
    kind: 'path',
    traits: { primitive: 'string', takesPath: true },
    expected: exists === undefined ? 'a path' : `the path of an existing ${exists}`,
    placeholder: exists === 'directory' ? 'dir' : (exists ?? 'path'),
    mistake: optionsMistake('t.path', options, { exists: among('file', 'directory') }),
    exists,
    convert,
    // A default is made absolute too, so that the field holds an absolute path whatever its source.
    adopt: (entry, context) => (entry.raw ? convert(entry, context) : entry.raw),
  });
  return type;
}
