/** A condition as data. In a spec, `field` and `owner` are dotted paths from the root. */
export type ConditionSpec =
  | { readonly kind: 'given'; readonly field: string }
  | { readonly kind: 'is'; readonly field: string; readonly values: readonly unknown[] }
  | {
      readonly kind: 'when';
      readonly test: (config: never) => unknown;
      readonly description: string;
      readonly owner: string;
    }
  | { readonly kind: Combinator; readonly parts: readonly ConditionSpec[] };

export type Combinator = 'allOf' | 'anyOf' | 'oneOf' | 'noneOf';

/** The paths of the fields that a condition names. */
export function fieldsOf(condition: ConditionSpec): string[] {
  if (condition.kind === 'when') return [];
  return 'parts' in condition ? condition.parts.flatMap(fieldsOf) : [condition.field];
}

/** The paths of the fields of which a condition asks whether they are given. */
export function askedFor(condition: ConditionSpec): string[] {
  if ('parts' in condition) return condition.parts.flatMap(askedFor);
  return condition.kind === 'given' ? [condition.field] : [];
}

/** Combines several conditions into one. A single condition is returned as it is. */
export function combined(kind: Combinator, parts: readonly ConditionSpec[]): ConditionSpec {
  return parts.length === 1 ? parts[0]! : { kind, parts };
}
