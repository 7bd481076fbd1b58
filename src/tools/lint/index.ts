import { definiteNeedsRequired } from './definite-needs-required.js';
import { listNeedsType } from './list-needs-type.js';
import { noFieldInInitialValue } from './no-field-in-initial-value.js';
import { noPrivateWrite } from './no-private-write.js';
import { noWholeArgv } from './no-whole-argv.js';
import { preferStrict } from './prefer-strict.js';
import { privateNeedsReadonly } from './private-needs-readonly.js';
import { undefinedNeedsOptional } from './undefined-needs-optional.js';
import type { Rule } from './syntax.js';

/** The rules, as ESLint and oxlint load them. */
export interface LintRules {
  /** The name that stands before each rule's own. */
  readonly meta: { readonly name: string };
  /** The rules by name. */
  readonly rules: Record<string, Rule>;
}

/** An entry for the list in `eslint.config.js`. */
export interface LintConfig {
  /** Its name in ESLint's messages. */
  readonly name: string;
  /** The plug-in itself. */
  readonly plugins: { readonly optbind: LintRules };
  /** The recommended rules, as errors. */
  readonly rules: Record<string, 'error'>;
}

const RECOMMENDED: Record<string, Rule> = {
  'definite-needs-required': definiteNeedsRequired,
  'list-needs-type': listNeedsType,
  'no-field-in-initial-value': noFieldInInitialValue,
  'no-whole-argv': noWholeArgv,
  'undefined-needs-optional': undefinedNeedsOptional,
};

// These can report a program that works, and an update of optbind must not fail its checks.
const ON_REQUEST: Record<string, Rule> = {
  'no-private-write': noPrivateWrite,
  'prefer-strict': preferStrict,
  'private-needs-readonly': privateNeedsReadonly,
};

const own: LintRules = { meta: { name: 'optbind' }, rules: { ...RECOMMENDED, ...ON_REQUEST } };

const recommended: LintConfig = {
  name: 'optbind/recommended',
  plugins: { optbind: own },
  rules: Object.fromEntries(Object.keys(RECOMMENDED).map((name) => [`optbind/${name}`, 'error'])),
};

/** A plug-in for ESLint and oxlint, for the mistakes that the compiler cannot see. */
// It is the very object that the config names: ESLint refuses two plug-ins of one name.
export const lintPlugin: LintRules & { readonly configs: { readonly recommended: LintConfig } } =
  Object.assign(own, { configs: { recommended } });
