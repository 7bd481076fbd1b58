import {
  ignoresCase,
  variableIn,
  variableNamesIn,
  type Environment,
} from '../../base/runtime/environment.js';

/** A copy that finds a name in any letter case, as the original does. */
function caselessCopy(env: Environment, names: readonly string[]): Environment {
  const byCapitals = new Map(names.map((name) => [name.toUpperCase(), env[name]]));
  return new Proxy(
    { ...env },
    { get: (_copy, name) => byCapitals.get(String(name).toUpperCase()) },
  );
}

/** A copy of the known names. It takes any other when that is first wanted, and cannot be listed either. */
function unlistedCopy(env: Environment, known: Iterable<string>): Environment {
  const values = new Map(Array.from(known, (name) => [name, variableIn(env, name)]));
  const get = (_copy: object, key: string | symbol): unknown => {
    const name = String(key);
    if (!values.has(name)) values.set(name, variableIn(env, name));
    return values.get(name);
  };
  const ownKeys = (): never => {
    throw new DOMException('the environment may not be listed', 'NotCapable');
  };
  return new Proxy({}, { get, ownKeys });
}

/** A copy of an environment, which later changes to it do not reach. `known` are the names that are sure to be read. */
export function copyEnvironment<Env extends Environment>(env: Env, known: Iterable<string>): Env {
  const names = variableNamesIn(env);
  if (names === undefined) return unlistedCopy(env, known) as Env;
  return ignoresCase(env, names) ? (caselessCopy(env, names) as Env) : { ...env };
}
