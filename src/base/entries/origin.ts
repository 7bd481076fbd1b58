import type { FileFormat } from '../options/bind-options.js';
import type { Entry } from './entry.js';
import { CALL_RANK, DEFAULT_RANK, PROMPT_RANK, CALL_DEFAULTS_RANK, type Rank } from './rank.js';

/** Where a word of a response file stands, and the index in argv of the `@file` that led to it. */
export interface WordPlace {
  readonly index: number;
  readonly path?: string;
  readonly line?: number;
}

/** A file that values came from. */
export interface SourceFile {
  /** As the user named it. */
  readonly path: string;
  /** The folder that the paths in it start from. A pipe has none. */
  readonly folder?: string;
  /** Absent for a file that a loader has read. */
  readonly format?: FileFormat;
  /** Its loader may have run it. Any other is a data file, which must not cause code to be run. */
  readonly isCode?: boolean;
  /** A `@ConfigFile` field named it. */
  readonly isNamed?: boolean;
  /** The class lists it. */
  readonly isOfClass?: boolean;
}

interface Ranked {
  /** The higher rank wins. */
  readonly rank: Rank;
  /** For a name that reaches inside a deep field, the part after the field's own: `0_PORT`. */
  readonly inside?: string;
  /** If set, this alone divides the keys in `inside`. Without it, a `_` may end a key or be part of one. */
  readonly divider?: '__' | '.';
}

interface InVariable {
  readonly variable: string;
  /** Where the variable names a file, and the value is the content of that file: its absolute path. */
  readonly contentOf?: string;
}

/** How the placeholders of a value were filled in. */
export interface Expansion {
  /** The value as it stands in the file. */
  readonly template: string;
  /** The variables whose values were inserted into it. */
  readonly names: ReadonlySet<string>;
}

interface InConfigFile {
  readonly file: SourceFile;
  /** Present once the value's placeholders have been filled in. */
  readonly expanded?: Expansion;
}

/** A command line. With response files enabled, `places` says where each word was written. */
export interface ArgvOrigin extends Ranked {
  readonly kind: 'argv';
  readonly places?: readonly WordPlace[];
}

/** The values that a call passed, its `defaults`, the initial values, or an answer on the terminal. */
interface PlainOrigin extends Ranked {
  readonly kind: 'object' | 'defaults' | 'default' | 'prompt';
}

/** An `@Implies`. `by` has the path of the decorated field, and the entry that set that field. */
interface ImpliedOrigin extends Ranked {
  readonly kind: 'implied';
  readonly by: { readonly path: string; readonly entry: Entry };
}

/** A variable of the environment. */
export interface EnvOrigin extends Ranked, InVariable {
  readonly kind: 'env';
}

/** A variable of a `.env` file. `quote` is the quote character around its value, if it had one. */
export interface DotenvOrigin extends Ranked, InVariable, InConfigFile {
  readonly kind: 'dotenv';
  readonly quote: string | undefined;
}

/** A file of keys: JSON, YAML or TOML. */
interface KeyFileOrigin extends Ranked, InConfigFile {
  readonly kind: 'file';
}

/** A file in a mounted folder. Its whole content is one value. */
export interface MountedOrigin extends Ranked {
  readonly kind: 'mounted';
  readonly absolute: string;
  readonly file: SourceFile;
}

/** A provider. */
interface ProviderOrigin extends Ranked {
  readonly kind: 'provider';
  readonly name: string;
  /** The provider has `text: true`. */
  readonly isText?: boolean;
  /**
   * The provider's key for this text. It is set by `storedText`, after which the text is read like
   * the content of a mounted file.
   */
  readonly textKey?: string;
}

/** What the entries from one place share. */
export type Origin =
  | ArgvOrigin
  | PlainOrigin
  | ImpliedOrigin
  | EnvOrigin
  | DotenvOrigin
  | KeyFileOrigin
  | MountedOrigin
  | ProviderOrigin;

/** The command line of a call. */
export const ARGV_ORIGIN: ArgvOrigin = { kind: 'argv', rank: CALL_RANK };

/** The values that a call passed. */
export const OBJECT_ORIGIN: Origin = { kind: 'object', rank: CALL_RANK };

