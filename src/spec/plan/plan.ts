import type { ListedFile } from '../../base/options/bind-options.js';
import type { ConfigClass } from '../../base/values/shape.js';
import { hasKind } from '../../types/type.js';
import { checkTypeClasses, rootSpecOf } from '../build/root.js';
import { hasValidators, validationOrder } from '../checks/validation-order.js';
import {
  allFields,
  headNamed,
  isInside,
  isSection,
  leadingPositionals,
  expandOf,
} from '../queries.js';
import type { FieldSpec, OwnSpec, SubcommandHead } from '../spec.js';
import { flagTable, type Flag } from './flags.js';

/** One class of a config: the root, a nested class or the chosen subcommand. */
export interface Section {
  readonly class: ConfigClass;
  readonly path: string;
  /** The field that holds it; none for the root. */
  readonly field: FieldSpec | undefined;
  /** The fields of the class itself. */
  readonly fields: readonly FieldSpec[];
  readonly derived: readonly FieldSpec[];
  readonly hasSecret: boolean;
}

/**
 * A command, with the commands above it, laid out for binding. Whatever can be worked out once
 * per class is here, so that a bind visits only the fields that a stage concerns.
 */
export class Plan {
  /** The plans from the root to this one. */
  readonly chain: readonly Plan[];
  /** The plan of the root command. */
  readonly top: Plan;
  /** The inherited and own fields, by index. */
  readonly fields: readonly FieldSpec[];
  readonly byPath: ReadonlyMap<string, FieldSpec>;
  /** The sections, by path. */
  readonly sections: ReadonlyMap<string, Section>;
  readonly root: Section;
  /** The section of this command's own class. */
  readonly own: Section;

  readonly flags: ReadonlyMap<string, Flag>;
  /** The one-letter flags, by letter. */
  readonly shorts: ReadonlyMap<string, Flag>;
  readonly hasDigitShort: boolean;
  readonly positionals: FieldSpec[] = [];
  /** The positionals of the chain that stand before the name of a command. */
  readonly leading: readonly FieldSpec[];
  readonly rest: FieldSpec | undefined;
  readonly subcommand: FieldSpec | undefined;

  readonly withVariables: FieldSpec[] = [];
  /** The fields that are redeclared without the `env` of their base class. */
  readonly withLostVariables: FieldSpec[] = [];
  /** The fields that hold records, whose classes may declare variables. */
  readonly withRecords: FieldSpec[] = [];
  readonly configFiles: FieldSpec[] = [];
  /** The field whose value names the profiles. */
  readonly profile: FieldSpec | undefined;
  readonly transformed: FieldSpec[] = [];
  /** The fields that hold one value. */
  readonly singles: FieldSpec[] = [];
  /** The single fields whose `repeat` is `'first'` or `'error'`. */
  readonly repeatChecked: FieldSpec[] = [];
  readonly deep: FieldSpec[] = [];
  readonly nullable: FieldSpec[] = [];
  /** Whether a class or a field of it asks for placeholders to be filled in. */
  readonly expands: boolean;
  readonly hasFormerNames: boolean;
  readonly implying: FieldSpec[] = [];
  readonly required: FieldSpec[] = [];
  readonly deprecated: FieldSpec[] = [];
  /** The commands of the chain that are deprecated. */
  readonly deprecatedCommands: readonly Plan[];
  readonly withRules: FieldSpec[] = [];
  readonly validated: readonly FieldSpec[];
  readonly constraints: OwnSpec['constraints'];
  readonly groups: OwnSpec['groups'];
  /** Whether it, or a command that was not entered, is likely to read variables. */
  readonly mayHaveVariables: boolean;

  private readonly children = new Map<SubcommandHead, Plan>();

  constructor(
    readonly command: OwnSpec,
    readonly parent?: Plan,
  ) {
    const fields = allFields(command);
    const own = [...command.fields];
    this.chain = [...(parent?.chain ?? []), this];
    this.top = parent?.top ?? this;
    this.fields = fields;
    this.byPath = new Map(fields.map((field) => [field.path, field]));
    this.own = sectionOf(command.class, parent?.subcommand, own);
    const nested = own.flatMap((field) => (field.class ? sectionOf(field.class, field, own) : []));
    const sections = [...(parent?.sections.values() ?? []), this.own, ...nested];
    this.sections = new Map(sections.map((section) => [section.path, section]));
    this.root = parent?.root ?? this.own;

    this.flags = flagTable(command);
    const shorts = [...this.flags.values()].filter(({ name }) => !name.startsWith('--'));
    this.shorts = new Map(shorts.map((flag) => [flag.name.slice(1), flag]));
    this.hasDigitShort = shorts.some(({ name }) => name >= '-0' && name <= '-9');
    this.leading = leadingPositionals(command);
    this.rest = fields.findLast((field) => field.kind === 'rest');
    this.profile = fields.find((field) => field.profilesKey !== undefined);
    this.subcommand = own.find((field) => field.kind === 'subcommand');

    for (const field of fields) this.classify(field);
    this.expands = fields.some((field) => expandOf(field));
    this.hasFormerNames = fields.some(({ former }) => former !== undefined);
    this.validated = hasValidators(fields) ? validationOrder(fields) : [];
    this.deprecatedCommands = this.chain.filter((plan) => plan.command.deprecated !== undefined);
    this.constraints = [...(parent?.constraints ?? []), ...command.constraints];
    this.groups = [...(parent?.groups ?? []), ...command.groups].filter(
      (group) => group.validate !== undefined,
    );
    this.mayHaveVariables =
      this.withVariables.length + this.withLostVariables.length + this.nullable.length > 0 ||
      command.unknownVariables !== undefined ||
      parent?.mayHaveVariables === true ||
      command.subcommands.some(({ envPrefix }) => envPrefix !== undefined);
  }

