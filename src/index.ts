export { bind, bindCall, bindObject, tryBind } from './binder/bind.js';
export type { Bound } from './types/bound.js';
export type { BindResult } from './binder/outcome.js';
export { sourceOf } from './inspect/source-of.js';
export { sweep, type Sweep } from './sweep/sweep.js';
export { toArgv, type ToArgvOptions } from './to-argv/to-argv.js';
export { toPlain, type Plain } from './inspect/to-plain.js';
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
export type { CommandOptions } from './decorators/options.js';
export type { Syntax } from './options/bind-options.js';
export {
  ConflictsWith,
  Constraint,
  DependsOn,
  Group,
  Implies,
  RequiredIf,
} from './decorators/rules.js';
export type { BindOptions } from './options/bind-options.js';
export { BindError, DefinitionError, ExitRequest } from './errors/errors.js';
export type { Issue, IssueCode, ValueSource, Warning } from './errors/issue.js';
export { explain } from './inspect/explain.js';
export { renderHelp, type HelpOptions } from './help/help.js';
export { bindOrExit, type BindOrExitOptions } from './process/bind-or-exit.js';
export { specOf } from './spec/whole/spec-of.js';
export type { CommandSpec, FieldSpec } from './model/spec.js';
export { t } from './types/t.js';
export type { Type } from './types/type.js';
export type { ConfigClass } from './values/shape.js';
export { bindAsync } from './async/bind-async.js';
export {
  bindOrExitAsync,
  type BindOrExitAsyncOptions,
} from './process/async/bind-or-exit-async.js';
export type { BindAsyncOptions, Provider } from './sources/provider.js';
export { watch, type WatchOptions, type Watched } from './watch/watch.js';
export { lazy, type Lazy, type LazyOptions } from './decorators/lazy.js';
export { loadCommands } from './spec/whole/load-commands.js';
export {
  dispatch,
  type DispatchOptions,
  type RunContext,
  type Runnable,
} from './dispatch/dispatch.js';
export { run } from './process/async/run.js';
export { occurrencesOf, type Occurrence } from './occurrences/occurrences.js';
