export { bind, bindCall, bindObject, tryBind } from './binder/bind.js';
export type { Bound } from './binder/bound.js';
export type { BindResult } from './binder/outcome.js';
export { sourceOf } from './binder/source-of.js';
export { sweep, type Sweep } from './binder/sweep.js';
export { toArgv, type ToArgvOptions } from './binder/to-argv/to-argv.js';
export { toPlain, type Plain } from './binder/to-plain.js';
export { allOf, anyOf, is, noneOf, oneOf, when, type Condition } from './conditions/builders.js';
export type { ConditionSpec } from './conditions/condition.js';
export { Command } from './decorators/command.js';
export {
  ConfigFile,
  Extra,
  Nested,
  Option,
  Positional,
  Rest,
  Subcommand,
  Switch,
} from './decorators/fields.js';
export type { CommandOptions, Syntax } from './decorators/options.js';
export {
  ConflictsWith,
  Constraint,
  DependsOn,
  Group,
  Implies,
  RequiredIf,
} from './decorators/rules.js';
export type { BindOptions } from './draft/options.js';
export { BindError, DefinitionError, ExitRequest } from './errors/errors.js';
export type { Issue, IssueCode, ValueSource, Warning } from './errors/issue.js';
export { explain } from './output/explain.js';
export { renderHelp, type HelpOptions } from './output/help.js';
export { bindOrExit, type BindOrExitOptions } from './process/bind-or-exit.js';
export { specOf } from './spec/spec-of.js';
export type { CommandSpec, FieldSpec } from './spec/spec.js';
export { t } from './types/t.js';
export type { Type } from './types/type.js';
export type { ConfigClass } from './values/shape.js';
