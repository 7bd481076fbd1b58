import { itemsOf } from '../../base/entries/raw.js';
import { MASK, countedRange, listOf } from '../../base/text/english.js';
import { maskPasswords } from '../../base/text/quote.js';
import { fieldsOf, type ConditionSpec } from '../../spec/conditions/condition.js';
import {
  describeConflict,
  describeConstraint,
  describeDependsOn,
  describeRequiredIf,
  type Vocabulary,
} from '../../spec/conditions/english.js';
import {
  allFields,
  holdsMany,
  isSection,
  keyOf,
  variablesOf,
  separatorOf,
  isSetByFiles,
} from '../../spec/queries.js';
import type { FieldSpec, OwnSpec } from '../../spec/spec.js';
import { displayValue } from '../../types/display.js';
import { hasKind, leafType, type Type } from '../../types/type.js';
import { isAlwaysRequired } from './usage.js';

function rangeNote(type: Type): string | undefined {
  const { min, max, kind } = type;
  if ((min === undefined && max === undefined) || type.traits.hasKnownRange) return undefined;
  if (type.item !== undefined || kind === 'string') {
    return countedRange(
      Number(min ?? 0),
      Number(max ?? Infinity),
      kind === 'string' ? 'character' : kind === 'map' ? 'key' : 'item',
    );
  }
  return min === undefined
    ? `at most ${max}`
    : max === undefined
      ? `at least ${min}`
      : `${min} to ${max}`;
}

/** `the first of .tidyrc and package.json, here or above`. */
function firstFileNote({ first = [], search }: FieldSpec): string {
  const paths = first.map(({ path }) => path);
  const which = paths.length > 1 ? `the first of ${listOf(paths, 'and')}` : paths.join();
  return search ? `${which}, here or above` : which;
}

/** A value that the class declares, masked as `explain` masks. */
export function shownValue({ type, holdsSecret }: FieldSpec, value: unknown): string {
  return holdsSecret ? MASK : maskPasswords(displayValue(type, value));
}

/** The default as help shows it; nothing for one that goes without saying. */
export function shownDefault(field: FieldSpec): string | undefined {
  if (field.defaultText !== undefined) return maskPasswords(field.defaultText || '') || undefined;
  if (field.derive !== undefined) return 'derived';
  if (field.first !== undefined) return firstFileNote(field);
  if (field.default === undefined || field.default === null || field.required || field.secret)
    return undefined;
  const parts = field.type.item && (itemsOf(field.default) ?? Object.keys(field.default));
  const isEmpty = parts?.length === 0;
  return isEmpty || (field.kind === 'switch' && !field.default)
    ? undefined
    : shownValue(field, field.default);
}

/** Returns a note such as `deprecated: use --new`, or `false` if nothing is deprecated. */
export function deprecationNote({ deprecated }: Pick<FieldSpec, 'deprecated'>): string | false {
  return deprecated !== undefined && `deprecated${deprecated === '' ? '' : `: ${deprecated}`}`;
}

/** Says how a nullable field is unset, such as `--no-proxy or null`. */
function unsettingWords({ longs, unsetBy }: FieldSpec): string {
  const long = unsetBy?.long ?? longs[0];
  const text = unsetBy?.variable === undefined ? 'null' : `${unsetBy.variable}=null`;
  return long === undefined ? text : `--no-${long} or ${text}`;
}

/** The levels of a name that reaches inside a value of a type: `<N>`, `<FIELD>`. */
function innerLevels(type: Type): string[] {
  if (type.item === undefined)
    return ['object', 'union'].includes(type.kind) && hasKind(type, 'object') ? ['<FIELD>'] : [];
  return [type.kind === 'map' ? '<KEY>' : '<N>', ...innerLevels(type.item)];
}

/** The same for a deep field. Free JSON data declares no levels, and has keys. */
function deepLevels(type: Type): string[] {
  const levels = innerLevels(type);
  return levels.length > 0 ? levels : ['<KEY>'];
}

/** The form of the variables that reach inside a deep field: `APP_UPSTREAMS_<N>_<FIELD>`. */
export function innerVariablesOf(field: FieldSpec): string[] {
  const { deep, env, type } = field;
  if (!deep) return [];
  return env.slice(0, 1).map((name) => [name, ...deepLevels(type)].join(separatorOf(field)));
}

/** The form of the flags that reach inside a deep field under `keyFlags`: `--upstreams.<n>.<field>`. */
function innerFlagOf({ deep, longs, type }: FieldSpec): string | undefined {
  if (!deep || longs.length === 0) return undefined;
  return `--${longs[0]}.${deepLevels(type).join('.').toLowerCase()}`;
}

/** Says, in a few words each, what a reader must know of the fields and rules of a command. */
export class Notes {
  private readonly fields: readonly FieldSpec[];
  private readonly byPath: ReadonlyMap<string, FieldSpec>;
  private readonly words: Vocabulary;

  constructor(private readonly command: OwnSpec) {
    this.fields = allFields(command);
    this.byPath = new Map(this.fields.map((field) => [field.path, field]));
    this.words = {
      name: (path) =>
        this.field(path).kind === 'nested'
          ? `the ${path} ${command.flags ? 'options' : 'settings'}`
          : this.field(path).label,
      value: (path, value) => shownValue(this.field(path), value),
    };
  }

