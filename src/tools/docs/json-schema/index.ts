import { setOwn, type ConfigClass } from '../../../base/values/shape.js';
import { shownDefault } from '../../../output/help/notes.js';
import { choiceHelpOf } from '../../../output/help/outline.js';
import { recordSpecOf } from '../../../spec/build/root.js';
import { checkedSpecOf } from '../../../spec/build/spec-of.js';
import { planOf, type Plan } from '../../../spec/plan/plan.js';
import { isSection, expandOf } from '../../../spec/queries.js';
import type { CommandSpec, FieldSpec } from '../../../spec/spec.js';
import { jsonSchemaOf } from '../../../types/foreign/standard-schema.js';
import type { Type } from '../../../types/type.js';
import { fileValue, holdsPassword } from '../file-value.js';
import { sectionKeysOf } from '../keys.js';
import { visibleCommands } from '../page.js';
import { embedded } from './embedded.js';
import { joinedKeysAt, keyedFieldsAt } from './keys.js';
import { objectSchema, step, type Property } from './object.js';
import { bound, defined, scalarSchema, type JsonSchema } from './scalars.js';

/** A command whose keys are being described, with what it takes from the class that holds it. */
interface Holder {
  readonly command: CommandSpec;
  readonly plan: Plan;
  /** Unknown keys are no error. */
  readonly isTolerant: boolean;
  /** In a config file nothing is required, as another source may give it. In a record it is. */
  readonly isRecord: boolean;
  /** A text with a placeholder may stand for any value. */
  readonly expands: boolean;
  /** It lies in a deep field, where another source may give what a record lacks. */
  readonly isMerged: boolean;
  /** It lies in a profile, which is read too late to choose a file or a profile. */
  readonly isProfile: boolean;
}

function holderOf(command: CommandSpec, above: Omit<Holder, 'command'>): Holder {
  const { unknown } = command.settings;
  const isTolerant = unknown === undefined ? above.isTolerant : unknown !== 'error';
  return { ...above, command, isTolerant };
}

/** Whether a record must have the field's key: the field is required, or one inside it always is. */
function mustBeGiven(field: FieldSpec, fields: readonly FieldSpec[]): boolean {
  const isImplied = fields.some(({ implies }) => implies.some((each) => each.field === field.path));
  if (field.required || field.optional) return field.required && !isImplied;
  return fields.some((inner) => inner.owner === field.path && mustBeGiven(inner, fields));
}

/** In YAML, a section whose keys are all commented out is `null`. */
function orEmpty(section: JsonSchema): JsonSchema {
  return { ...section, type: ['object', 'null'] };
}

const PLACEHOLDER: JsonSchema = Object.freeze({ type: 'string', pattern: '\\$\\{' });

/** Builds a schema, with a definition for each `t.object` class, which may hold itself. */
class Builder {
  readonly definitions: JsonSchema = {};
  private readonly named: { Class: ConfigClass; traits: string; name: string }[] = [];

  /** `more` are the keys that only the top of a config file has. */
  command(holder: Holder, pointer: string, more: readonly Property[] = []): JsonSchema {
    const { command } = holder;
    const subcommands = command.commands.map((child) => ({
      keys: [child.name, ...child.aliases],
      hidden: child.hidden,
      required: false,
      schemaAt: (at: string) =>
        defined({
          description: child.hidden ? undefined : child.help,
          ...orEmpty(
            this.command(
              holderOf(child, { ...holder, plan: holder.plan.childNamed(child.name)! }),
              at,
            ),
          ),
        }),
    }));
    const path = command.inherited.findLast(({ kind }) => kind === 'subcommand')?.path ?? '';
    return this.section(holder, path, pointer, [...subcommands, ...more]);
  }

  private section(
    holder: Holder,
    path: string,
    pointer: string,
    more: readonly Property[] = [],
  ): JsonSchema {
    const all = holder.command.fields;
    const fields = keyedFieldsAt(holder, path);
    const isInOptional = ({ owner }: FieldSpec): boolean =>
      owner !== path && all.some((section) => section.path === owner && section.optional);
    const properties = fields
      .filter(({ kind }) => kind !== 'extra' && kind !== 'subcommand')
      .map((field) => ({
        keys: [...field.keys, ...(field.former?.keys ?? [])],
        hidden: field.hidden,
        required:
          holder.isRecord &&
          !holder.isMerged &&
          !field.flattened &&
          mustBeGiven(field, all) &&
          !isInOptional(field),
        schemaAt: (at: string) => this.field(holder, field, at),
      }));
    const joined = joinedKeysAt(holder, path, fields).map(([key, field]) => ({
      keys: [key],
      hidden: true,
      required: false,
      schemaAt: (at: string) => this.field(holder, field, at),
    }));
    const isOpen = holder.isTolerant || fields.some(({ kind }) => kind === 'extra');
    return objectSchema([...properties, ...joined, ...more], pointer, isOpen);
  }

  private field(holder: Holder, field: FieldSpec, pointer: string): JsonSchema {
    const choices = choiceHelpOf(field).map(([choice, help]) => `${choice}: ${help}`);
    const data = field.required || field.secret ? undefined : fileValue(field.type, field.default);
    const isInWords = field.defaultText !== undefined || holdsPassword(data);
    const words = isInWords && shownDefault(field);
    const description = [field.help, ...choices, field.details, words && `Default: ${words}`]
      .filter(Boolean)
      .join('\n\n');
    const inner: Holder = {
      ...holder,
      expands: expandOf(field, { holder: holder.expands }) === true,
      isMerged: holder.isMerged || field.deep,
    };
    const at = field.nullable ? `${pointer}/anyOf/0` : pointer;
    const plain = isSection(field)
      ? this.section(holder, field.path, at)
      : this.type(inner, field.type, at);
    const mayBeEmpty = isSection(field) && !holder.isRecord;
    const single = mayBeEmpty ? orEmpty(plain) : plain;
    const value: JsonSchema = field.nullable ? { anyOf: [plain, { type: 'null' }] } : single;
    return defined({
      ...value,
      description: field.hidden ? undefined : description || value.description,
      default: field.hidden || isInWords ? undefined : data,
      deprecated: field.deprecated === undefined ? undefined : true,
      writeOnly: field.secret || undefined,
    });
  }

