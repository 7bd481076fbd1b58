// Reads a call's `env`. That may be the process's own, which under Deno throws for a variable that was
// not allowed, and on Windows finds a name in any letter case.

import { currentProcess, permissionAdvice } from './builtin.js';

/** Variables by name. */
export type Environment = Readonly<Record<string, unknown>>;

interface DenoPermissions {
  querySync(request: { name: 'env'; variable: string | undefined }): { state: string };
}

/** Whether Deno would stop and ask its user before it gives this variable, or all of them. */
function wouldAsk(env: Environment, variable?: string): boolean {
  const deno = (globalThis as { Deno?: { permissions?: DenoPermissions } }).Deno;
  if (deno?.permissions === undefined || env !== currentProcess()?.env) return false;
  return deno.permissions.querySync({ name: 'env', variable }).state === 'prompt';
}

/** The value of a variable. One that may not be read is unset. */
export function variableIn<Value>(
  env: Readonly<Record<string, Value>> | undefined,
  name: string,
): Value | undefined {
  try {
    return env?.[name];
  } catch (error) {
    if (permissionAdvice(error) === undefined) throw error;
    return undefined;
  }
}

/**
 * Reads a variable that the program has not declared, such as `TERM`. It counts as unset if Deno
 * would have to ask the user for permission.
 */
export function incidentalVariableIn<Value>(
  env: Readonly<Record<string, Value>> | undefined,
  name: string,
): Value | undefined {
  return env === undefined || wouldAsk(env, name) ? undefined : variableIn(env, name);
}

/** Returns the names of the variables that are set, or `undefined` if Deno forbids listing them. */
export function variableNamesIn(env: Environment): string[] | undefined {
  try {
    return wouldAsk(env) ? undefined : Object.keys(env);
  } catch (error) {
    if (permissionAdvice(error) === undefined) throw error;
    return undefined;
  }
}

/** Whether the environment finds a name in another letter case, as that of Windows does. */
export function ignoresCase(env: Environment, names: readonly string[]): boolean {
  const name = names.find((each) => each !== each.toLowerCase());
  if (name === undefined) return names.some((each) => isFoundAs(each.toUpperCase(), env, names));
  return isFoundAs(name.toLowerCase(), env, names);
}

function isFoundAs(name: string, env: Environment, names: readonly string[]): boolean {
  return !names.includes(name) && typeof variableIn(env, name) === 'string';
}
