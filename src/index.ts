export { bind, bindCall, bindObject, tryBind } from './api/bind.js';
export type { Bound } from './types/bound.js';
export type { BindResult } from './api/outcome.js';
export { sourceOf } from './output/inspect/source-of.js';
export { sweep, type Sweep } from './api/sweep/sweep.js';
export { toArgv, type ToArgvOptions } from './api/to-argv/to-argv.js';
export { toPlain, type Plain } from './output/inspect/to-plain.js';
export {
  allOf,
  anyOf,
  is,
  noneOf,
  oneOf,
  when,
  type Condition,
} from './spec/conditions/builders.js';
export type { ConditionSpec } from './spec/conditions/condition.js';
export { Command } from './spec/decorators/command.js';
export { decorate } from './spec/decorate/decorate.js';
export {
  ConfigFile,
  Extra,
  Nested,
  Option,
  Positional,
  Rest,
  Subcommand,
  Switch,
} from './spec/decorators/fields.js';
export type { Syntax } from './base/options/bind-options.js';
export {
  ConflictsWith,
  Constraint,
  DependsOn,
  Group,
  Implies,
  RequiredIf,
} from './spec/decorators/rules.js';
export type {
  BindAsyncOptions,
  BindOptions,
  BindOrExitAsyncOptions,
  BindOrExitOptions,
  CommandOptions,
} from './api/option-types.js';
export { BindError, DefinitionError, ExitRequest } from './base/errors/errors.js';
export type { Issue, IssueCode, ValueSource, Warning } from './base/errors/issue.js';
export { explain } from './output/inspect/explain.js';
export { renderHelp, type HelpOptions } from './output/help/help.js';
export { bindOrExit } from './api/process/bind-or-exit.js';
export { bindEnv, bindEnvAsync } from './api/process/bind-env.js';
export { redact } from './output/inspect/redact.js';
export { specOf } from './spec/build/spec-of.js';
export type { CommandSpec, FieldSpec } from './spec/spec.js';
export { t } from './types/t.js';
export type { Type } from './types/type.js';
export type { ConfigClass } from './base/values/shape.js';
export { bindAsync } from './api/async/bind-async.js';
export { bindOrExitAsync } from './api/process/bind-or-exit-async.js';
export type { Provider } from './stages/read/providers/provider.js';
export { watch, type WatchOptions, type Watched } from './api/watch/watch.js';
export { lazy, type Lazy, type LazyOptions } from './spec/decorators/lazy.js';
export { loadCommands } from './spec/build/load-commands.js';
export {
  dispatch,
  type DispatchOptions,
  type RunContext,
  type Runnable,
} from './api/run/dispatch.js';
export { tryRun } from './api/run/try-run.js';
export { run } from './api/process/run.js';
export { occurrencesOf, type Occurrence } from './api/occurrences.js';
