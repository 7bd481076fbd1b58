import { specOf } from '../spec/spec-of.js';
import { isSection, type CommandSpec, type FieldSpec } from '../spec/spec.js';
import { keyForm } from '../text/names.js';
import type { Type, TypeKind } from '../types/type.js';
import { overlay } from '../values/options.js';
import { setOwn, type ConfigClass } from '../values/shape.js';
import { fileValue } from './file-value.js';

/** A JSON Schema, as data that `JSON.stringify` can write. */
export type JsonSchema = Record<string, unknown>;

const text = (pattern: string): JsonSchema => ({ type: 'string', pattern });

const SCALARS: Partial<Record<TypeKind, JsonSchema>> = {
  boolean: { type: 'boolean' },
  date: text('^(\\d{4}|[-+]\\d{6})-\\d\\d-\\d\\d([Tt ].+)?$'),
  bytes: {
    anyOf: [
      { type: 'integer', minimum: 0 },
      text('^[\\d._]+ *([kKmMgGtTpP]([iI]|[iI]?[bB])|[bB])?$'),
    ],
  },
  url: text('^[A-Za-z][A-Za-z0-9+.-]*:'),
  path: { type: 'string', minLength: 1 },
  regexp: { type: 'string' },
  transformed: { type: 'object' },
};

const DURATION = text('^([\\d._]+ *([wdhmsWDHS][A-Za-z]*) *)+$');

const defined = (schema: JsonSchema): JsonSchema => overlay(undefined, schema);

const bound = (value: number | bigint | undefined): number | undefined =>
  Number.isFinite(Number(value)) ? Number(value) : undefined;

/** A choice such as `2` or `true` may be written with or without quotes. */
function choiceValues(word: string): unknown[] {
  if (word === 'true' || word === 'false') return [word === 'true', word];
  return Number.isFinite(Number(word)) && String(Number(word)) === word
    ? [Number(word), word]
    : [word];
}

/** A pattern as JSON Schema reads it; none where that would change its meaning. */
function patternOf(pattern: RegExp | undefined): string | undefined {
  if (pattern === undefined || /[imsvy]/.test(pattern.flags)) return undefined;
  try {
    return new RegExp(pattern.source, 'u').source;
  } catch {
    return undefined;
  }
}

const escapeRegExp = (key: string): string => key.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** Matches the keys in any letter case and with any `-` and `_`, but not those in `taken`. */
function spellings(keys: readonly string[], taken: readonly string[]): string {
  const letter = (char: string): string =>
    char.toUpperCase() === char ? escapeRegExp(char) : `[${char}${char.toUpperCase()}]`;
  const forms = [...new Set(keys.map(keyForm))];
  const rivals = taken.filter((name) => forms.includes(keyForm(name))).map(escapeRegExp);
  const words = forms.map((form) => Array.from(form, letter).join('[-_]*'));
  return `^${rivals.length === 0 ? '' : `(?!(${rivals.join('|')})$)`}[-_]*(${words.join('|')})[-_]*$`;
}

/** One key of an object, under its main name and its other spellings. */
interface Property {
  readonly keys: readonly string[];
  readonly hidden: boolean;
  /** Makes its schema, which will stand at this JSON pointer. */
  readonly schemaAt: (pointer: string) => JsonSchema;
}

const step = (key: string): string =>
  encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'));

/** Builds a schema, with one definition for each `t.object` class, which may hold itself. */
class Builder {
  readonly definitions: JsonSchema = {};
  private readonly names = new Map<ConfigClass, string>();

  command(command: CommandSpec, pointer: string): JsonSchema {
    const subcommands = command.commands.map((child) => ({
      keys: [child.name, ...child.aliases],
      hidden: child.hidden,
      schemaAt: (at: string) =>
        defined({ description: child.hidden ? undefined : child.help, ...this.command(child, at) }),
    }));
    return this.section(
      command,
      command.inherited.findLast(({ kind }) => kind === 'subcommand')?.path ?? '',
      pointer,
      subcommands,
    );
  }

