/** The part of a Standard Schema (zod, valibot, arktype) that optbind uses. */
export interface StandardSchema<Output = unknown> {
  /** The interface that all such schemas share. */
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Output } | undefined;
  };
}

interface Describable {
  readonly jsonSchema?: { input(options: { target: string }): Record<string, unknown> };
}

/** The JSON Schema of what a schema takes, where its library can give one. */
export function inputSchemaOf(schema: StandardSchema): Record<string, unknown> | undefined {
  try {
    return (schema['~standard'] as Describable).jsonSchema?.input({ target: 'draft-2020-12' });
  } catch {
    // The schema holds something that JSON Schema cannot describe, such as a date.
    return undefined;
  }
}
