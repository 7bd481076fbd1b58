// A copy of a config for a logger, which would otherwise copy the fields and so print the secrets.

import { itemsOf } from '../../base/entries/raw.js';
import { MAX_DEPTH } from '../../base/errors/limits.js';
import { MASK } from '../../base/text/english.js';
import { maskPasswords } from '../../base/text/quote.js';
import { tagOf, isPlainRecord, isObject, setOwn } from '../../base/values/shape.js';
import type { Built } from '../../draft/built.js';
import { shownValue } from '../../draft/shown.js';
import { isSection } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';
import { builtOf, provenanceOf } from '../../stages/freeze/provenance.js';
import { hasKind, leafType, type Type } from '../../types/type.js';

function urlText({ href, password }: URL): string {
  return maskPasswords(password === '' ? href : href.replace(`:${password}@`, `:${MASK}@`));
}

/** The text that stands for an object which has no parts to copy; nothing if it has some. */
function textOfObject(value: object, type: Type): string | undefined {
  const tag = tagOf(value);
  if (tag === 'URL') return urlText(value as URL);
  if (tag === 'Date') return (value as Date).toJSON() ?? 'Invalid Date';
  if (tag === 'RegExp') return maskPasswords(String(value as RegExp));
  if (isPlainRecord(value) || tag === 'Array' || tag === 'Set' || tag === 'Map') return undefined;
  // We freeze the instances that class-transformer makes. Any other may hold anything, as a client holds its password.
  if (tag === 'Object' && Object.isFrozen(value) && hasKind(type, 'transformed')) return undefined;
  const formatted = leafType(type).kind === 'custom' ? leafType(type).format(value) : undefined;
  return formatted === undefined ? `[${value.constructor?.name ?? tag}]` : maskPasswords(formatted);
}

/** The keys and values of an object or a map, without calling a getter. */
function pairsIn(value: object): (readonly [unknown, unknown])[] {
  if (tagOf(value) === 'Map') return [...(value as Map<unknown, unknown>)];
  return Object.entries(Object.getOwnPropertyDescriptors(value))
    .filter(([, { enumerable }]) => enumerable)
    .map(([key, member]) => [key, 'value' in member ? member.value : '[Getter]']);
}

/** Copies the value of one field as JSON data. */
class Copier {
  /** An object that is met again stands for its copy, or is a cycle while that is not finished. */
  private readonly copies = new Map<object, unknown>();

  constructor(private readonly type: Type) {}

  copy(value: unknown, depth: number): unknown {
    if (typeof value === 'string') return maskPasswords(value);
    if (typeof value === 'function') return '[Function]';
    if (typeof value === 'bigint' || typeof value === 'symbol') return value.toString();
    if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
    if (!isObject(value)) return value;
    if (builtOf(value) !== undefined) return redact(value);
    if (depth > MAX_DEPTH) return '[Too deep]';
    if (!this.copies.has(value)) {
      this.copies.set(value, '[Circular]');
      this.copies.set(value, textOfObject(value, this.type) ?? this.copyParts(value, depth + 1));
    }
    return this.copies.get(value);
  }

  private copyParts(value: object, depth: number): unknown {
    const items = itemsOf(value);
    if (items !== undefined) return items.map((item) => this.copy(item, depth));
    const record = {};
    for (const [key, part] of pairsIn(value)) {
      const name = this.copy(key, depth);
      setOwn(
        record,
        typeof name === 'string' ? name : JSON.stringify(name),
        this.copy(part, depth),
      );
    }
    return record;
  }
}

function redactedValue({ draft, values }: Built, field: FieldSpec): unknown {
  const value = values[field.index];
  if (value === undefined || value === null) return value;
  if (isSection(field)) return redact(value);
  if (draft.isSecret(field) || draft.isInSecret) return MASK;
  return new Copier(field.type).copy(shownValue(draft, field, value), 0);
}

/** A plain copy of a config, or of one nested in it, that is safe to log. It is masked as `explain` masks. */
export function redact(config: object): Record<string, unknown> {
  const { built, section } = provenanceOf('redact', config);
  const plain = {};
  for (const field of section.fields) setOwn(plain, field.name, redactedValue(built, field));
  return plain;
}