  /**
   * Returns the notes of a field, such as `required`, `default: 8080` or `needs --tls-key`. `named`
   * is a variable that the row already shows as its name, and is not repeated.
   */
  of(field: FieldSpec, named?: string): string[] {
    const shown = shownDefault(field);
    const variables = [...variablesOf(field), ...innerVariablesOf(field)].filter(
      (name) => name !== named,
    );
    const innerFlag = this.command.syntax.keyFlags ? innerFlagOf(field) : undefined;
    const notes = [
      ...this.constraintsOf(field),
      shown !== undefined && `default: ${shown}`,
      field.nullable && `${unsettingWords(field)} ${field.configFile ? 'reads none' : 'unsets it'}`,
      field.bare !== undefined &&
        !field.secret &&
        `without a value: ${shownValue(field, field.bare)}`,
      (field.count || (field.kind === 'option' && holdsMany(field) && field.arity !== 'rest')) &&
        'repeatable',
      field.arity === 'rest' && 'takes all the words after it',
      field.repeat === 'error' && !holdsMany(field) && 'only once',
      field.profilesKey !== undefined && `a name under ${field.profilesKey} in the config files`,
      field.prompt !== false && `asked for if ${field.required ? 'missing' : 'not given'}`,
      field.sweep && 'sweeps a comma list',
      field.secret && 'secret',
      field.deep && field.type.kind !== 'list' && 'merges key by key',
      innerFlag !== undefined && `one part: ${innerFlag}`,
      variables.length > 0 && `env: ${variables.join(', ')}`,
      named !== undefined &&
        field.env.length > 0 &&
        !this.command.flags &&
        isSetByFiles(field) &&
        `key: ${keyOf(this.command, field)}`,
      ...this.rulesOf(field),
    ];
    return notes.filter((note) => typeof note === 'string');
  }

  /**
   * Returns the notes of a field that apply in every source, without those about flags or
   * variables.
   */
  ofValue(field: FieldSpec): string[] {
    // A plain default stands beside the notes as a value.
    const shown =
      field.defaultText || field.derive || field.first ? shownDefault(field) : undefined;
    return [
      ...this.constraintsOf(field),
      ...(shown === undefined ? [] : [`default: ${shown}`]),
      ...(field.nullable ? ['null unsets it'] : []),
      ...(field.secret ? ['secret'] : []),
      ...this.rulesOf(field),
    ];
  }

  /** The rules of a field, with a requirement that holds only in an optional section. */
  conditionsOf(field: FieldSpec): string[] {
    const isConditional = field.required && !isAlwaysRequired(field, this.fields);
    return [...(isConditional ? [this.requirement(field)] : []), ...this.rulesOf(field)];
  }

  private constraintsOf(field: FieldSpec): string[] {
    const { type } = field;
    const { choices } = leafType(type);
    const notes = [
      deprecationNote(field),
      field.required && field.kind !== 'positional' && this.requirement(field),
      choices !== undefined && `choices: ${choices.map(maskPasswords).join(', ')}`,
      !field.count && rangeNote(type),
    ];
    return notes.filter((note) => typeof note === 'string');
  }

  /** The rules that belong to no one row, as sentences. */
  general(): string[] {
    const constraints = this.command.constraints.filter(
      ({ condition, message }) => message !== undefined || this.isShown(condition),
    );
    const sections = this.command.fields.filter((field) => isSection(field) && !field.hidden);
    return [
      ...constraints.map(
        ({ condition, message }) => message ?? describeConstraint(condition, this.words),
      ),
      ...sections.flatMap((field) =>
        this.rulesOf(field).map((rule) => `${this.words.name(field.path)}: ${rule}`),
      ),
      ...sections
        .filter(({ nullable }) => nullable)
        .map((field) => `${unsettingWords(field)} unsets ${this.words.name(field.path)}`),
    ];
  }

  private field(path: string): FieldSpec {
    return this.byPath.get(path)!;
  }

  private isShown(condition: ConditionSpec): boolean {
    return fieldsOf(condition).every((path) => !this.field(path).hidden);
  }

  private requirement(field: FieldSpec): string {
    return isAlwaysRequired(field, this.fields)
      ? 'required'
      : `required with ${this.words.name(field.owner)}`;
  }

  private rulesOf(field: FieldSpec): string[] {
    const say = (
      conditions: readonly ConditionSpec[],
      describe: typeof describeDependsOn,
    ): string[] => {
      const shown = conditions.filter((condition) => this.isShown(condition));
      return shown.length === 0 ? [] : [describe(shown, this.words)];
    };
    const implied = field.implies
      .filter(({ field: path }) => !this.field(path).hidden)
      .map(({ field: path, value }) => this.setting(path, value));
    return [
      ...say(field.dependsOn, describeDependsOn),
      ...say(field.conflictsWith, describeConflict),
      ...say(field.requiredIf, describeRequiredIf),
      ...(implied.length === 0 ? [] : [`implies ${listOf(implied, 'and')}`]),
    ];
  }

  private setting(path: string, value: unknown): string {
    const { kind, label, negation, longs } = this.field(path);
    if (kind === 'switch' && value === true) return label;
    return kind === 'switch' && value === false && negation !== 'none'
      ? `--no-${longs[0]}`
      : `${label}=${this.words.value(path, value)}`;
  }
}

/** The notes of a command. */
export function notesOf(command: OwnSpec): Notes {
  return new Notes(command);
}