  /** Puts a field in the list of each stage that it concerns. */
  private classify(field: FieldSpec): void {
    const isOwn = field.index >= this.command.inherited.length;
    const isSingle = field.type.gather === undefined && !isSection(field);
    if (isOwn && field.kind === 'positional') this.positionals.push(field);
    if (field.env.length > 0 || field.former?.env.length) this.withVariables.push(field);
    if (field.lostEnv.length > 0) this.withLostVariables.push(field);
    if (hasKind(field.type, 'object')) this.withRecords.push(field);
    if (field.configFile) this.configFiles.push(field);
    if (field.transforms.length > 0) this.transformed.push(field);
    if (isSingle) this.singles.push(field);
    if (isSingle && (field.repeat ?? 'last') !== 'last') this.repeatChecked.push(field);
    if (field.deep) this.deep.push(field);
    if (field.nullable) this.nullable.push(field);
    if (field.implies.length > 0) this.implying.push(field);
    if (field.required) this.required.push(field);
    if (field.deprecated !== undefined) this.deprecated.push(field);
    if (field.dependsOn.length + field.conflictsWith.length + field.requiredIf.length > 0)
      this.withRules.push(field);
  }

  /** Returns the field at a path that is known to exist, such as one named in a rule. */
  fieldAt(path: string): FieldSpec {
    return this.byPath.get(path) as FieldSpec;
  }

  /** The section at the path of a nested field or of a chosen command. */
  sectionAt(path: string): Section {
    return this.sections.get(path) as Section;
  }

  /** The subcommand with this name or alias, without building it. */
  headNamed(word: string | undefined): SubcommandHead | undefined {
    return word === undefined ? undefined : headNamed(this.command, word);
  }

  /** The plan of one of this command's subcommands, which is built and checked when it is first used. */
  child(head: SubcommandHead): Plan {
    let plan = this.children.get(head);
    if (plan === undefined) {
      checkTypeClasses(head.spec());
      this.children.set(head, (plan = new Plan(head.spec(), this)));
    }
    return plan;
  }

  /** The plan of the subcommand with this name or alias. */
  childNamed(word: string | undefined): Plan | undefined {
    const head = this.headNamed(word);
    return head && this.child(head);
  }

  /** The plan of the subcommand to take when the input names none. */
  defaultChild(): Plan | undefined {
    return this.childNamed(this.command.defaultCommand);
  }

  /** The fields at any depth in the config that a nested or subcommand field holds. */
  inside(section: FieldSpec): FieldSpec[] {
    return this.fields.filter((field) => isInside(field, section.path));
  }
}

function sectionOf(
  Class: ConfigClass,
  field: FieldSpec | undefined,
  all: readonly FieldSpec[],
): Section {
  const path = field?.path ?? '';
  const fields = all.filter(({ owner }) => owner === path);
  return {
    class: Class,
    path,
    field,
    fields,
    derived: fields.filter(({ derive }) => derive !== undefined),
    hasSecret: fields.some(({ secret }) => secret),
  };
}

/** The `files` of the chosen commands. One that says `false` still reads the `.env` files of those above it. */
export function filesOfClass({ chain }: Plan): readonly ListedFile[] {
  return chain.map(({ command }) => command.settings.files).findLast(Boolean) || [];
}

/** The names of the subcommands that may be shown. */
export function visibleNames({ command }: Plan): string[] {
  return command.subcommands.flatMap(({ name, hidden }) => (hidden ? [] : name));
}

/** The names and aliases of those subcommands. */
export function commandWords({ command }: Plan): string[] {
  return command.subcommands.flatMap(({ name, aliases, hidden }) =>
    hidden ? [] : [name, ...aliases],
  );
}

const plans = new WeakMap<ConfigClass, Plan>();
const strictPlans = new WeakMap<ConfigClass, Plan>();

/** The plan of a root class. With `isStrict` it inherits `strict`, as the record of a strict class does. */
export function planOf(Class: ConfigClass, isStrict = false): Plan {
  const made = isStrict ? strictPlans : plans;
  let plan = made.get(Class);
  if (plan === undefined) made.set(Class, (plan = new Plan(rootSpecOf(Class, isStrict))));
  return plan;
}
