/** The part of a Standard Schema (zod, valibot, arktype) that optbind uses. */
export interface StandardSchema<Output = unknown> {
  /** The interface that all such schemas share. */
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Output } | undefined;
  };
}

interface Describable {
  readonly jsonSchema?: Record<
    'input' | 'output',
    (options: { target: string }) => Record<string, unknown>
  >;
}

/** The JSON Schema of what a schema takes, or of what it gives, where its library can give one. */
export function jsonSchemaOf(
  schema: StandardSchema,
  side: 'input' | 'output' = 'input',
): Record<string, unknown> | undefined {
  try {
    return (schema['~standard'] as Describable).jsonSchema?.[side]({ target: 'draft-2020-12' });
  } catch {
    // The schema holds something that JSON Schema cannot describe, such as a date.
    return undefined;
  }
}
