import type { FileChoice, FileFormat, Search } from '../../base/options/bind-options.js';
import { isInCapitals } from '../../base/text/names.js';
import type { ConfigClass } from '../../base/values/shape.js';
import type { Choices } from '../../types/enum.js';
import type { TypeLike } from '../../types/resolve.js';
import type {
  FieldOptions,
  FlagOptions,
  ValueOptions,
  WordOptions,
} from '../decorators/options.js';
import { closeUses, markUsed, ownUses, type Use } from '../decorators/uses.js';
import { throwMistake } from '../mistake.js';
import { inheritSettings, NO_SETTINGS, type Settings } from '../settings.js';
import type { FieldKind, FieldSpec } from '../spec.js';
import { optionsOf, useMistake } from './decorator-options.js';

/** The options of any field decorator, once they have been checked against that decorator. */
export type DeclaredOptions = Omit<FieldOptions<unknown, unknown, string>, 'validate'> &
  FlagOptions &
  ValueOptions<TypeLike, Choices> &
  WordOptions<unknown> & {
    readonly validate?: FieldSpec['validate'];
    readonly count?: boolean;
    readonly negatable?: boolean;
    readonly unknown?: boolean;
    readonly prefix?: string | false;
    readonly default?: object;
    readonly format?: FileFormat;
    readonly search?: Search;
    readonly key?: string;
    readonly first?: readonly (string | FileChoice)[];
    readonly nullable?: boolean;
    readonly derive?: FieldSpec['derive'];
    readonly defaultText?: string | false;
    readonly complete?: FieldSpec['complete'];
  };

/** One field of a class, as its decorators declare it. */
export interface FieldDeclaration {
  readonly name: string;
  /** `Class.field`. */
  readonly at: string;
  readonly kind: FieldKind;
  readonly use: Use;
  readonly options: DeclaredOptions;
  readonly rules: readonly Use[];
  /** The `env` that the field had in a base class, if it is redeclared without one. */
  readonly lostEnv: DeclaredOptions['env'];
}

/** A class as its decorators, and its parents', declare it. */
export interface Declarations {
  readonly settings: Settings;
  readonly fields: ReadonlyMap<string, FieldDeclaration>;
  /** Its `@Constraint`s and `@Group`s. */
  readonly rules: readonly Use[];
}

export const KINDS: Readonly<Record<string, FieldKind>> = {
  Option: 'option',
  ConfigFile: 'option',
  Switch: 'switch',
  Positional: 'positional',
  Rest: 'rest',
  Extra: 'extra',
  Nested: 'nested',
  Subcommand: 'subcommand',
};

export const CLASS_DECORATORS = new Set(['Command', 'Constraint', 'Group']);

function checkUse(use: Use, className: string): void {
  const { decorator, member, misplaced } = use;
  const at = member === undefined ? className : `${className}.${String(member)}`;
  if (CLASS_DECORATORS.has(decorator) !== (member === undefined)) {
    throwMistake(at, `@${decorator} belongs on ${member === undefined ? 'a field' : 'the class'}`);
  }
  if (misplaced !== undefined) {
    throwMistake(
      at,
      `@${decorator} cannot bind this ${misplaced} member; make it a plain instance field`,
    );
  }
  if (typeof member === 'symbol' || member === '__proto__' || member?.includes('.')) {
    throwMistake(
      at,
      'a field cannot be a symbol or __proto__, or have a dot in its name; rename it',
    );
  }
  const mistake = useMistake(use);
  if (mistake !== undefined) throwMistake(at, mistake);
}

/** A redeclared field stays secret and keeps its old names, unless it says otherwise. */
function redeclaredOptions(
  { decorator }: Use,
  own: DeclaredOptions,
  inherited: FieldDeclaration,
): DeclaredOptions {
  const { secret, formerly } = inherited.options;
  let options = own;
  // The name of a config file is shown in every error about that file.
  if (secret && decorator !== 'ConfigFile') options = { ...options, secret: own.secret ?? true };
  if (formerly && own.formerly === undefined && KINDS[decorator] === inherited.kind) {
    const isKept = (name: string): boolean => own.env !== false || !isInCapitals(name);
    options = { ...options, formerly: formerly.filter(isKept) };
  }
  return options;
}

function declareField(
  name: string,
  at: string,
  uses: readonly Use[],
  inherited: FieldDeclaration | undefined,
): FieldDeclaration {
  const [use, second] = uses.filter(({ decorator }) => decorator in KINDS);
  const rules = uses.filter(({ decorator }) => !(decorator in KINDS));
  if (second !== undefined)
    throwMistake(at, `it has both @${use!.decorator} and @${second.decorator}; keep one`);
  if (use !== undefined) {
    const own: DeclaredOptions = optionsOf(use);
    const options = inherited === undefined ? own : redeclaredOptions(use, own, inherited);
    const lostEnv =
      own.env === undefined ? (inherited?.options.env ?? inherited?.lostEnv) : undefined;
    return { name, at, kind: KINDS[use.decorator]!, use, options, rules, lostEnv };
  }
  if (inherited === undefined)
    throwMistake(
      at,
      `@${rules[0]!.decorator} needs @Option, @Switch or their kin on the same field`,
    );
  return { ...inherited, rules: [...inherited.rules, ...rules] };
}

function settingsWith(command: Use | undefined, ofBaseClass: Settings): Settings {
  return inheritSettings(ofBaseClass, command ? optionsOf(command) : NO_SETTINGS, 'subclass');
}

const NOTHING: Declarations = { settings: NO_SETTINGS, fields: new Map(), rules: [] };

/** Reads the decorators of a class and of its parents, and refuses any that is misused. */
export function declarationsOf(Class: ConfigClass): Declarations {
  const Parent = Object.getPrototypeOf(Class) as ConfigClass;
  const parent = Parent.prototype === undefined ? NOTHING : declarationsOf(Parent);
  closeUses(Class);
  const byMember = new Map<string | undefined, Use[]>();
  for (const use of ownUses(Class)) {
    checkUse(use, Class.name);
    const member = use.member as string | undefined;
    // Stacked decorators run from the bottom up; readers expect them from the top down.
    byMember.set(member, [use, ...(byMember.get(member) ?? [])]);
  }

  const fields = new Map(parent.fields);
  for (const [name, uses] of byMember) {
    if (name !== undefined)
      fields.set(name, declareField(name, `${Class.name}.${name}`, uses, fields.get(name)));
  }

  const onClass = byMember.get(undefined) ?? [];
  const [command, second] = onClass.filter((use) => use.decorator === 'Command');
  if (second !== undefined) throwMistake(Class.name, 'it has @Command twice; keep one');
  const rules = onClass.filter((use) => use !== command);
  const isReplaced = (old: Use): boolean =>
    old.decorator === 'Group' &&
    rules.some((use) => use.decorator === 'Group' && use.args[0] === old.args[0]);
  return {
    settings: settingsWith(command, parent.settings),
    fields,
    rules: [...parent.rules.filter((use) => !isReplaced(use)), ...rules],
  };
}

/** The `@Command` settings of a class, without a look at its fields. */
export function commandSettingsOf(Class: ConfigClass): Settings {
  const Parent = Object.getPrototypeOf(Class) as ConfigClass;
  const inherited = Parent.prototype === undefined ? NO_SETTINGS : commandSettingsOf(Parent);
  markUsed(Class);
  const command = ownUses(Class).findLast((use) => use.decorator === 'Command');
  if (command !== undefined) checkUse(command, Class.name);
  return settingsWith(command, inherited);
}
