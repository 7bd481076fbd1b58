// Without this import, the build would move what the two entries share out of the core.
import '../../index.js';
import { checkOptions } from '../../base/options/rules.js';
import type { ConfigClass } from '../../base/values/shape.js';
import { specOf } from '../../spec/build/spec-of.js';
import { completionOf, type Shell } from './completion/index.js';
import { configExampleOf } from './config-example/index.js';
import { descriptionOf } from './describe/index.js';
import type {
  CommandDescription,
  Description,
  FieldDescription,
  TypeDescription,
} from './describe/shape.js';
import { envExampleOf } from './env-example.js';
import { htmlOf } from './html.js';
import { schemaOf } from './json-schema/index.js';
import type { JsonSchema } from './json-schema/scalars.js';
import { manOf } from './man.js';
import { markdownOf } from './markdown.js';

export type {
  CommandDescription,
  Description,
  FieldDescription,
  JsonSchema,
  Shell,
  TypeDescription,
};

const isDate = (value: unknown): boolean =>
  typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value);

/** The man page of a class and its subcommands, as roff. Its footer has a date only if you give one. */
export function renderMan(
  Class: ConfigClass,
  options?: { readonly date?: string | undefined },
): string {
  checkOptions('renderMan', options, { date: ['a date such as 2025-03-04', isDate] });
  return manOf(specOf(Class), options?.date);
}

/** The reference of a class and its subcommands, as Markdown. */
export function renderMarkdown(Class: ConfigClass): string {
  return markdownOf(specOf(Class));
}

/** The reference of a class and its subcommands, as one self-contained HTML page. */
export function renderHtml(Class: ConfigClass): string {
  return htmlOf(specOf(Class));
}

/** The script that completes the command of a class in a shell. */
export function renderCompletion(Class: ConfigClass, shell: Shell | 'powershell'): string {
  return completionOf(specOf(Class), shell);
}

/** A `.env` file to start from, with every variable of a class. */
export function renderEnvExample(Class: ConfigClass): string {
  return envExampleOf(specOf(Class));
}

/** A YAML or TOML config file to start from, with the help, the choices and the default of every key. */
export function renderConfigExample(Class: ConfigClass, format: 'yaml' | 'toml'): string {
  if (format !== 'yaml' && format !== 'toml')
    throw new TypeError("renderConfigExample takes the format 'yaml' or 'toml'");
  return configExampleOf(specOf(Class), format);
}

/** The JSON Schema (draft 2020-12) of the config files of a class. */
export function toJsonSchema(Class: ConfigClass): JsonSchema {
  return schemaOf(specOf(Class));
}

/** The whole interface of a class and its subcommands as plain JSON, for scripts and agents. */
export function describe(Class: ConfigClass): Description {
  return descriptionOf(specOf(Class));
}