  private type(holder: Holder, type: Type, pointer: string): JsonSchema {
    if (!holder.expands || type.takesAsIs === 'string')
      return this.plainType(holder, type, pointer);
    return { anyOf: [this.plainType(holder, type, `${pointer}/anyOf/0`), PLACEHOLDER] };
  }

  private plainType(holder: Holder, type: Type, pointer: string): JsonSchema {
    const [min, max] = [bound(type.min), bound(type.max)];
    const inner = (part: Type | undefined, at: string): JsonSchema =>
      this.type(holder, part!, `${pointer}/${at}`);
    if (type.choices !== undefined) return scalarSchema(type);
    switch (type.kind) {
      case 'list':
      case 'set':
        return defined({
          type: 'array',
          items: inner(type.item, 'items'),
          minItems: min,
          maxItems: max,
        });
      case 'map':
        return defined({
          type: 'object',
          additionalProperties: inner(type.item, 'additionalProperties'),
          minProperties: holder.isMerged ? undefined : min,
          maxProperties: max,
        });
      case 'union':
        return { anyOf: type.members!.map((member, at) => inner(member, `anyOf/${at}`)) };
      case 'object':
        return { $ref: `#/$defs/${this.define(type, holder)}` };
      case 'schema':
        return embedded((type.schema && jsonSchemaOf(type.schema)) ?? {}, pointer);
      default:
        return scalarSchema(type);
    }
  }

  /** A class takes traits from those that hold it, and so may need several definitions. */
  private define(type: Type, outer: Holder): string {
    const Class = type.class!;
    const holder = holderOf(checkedSpecOf(recordSpecOf(type)), {
      ...outer,
      plan: planOf(Class, type.traits.isStrict),
      isRecord: true,
      isProfile: false,
    });
    const traits = [
      holder.isTolerant,
      holder.expands,
      holder.isMerged,
      holder.command.settings.strict,
    ].join();
    const known = this.named.find((each) => each.Class === Class && each.traits === traits);
    if (known !== undefined) return known.name;
    const stem = Class.name.replace(/\W/g, '') || 'Record';
    const name = this.named.some((each) => each.name === stem)
      ? `${stem}${this.named.length}`
      : stem;
    this.named.push({ Class, traits, name });
    setOwn(this.definitions, name, this.command(holder, `#/$defs/${name}`));
    return name;
  }
}

/** The keys that optbind itself reads at the top of a config file. */
function topKeysOf(builder: Builder, holder: Holder): Property[] {
  const property = (key: string, schemaAt: Property['schemaAt']): Property => ({
    keys: [key],
    hidden: false,
    required: false,
    schemaAt,
  });
  const bases = (): JsonSchema => ({
    description:
      'The files that this one builds on. A later one wins, and this file wins over all.',
    anyOf: [
      { type: 'string', minLength: 1 },
      { type: 'array', items: { type: 'string', minLength: 1 } },
    ],
  });
  const profiles = (pointer: string): JsonSchema => ({
    description:
      'Settings by the name of a profile. Those of a chosen one win over the rest of this file.',
    type: 'object',
    additionalProperties: {
      anyOf: [
        builder.command({ ...holder, isProfile: true }, `${pointer}/additionalProperties/anyOf/0`),
        { type: 'null' },
      ],
    },
  });
  const extendsKeys = new Set(
    visibleCommands(holder.command).flatMap(({ extendsKey }) => extendsKey ?? []),
  );
  const profilesKeys = holder.command.fields.flatMap(({ profilesKey }) => profilesKey ?? []);
  return [
    ...Array.from(extendsKeys, (key) => property(key, bases)),
    ...profilesKeys.map((key) => property(key, profiles)),
  ];
}

/** The settings, under the key that the class reads if it has one. The rest of such a file belongs to other tools. */
function fileSchema(builder: Builder, holder: Holder): JsonSchema {
  const settingsAt = (pointer: string): JsonSchema =>
    builder.command(holder, pointer, topKeysOf(builder, holder));
  const keys = sectionKeysOf(holder.command);
  if (keys.length === 0) return settingsAt('#');
  const pointer = ['#', ...keys.map(step)].join('/properties/');
  const section =
    holder.command.extendsKey === undefined
      ? orEmpty(settingsAt(pointer))
      : { anyOf: [orEmpty(settingsAt(`${pointer}/anyOf/0`)), { type: 'string', minLength: 1 }] };
  return keys.reduceRight<JsonSchema>(
    (inner, key) => orEmpty({ properties: { [key]: inner } }),
    section,
  );
}

/** The schema of a class's config files. */
export function schemaOf(spec: CommandSpec): JsonSchema {
  const builder = new Builder();
  const holder = holderOf(spec, {
    plan: planOf(spec.class),
    isProfile: false,
    isTolerant: false,
    isRecord: false,
    expands: false,
    isMerged: false,
  });
  const root = fileSchema(builder, holder);
  return defined({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: spec.name,
    description: spec.help,
    ...root,
    $defs: Object.keys(builder.definitions).length > 0 ? builder.definitions : undefined,
  });
}