/** The initial values. */
export const DEFAULT_ORIGIN: Origin = { kind: 'default', rank: DEFAULT_RANK };

/** The `defaults` of a call. */
export const CALL_DEFAULTS_ORIGIN: Origin = { kind: 'defaults', rank: CALL_DEFAULTS_RANK };

/** The answers on the terminal. */
export const PROMPT_ORIGIN: Origin = { kind: 'prompt', rank: PROMPT_RANK };

/** Whether it is a command line. Only there do values have an order of their own. */
export function isCommandLine(origin: Origin | undefined): origin is ArgvOrigin {
  return origin?.kind === 'argv';
}

/** Whether it is an initial value, which no source gave. */
export function isDefault(origin: Origin | undefined): boolean {
  return origin?.kind === 'default';
}

/** Whether it is the `defaults` of a call. */
export function isCallDefaults(origin: Origin): boolean {
  return origin.kind === 'defaults';
}

/** Whether another field's `@Implies` gave the value. */
export function isImplied(origin: Origin): origin is ImpliedOrigin {
  return origin.kind === 'implied';
}

/** Whether it is a provider. */
export function isProvider(origin: Origin): origin is ProviderOrigin {
  return origin.kind === 'provider';
}

/** Whether it is a file in a mounted folder. */
export function isMounted(origin: Origin): origin is MountedOrigin {
  return origin.kind === 'mounted';
}

/** Whether it is a file of keys, whether a parser or a loader has read it. */
export function isFileOfKeys(origin: Origin): origin is KeyFileOrigin {
  return origin.kind === 'file';
}

/** Whether it is a file that one of the program's loaders has read. */
export function isFromLoader(origin: Origin): boolean {
  return isFileOfKeys(origin) && origin.file.format === undefined;
}

/** Whether its names are the keys of a file or the names of files, which nobody means to repeat. */
export function isKeyedByFile(origin: Origin): boolean {
  return isFileOfKeys(origin) || isMounted(origin);
}

/** Whether it is a variable, in the environment or in a `.env` file. */
export function isVariable(origin: Origin): origin is EnvOrigin | DotenvOrigin {
  return origin.kind === 'env' || origin.kind === 'dotenv';
}

/** Whether it is a file that people write, with lines and placeholders: a file of keys, or a `.env` file. */
export function isConfigFile(origin: Origin): origin is KeyFileOrigin | DotenvOrigin {
  return origin.kind === 'file' || origin.kind === 'dotenv';
}

/**
 * Whether the value is the whole content of a file, or one text of a provider with `text: true`.
 * Such a value has not passed through a shell or the syntax of a config file.
 */
export function isFileContent(origin: Origin): boolean {
  if (isVariable(origin)) return origin.contentOf !== undefined;
  return origin.kind !== 'prompt' && givesOnlyText(origin);
}

/** Whether a `.env` file means its value as it stands: in single quotes, or as the content of a file. */
export function isLiteral(origin: Origin): boolean {
  return origin.kind === 'dotenv' && (origin.quote === "'" || isFileContent(origin));
}

/** The absolute path of the file whose content the value is. */
export function contentPathOf(origin: Origin): string | undefined {
  if (isMounted(origin)) return origin.absolute;
  return isVariable(origin) ? origin.contentOf : undefined;
}

/**
 * Whether the origin can give only text, so that a whole list or map must be written as one text.
 */
export function givesOnlyText(origin: Origin): boolean {
  if (isProvider(origin)) return origin.textKey !== undefined;
  return isVariable(origin) || isMounted(origin) || origin.kind === 'prompt';
}

/** The name of the variable, if it is one. */
export function variableOf(origin: Origin): string | undefined {
  return isVariable(origin) ? origin.variable : undefined;
}

/** The file, if it is in one. */
export function fileOf(origin: Origin): SourceFile | undefined {
  return 'file' in origin ? origin.file : undefined;
}

/** How the value's placeholders were filled in, if they have been. */
export function expandedIn(origin: Origin): Expansion | undefined {
  return isConfigFile(origin) ? origin.expanded : undefined;
}
