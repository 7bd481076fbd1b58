// What a stage can find in the input, as data. `wording/` has the English for each kind.

import type { Entry } from '../base/entries/entry.js';
import type { Fault } from '../base/errors/fault.js';
import type { Refusal } from '../base/errors/refusal.js';
import type { FileChoice } from '../base/options/bind-options.js';
import type { ExpansionFault } from '../files/formats/placeholders.js';
import type { ConditionSpec } from '../spec/conditions/condition.js';
import type { Flag } from '../spec/plan/flags.js';
import type { RecordVariable } from '../spec/plan/record-variables.js';
import type { ConstraintSpec, FieldSpec, GroupSpec, OwnSpec } from '../spec/spec.js';

interface At {
  readonly entry: Entry;
}

interface Of {
  readonly field: FieldSpec;
}

interface Suggesting {
  readonly suggestions: readonly string[];
}

/**
 * The converted values when the user's code ran. The secrets among them are masked in its message.
 */
interface WithValues {
  readonly values: readonly unknown[];
}

/** A kind of finding that needs no more data than its kind. */
type Bare = object;

/** A word that nothing takes. `followsUnknown` says that an unknown option stands before it. */
export interface StrayWord extends At {
  readonly followsUnknown: boolean;
}

interface ArgvFindings {
  'too-many-words': Bare;
  'not-a-word': At;
  /**
   * `name` is the flag, or one letter of a bundle. `owner` is the path of a subcommand that has it.
   * `whole` is the field that it tries to reach inside.
   */
  'unknown-option': At &
    Suggesting & { name: string; isLetter: boolean; owner?: readonly string[]; whole?: FieldSpec };
  /** The flag has `inherit: false`, and follows the name of `command`. */
  'misplaced-option': At & { name: string; command: string };
  'dashed-text': At;
  'negated-option': At & Of & { name: string };
  'negated-part': At & Of;
  'ambiguous-option': At & Suggesting & { name: string };
  'long-dash': At & { name: string; flag: string };
  'joined-flag': At & { flag: string; takesValue: boolean };
  'missing-value': At & Of & { wanted: number; found: number; next: string | undefined };
  'negated-value': At & Of & { flag: string };
  /** `before` is the field of the word before; `lateFlag` a flag that follows `--`. */
  surplus: StrayWord & { others: number; before?: FieldSpec; lateFlag?: string };
  'unknown-command': StrayWord & Suggesting & { lateFlag?: string };
  'command-as-positional': At & Of;
  'late-command': At & { flag: string; command: string };
  'unreadable-response-file': At & { path: string; fault: Fault };
}

/** How a provider has failed. */
export type ProviderFailure =
  | { readonly problem: 'threw'; readonly error: unknown }
  | { readonly problem: 'late'; readonly timeout: number }
  | { readonly problem: 'bad-result' };

/** The keys that lead to a level of a config. `undefined` stands for any entry of a list or a map. */
export type KeyHome = readonly (string | undefined)[];

/** A key whose dots try to reach inside the value of a field. */
export interface DottedKey {
  readonly field: FieldSpec;
  /** The keys to write in its place, each inside the one before. The first is the field's. */
  readonly keys: readonly string[];
  /** The last of them holds a list, whose items have no keys. */
  readonly isInList: boolean;
}

interface SourceFindings {
  'unreadable-source': At & WithValues & { provider: string; failure: ProviderFailure };
  'silent-provider': At & { provider: string; result: 'undefined' | 'null' };
  'emptied-provider': At & { provider: string };
  /** `hiddenBy` is an empty file that is now read in its place. */
  'vanished-file': At & { path: string; isGone: boolean; gaveSecret?: boolean; hiddenBy?: string };
  /** `isGiven` says that a source has named the file, and not the program. */
  'unreadable-file': At & { path: string; fault: Fault; wasSearched?: boolean; isGiven?: boolean };
  'unreadable-file-variable': At & Of & { fault: Fault };
  'variable-and-file': At & Of & { direct: Entry };
  /** `homes` are the other levels at which the key is known. */
  'unknown-key': At &
    Suggesting & { key: string; parent: Entry; homes: readonly KeyHome[]; dotted?: DottedKey };
  /** A key that tries to reach inside a field has gone to the `extra` field. */
  'dotted-extra-key': At & { parent: Entry; extra: FieldSpec; dotted: DottedKey };
  /** A file has the key of a field that no file may set. */
  'key-not-for-files': At & Of;
  'not-a-section': At & Of;
  'second-command': At & { chosen: string; field?: FieldSpec };
  'command-in-file': At & Of;
  'unknown-command-name': At & Of & Suggesting & { commands: readonly string[] };
  'not-an-object': At;
  'not-a-pair': At & { index: number };
  'too-many-values': At & { noun: 'pair' | 'argument' };
  'surplus-argument': At & { index: number; taken: number };
}

/** Why a config file that has been found, or a base, is not read. */
export type FileProblem = Readonly<
  | {
      kind:
        | 'not-a-name'
        | 'not-exported'
        | 'broken-package'
        | 'no-main'
        | 'no-default-export'
        | 'not-in-package'
        | 'package-needs-loader'
        | 'too-deep'
        | 'too-many-files';
    }
  | { kind: 'base-is-env' | 'base-is-folder' | 'base-needs-loader' | 'unmounted-folder' }
  | { kind: 'circle'; paths: readonly string[] }
  | { kind: 'two-spellings'; key: string }
  | { kind: 'named-by-data' | 'named-pipe'; path: string }
  | { kind: 'loader-threw'; error: unknown; isRejection?: true }
  | { kind: 'loader-gave'; values: unknown }