  private section(
    command: CommandSpec,
    path: string,
    pointer: string,
    more: readonly Property[] = [],
  ): JsonSchema {
    const flatten = (owner: string): FieldSpec[] =>
      command.fields
        .filter((field) => field.owner === owner)
        .flatMap((field) => (field.flattened ? flatten(field.path) : [field]));
    const fields = flatten(path);
    const keyed = fields.filter(({ kind }) => kind !== 'extra' && kind !== 'subcommand');
    const all = [
      ...keyed.map((field) => ({
        keys: field.keys,
        hidden: field.hidden,
        schemaAt: (at: string) => this.field(command, field, at),
      })),
      ...more,
    ];
    const listed = all.filter(({ hidden }) => !hidden).map(({ keys }) => keys[0]!);
    const properties: JsonSchema = pointer === '#' ? { $schema: { type: 'string' } } : {};
    const patternProperties: JsonSchema = {};
    for (const { keys, hidden, schemaAt } of all) {
      const pattern = spellings(keys, listed);
      const main = `${pointer}/properties/${step(keys[0]!)}`;
      // Editors offer only `properties`, so a hidden field has just its pattern.
      if (!hidden) setOwn(properties, keys[0]!, schemaAt(main));
      patternProperties[pattern] = hidden
        ? schemaAt(`${pointer}/patternProperties/${step(pattern)}`)
        : { $ref: main };
    }
    // In a config file nothing is required, as another source may give it. In a record it is.
    const isRecord = pointer.startsWith('#/$defs/');
    const required = keyed
      .filter((field) => isRecord && field.required && !field.hidden && field.keys.length === 1)
      .map(({ name }) => name);
    const isOpen = command.unknown !== 'error' || fields.some(({ kind }) => kind === 'extra');
    return defined({
      type: 'object',
      properties,
      patternProperties,
      required: required.length > 0 ? required : undefined,
      additionalProperties: isOpen,
    });
  }

  private field(command: CommandSpec, field: FieldSpec, pointer: string): JsonSchema {
    return defined({
      description: field.hidden
        ? undefined
        : [field.help, field.details].filter(Boolean).join('\n\n') || undefined,
      ...(isSection(field) ? this.section(command, field.path, pointer) : this.type(field.type)),
      default:
        field.required || field.hidden || field.secret
          ? undefined
          : fileValue(field.type, field.default),
      deprecated: field.deprecated === undefined ? undefined : true,
      writeOnly: field.secret || undefined,
    });
  }

  private type(type: Type): JsonSchema {
    const { kind, choices, item } = type;
    const [min, max] = [bound(type.min), bound(type.max)];
    if (choices !== undefined) return { enum: choices.flatMap(choiceValues) };
    switch (kind) {
      case 'string':
        return defined({
          type: 'string',
          minLength: min,
          maxLength: max,
          pattern: patternOf(type.pattern),
        });
      case 'number':
      case 'int':
        return defined({ type: kind === 'int' ? 'integer' : 'number', minimum: min, maximum: max });
      case 'bigint':
        return {
          anyOf: [defined({ type: 'integer', minimum: min, maximum: max }), text('^[-+]?\\d+$')],
        };
      case 'duration':
        return {
          anyOf: [
            DURATION,
            type.unit === undefined ? { const: 0 } : { type: 'number', minimum: 0 },
          ],
        };
      case 'list':
      case 'set':
        return defined({ type: 'array', items: this.type(item!), minItems: min, maxItems: max });
      case 'map':
        return defined({
          type: 'object',
          additionalProperties: this.type(item!),
          minProperties: min,
          maxProperties: max,
        });
      case 'union':
        return { anyOf: type.members!.map((member) => this.type(member)) };
      case 'object':
        return { $ref: `#/$defs/${this.define(type.class!)}` };
      default:
        return structuredClone(SCALARS[kind] ?? {});
    }
  }

  private define(Class: ConfigClass): string {
    let name = this.names.get(Class);
    if (name !== undefined) return name;
    const stem = Class.name.replace(/\W/g, '') || 'Record';
    name = [...this.names.values()].includes(stem) ? `${stem}${this.names.size}` : stem;
    this.names.set(Class, name);
    setOwn(this.definitions, name, this.command(specOf(Class), `#/$defs/${name}`));
    return name;
  }
}

/** The schema of a class's config files. */
export function schemaOf(spec: CommandSpec): JsonSchema {
  const builder = new Builder();
  const root = builder.command(spec, '#');
  return defined({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: spec.name,
    description: spec.help,
    ...root,
    $defs: Object.keys(builder.definitions).length > 0 ? builder.definitions : undefined,
  });
}
