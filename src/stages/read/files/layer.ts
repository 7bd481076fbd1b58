import { childEntry, rootEntry, type Entry } from '../../../base/entries/entry.js';
import type { SourceFile } from '../../../base/entries/origin.js';
import { DEFAULT_RANK, type Rank } from '../../../base/entries/rank.js';
import type { Pair } from '../../../base/entries/raw.js';
import { Fault } from '../../../base/errors/fault.js';
import type {
  FileChoice,
  FileFormat,
  FileSearch,
  LoaderOptions,
} from '../../../base/options/bind-options.js';
import { keyForm } from '../../../base/text/names.js';
import type { FileFault, FileProblem, Finding } from '../../../draft/findings.js';
import type { Assignment } from '../../../files/formats/dotenv.js';
import type { FieldSpec } from '../../../spec/spec.js';

/** What a program asks for with one item of `files`, or with one path of a `@ConfigFile`. */
export interface WantedFile extends FileSearch {
  /** One file, or with `isFirst` those of which the first is read. */
  readonly choices: readonly FileChoice[];
  readonly isFirst?: boolean;
  /** Its path is one that a `*` has matched. */
  readonly isMatch?: boolean;
  /** It is an item of the `files` of `@Command`. */
  readonly isOfClass?: boolean;
  /** The `@ConfigFile` field that asks for it. */
  readonly namedBy?: FieldSpec;
  /** The entry that gave that field its value. Without one, the path is the program's own. */
  readonly givenBy?: Entry;
}

/** Whether an item asks for its placeholders to be filled in, and has some. */
export function hasPlaceholders({ expand, choices }: WantedFile): boolean {
  return expand === true && choices.some(({ path }) => path.includes('${'));
}

/** A file of keys, whether a parser or a loader has read it. */
export interface KeyLayer {
  readonly kind: 'keys';
  readonly file: SourceFile;
  readonly absolute: string;
  /** The section that is read. */
  readonly key: string | undefined;
  readonly pairs: readonly Pair[];
  /** The raw text that stands in place of its keys, if one does. */
  readonly baseName: unknown;
  readonly loader: LoaderOptions | undefined;
}

/** One file that a bind reads. It has been opened, and its values are still to be added to the draft. */
export type Layer =
  | KeyLayer
  | {
      readonly kind: 'variables';
      readonly file: SourceFile;
      readonly absolute: string;
      readonly assignments: readonly Assignment[];
    }
  | { readonly kind: 'folder'; readonly file: SourceFile; readonly absolute: string }
  /** A file that has been read at a lower rank, as `earlier`. Its values move up to this one. */
  | { readonly kind: 'raised'; readonly file: SourceFile; readonly earlier: SourceFile }
  /** It stands in the list so that its error is reported in its turn. */
  | { readonly kind: 'failed'; readonly finding: Finding; readonly format?: FileFormat };

/** The entry of a file as a whole, or of one of its lines, for a finding. */
export function entryOfFile(file: SourceFile, line = 0): Entry {
  return rootEntry(undefined, { kind: 'file', rank: DEFAULT_RANK, file }, line);
}

/** The fault to throw for a problem. It is worded with the finding that it leads to. */
export function fileFault(reason: FileProblem, code: Fault['code'] = 'unreadable-file'): FileFault {
  return Object.assign(new Fault(code, reason.kind), { reason });
}

/** The layer of a file that cannot be read. */
export function unreadableLayer(
  path: string,
  fault: Fault,
  format?: FileFormat,
  wanted?: WantedFile,
): Layer {
  const entry = entryOfFile({ path }, fault.line);
  const [wasSearched, isGiven] = [Boolean(wanted?.search), wanted?.givenBy !== undefined];
  return {
    kind: 'failed',
    format,
    finding: { kind: 'unreadable-file', entry, path, fault, wasSearched, isGiven },
  };
}

/** The entry of all the keys of a layer. */
export function entryOfLayer({ file, key = '' }: KeyLayer, rank: Rank): Entry {
  return { ...rootEntry(undefined, { kind: 'file', rank, file }), key };
}

/** Takes a key that optbind reads itself from the top of a layer. Like any key, it may be in another letter case. */
export function takeKey(
  layer: KeyLayer,
  rank: Rank,
  key: string,
): { entries: Entry[]; others: Pair[] } {
  const root = entryOfLayer(layer, rank);
  const isTaken = ([name]: Pair): boolean => keyForm(name) === keyForm(key);
  const entries = layer.pairs.filter(isTaken).map(([name, raw]) => childEntry(root, name, raw));
  return { entries, others: layer.pairs.filter((pair) => !isTaken(pair)) };
}
