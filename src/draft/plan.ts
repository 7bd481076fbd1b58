import { specOf } from '../spec/spec-of.js';
import {
  allCommands,
  allFields,
  commandNamed,
  isInside,
  isSection,
  type CommandSpec,
  type FieldSpec,
} from '../spec/spec.js';
import { validationOrder } from '../spec/validation-order.js';
import type { ConfigClass } from '../values/shape.js';
import { flagTable, type Flag } from './flags.js';

/** One class of a config: the root, a nested class or the chosen subcommand. */
export interface Section {
  readonly class: ConfigClass;
  readonly path: string;
  /** The field that holds it; none for the root. */
  readonly field: FieldSpec | undefined;
  /** The fields of the class itself. */
  readonly fields: readonly FieldSpec[];
  readonly hasSecret: boolean;
}

/**
 * A command, with the commands above it, laid out for binding. Whatever can be worked out once
 * per class is here, so that a bind visits only the fields that a stage concerns.
 */
export class Plan {
  /** The plans from the root to this one. */
  readonly chain: readonly Plan[];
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
  readonly positionals: readonly FieldSpec[];
  readonly rest: FieldSpec | undefined;
  readonly subcommand: FieldSpec | undefined;

  readonly withVariables: readonly FieldSpec[];
  readonly configFiles: readonly FieldSpec[];
  readonly transformed: readonly FieldSpec[];
  /** The fields that hold one value. */
  readonly singles: readonly FieldSpec[];
  /** Those of them for which a second value is more than the last one winning. */
  readonly repeatChecked: readonly FieldSpec[];
  readonly implying: readonly FieldSpec[];
  readonly required: readonly FieldSpec[];
  readonly deprecated: readonly FieldSpec[];
  readonly ruled: readonly FieldSpec[];
  readonly validated: readonly FieldSpec[];
  readonly constraints: CommandSpec['constraints'];
  readonly groups: CommandSpec['groups'];
  /** Whether any command of the program has a secret, which a wrong line might hold. */
  readonly hasSecret: boolean;

  private readonly children = new Map<CommandSpec, Plan>();

  constructor(
    readonly command: CommandSpec,
    readonly parent?: Plan,
  ) {
    const fields = allFields(command);
    const own = [...command.fields];
    this.chain = [...(parent?.chain ?? []), this];
    this.fields = fields;
    this.byPath = new Map(fields.map((field) => [field.path, field]));
    this.own = sectionOf(command.class, parent?.subcommand, own);
    const nested = own
      .filter((field) => field.kind === 'nested')
      .map((field) => sectionOf(field.class!, field, own));
    const sections = [...(parent?.sections.values() ?? []), this.own, ...nested];
    this.sections = new Map(sections.map((section) => [section.path, section]));
    this.root = parent?.root ?? this.own;

    this.flags = flagTable(command);
    const shorts = [...this.flags.values()].filter(({ name }) => !name.startsWith('--'));
    this.shorts = new Map(shorts.map((flag) => [flag.name.slice(1), flag]));
    this.hasDigitShort = shorts.some(({ name }) => name >= '-0' && name <= '-9');
    this.positionals = own.filter((field) => field.kind === 'positional');
    this.rest = fields.findLast((field) => field.kind === 'rest');
    this.subcommand = own.find((field) => field.kind === 'subcommand');

    this.withVariables = fields.filter((field) => field.env.length > 0);
    this.configFiles = fields.filter((field) => field.configFile);
    this.transformed = fields.filter((field) => field.transforms.length > 0);
    this.singles = fields.filter((field) => field.type.gather === undefined && !isSection(field));
    this.repeatChecked = this.singles.filter((field) => (field.repeat ?? 'last') !== 'last');
    this.implying = fields.filter((field) => field.implies.length > 0);
    this.required = fields.filter((field) => field.required);
    this.deprecated = fields.filter((field) => field.deprecated !== undefined);
    this.ruled = fields.filter(
      (field) => field.dependsOn.length + field.conflictsWith.length + field.requiredIf.length > 0,
    );
    this.validated = validationOrder(fields);
    this.constraints = [...(parent?.constraints ?? []), ...command.constraints];
    this.groups = [...(parent?.groups ?? []), ...command.groups].filter(
      (group) => group.validate !== undefined,
    );
    this.hasSecret =
      parent?.hasSecret ??
      allCommands(command).some((each) => each.fields.some((field) => field.holdsSecret));
  }

  /** The plan of one of this command's subcommands, made when it is first used. */
  child(command: CommandSpec): Plan {
    if (!this.children.has(command)) this.children.set(command, new Plan(command, this));
    return this.children.get(command)!;
  }

  /** The plan of the subcommand with this name or alias. */
  childNamed(word: string | undefined): Plan | undefined {
    const command = word === undefined ? undefined : commandNamed(this.command, word);
    return command && this.child(command);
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
  return { class: Class, path, field, fields, hasSecret: fields.some(({ secret }) => secret) };
}

const plans = new WeakMap<ConfigClass, Plan>();

/** The plan of a root class. */
export function planOf(Class: ConfigClass): Plan {
  let plan = plans.get(Class);
  if (plan === undefined) plans.set(Class, (plan = new Plan(specOf(Class))));
  return plan;
}