>;

/** A fault that holds its reason as data, in place of a message. */
export type FileFault = Fault & { readonly reason?: FileProblem };

interface FileFindings {
  'no-first-file': At & { choices: readonly FileChoice[]; wasSearched?: boolean };
  'lacking-section': At & { path: string; key: string };
  'unexpandable-path': At & { path: string; fault: ExpansionFault };
  /** `found` is nearly the `path`, or the `key`, that the program reads. */
  'near-file': At & { path: string; found: string };
  'near-section': At & { path: string; key: string; found: string };
  'broken-link': At & { path: string };
  'passed-pipe': At & { path: string };
  'passed-broken-file': At & { path: string; key: string };
  'file-of-stranger': At & { path: string };
  /** `entry` names the base, if it is a text at all. */
  'unusable-base': At & { name: string | undefined; fault: FileFault };
  'not-a-profile': At;
  'unknown-profile': At & Of & { name: string; found: readonly string[] };
  /** A source has set a field that said, before that source was read, what to read. */
  'set-too-late': At & Of & { source: 'named file' | 'profile' | 'provider' };
}

interface ValueFindings {
  'invalid-value': At & Of & { expected: string; refusal: Refusal };
  repeated: At & Of & { first: Entry; isTolerated: boolean };
  'implied-twice': Of & { first: Entry; second: Entry };
}

interface DeepFindings {
  unexpandable: At & Of & { fault: ExpansionFault };
  'ambiguous-variable': At & Of & { keys: readonly string[] };
  'index-gap': At & Of & { next: number };
  'variable-of-several': At & { fields: readonly FieldSpec[] };
  'long-variable': At & Of;
  /** A flag would lead somewhere if `dottedKey` were one key. */
  'no-such-part': At & Of & Suggesting & { dottedKey?: string };
  'misnamed-file': At & Suggesting;
}

/** The value in a deep field that a higher source has spelled in another way, and so does not override. */
export interface Twin {
  /** The keys from the field to the map or object that has both spellings. */
  readonly path: readonly string[];
  /** The keys from there to the value. */
  readonly keys: readonly string[];
  readonly isInMap: boolean;
  /** One of those keys is the index of a list. */
  readonly isInList: boolean;
}

/** Which simple conditions make a rule come out as it does. */
export interface Unmet {
  readonly causes: readonly { readonly condition: ConditionSpec; readonly holds: boolean }[];
  /**
   * The message needs only the rule itself: the user gave none of the fields that it asks for, or
   * it is a lone `when`.
   */
  readonly isUntouched: boolean;
}

interface RuleFindings {
  /** `reasons` are the conditions of its `@RequiredIf` that hold. */
  missing: Of & { reasons?: readonly ConditionSpec[] };
  'depends-on': Of & WithValues & { unmet: Unmet };
  conflict: Of & { held: readonly ConditionSpec[] };
  constraint: WithValues & { constraint: ConstraintSpec; unmet: Unmet };
  'when-threw': WithValues & { thrown: string; field?: FieldSpec };
  'failed-validator': Of & WithValues & { refusal: Refusal };
  'derive-threw': Of & WithValues & { thrown: string };
  'failed-group': WithValues & { group: GroupSpec; refusal: Refusal };
  deprecated: At & Of;
  /** Inside a deep field, `member` is the record's field that was renamed. */
  'former-name': At & Of & { flag?: Flag; member?: FieldSpec };
  'deprecated-command': Partial<At> & { command: OwnSpec };
}

/** The likely cause of a suspicious value, and the fix. A function is told whether the value may be shown. */
export type Advice = string | ((isShown: boolean) => string);

/** Findings about suspicious input. In them, `whole` is the variable that the field does read. */
interface SuspicionFindings {
  'suspicious-value': At & Of & { advice: Advice; hidesText?: boolean };
  'flag-after-dashes': At & Of;
  'ignored-null': At & Of & { isInner?: boolean };
  'lost-text': At & Of;
  'twin-key': At & Of & Twin;
  'outranked-by-part': At & Of & { part: Entry };
  'folder-of-files': At & { example: string };
  'unexpanded-path': At & { path: string };
  'overridden-mount': At & Of & { mounted: Entry };
  'unlisted-environment': Partial<Of>;
  'misspelt-variable': At & Suggesting;
  /** It is the name that a field would have had without an `env`. */
  'replaced-variable': At & Suggesting;
  'lost-variable': At & Of;
  'record-variable': At & RecordVariable & { isFileForm: boolean };
  'variable-inside': At & { target: FieldSpec; whole: string };
  'variable-file': At & { whole: string };
  'variable-section': At & { variables: readonly string[] };
}

type Findings = ArgvFindings &
  SourceFindings &
  FileFindings &
  ValueFindings &
  DeepFindings &
  RuleFindings &
  SuspicionFindings;

/** The kinds of finding, by the file of `wording/` that words them. */
export interface FindingKinds {
  readonly argv: keyof ArgvFindings;
  readonly sources: keyof SourceFindings;
  readonly files: keyof FileFindings;
  readonly values: keyof ValueFindings;
  readonly deep: keyof DeepFindings;
  readonly rules: keyof RuleFindings;
  readonly suspicions: keyof SuspicionFindings;
}

/** One thing that a stage has found in the input. */
export type Finding<Kind extends keyof Findings = keyof Findings> = {
  [Each in Kind]: Readonly<Findings[Each]> & {
    readonly kind: Each;
    /** Part of the input went unread, so that whatever seems to be missing may be there. */
    readonly isPartial?: boolean;
  };
}[Kind];
