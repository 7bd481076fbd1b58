import { isLazy, type Lazy } from '../decorators/lazy.js';
import { DefinitionError } from '../../base/errors/errors.js';
import { messageOf } from '../../base/errors/fault.js';
import type { ConfigClass } from '../../base/values/shape.js';

/**
 * Returns the class of a lazy command, or throws if it has not loaded. `loadingAsNeeded` catches
 * that error, loads the command and tries again.
 */
export function loadedClass(command: Lazy): ConfigClass {
  if (command.class !== undefined) return command.class;
  const error = new DefinitionError(
    `the command ${command.options.name} is lazy, and has not been loaded; use run, bindAsync or bindOrExitAsync, or first await loadCommands(Class)`,
  );
  throw Object.defineProperty(error, 'unloaded', { value: command });
}

async function classFrom({ options, load }: Lazy): Promise<ConfigClass> {
  const failure = `cannot load the command ${options.name}`;
  let Class: unknown;
  try {
    Class = await load();
  } catch (error) {
    throw Object.assign(new DefinitionError(`${failure}: ${messageOf(error)}`), { cause: error });
  }
  if (typeof Class === 'function' && Class.prototype !== undefined) return Class as ConfigClass;
  throw new DefinitionError(
    `${failure}: expected its class, as from async () => (await import('./file.js')).Class, but got ${typeof Class}`,
  );
}

/**
 * Runs `attempt`. Each time that it throws because a lazy command has not loaded, this loads that
 * command and runs it again.
 */
export async function loadingAsNeeded<T>(attempt: () => T | Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      const command = (error as { unloaded?: unknown } | undefined)?.unloaded;
      if (!isLazy(command)) throw error;
      command.class ??= await classFrom(command);
    }
  }
}
