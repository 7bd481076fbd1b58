import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ownUses } from '../../decorators/uses.js';
import { messageOf } from '../../errors/fault.js';
import { specOf, type ConfigClass } from '../../index.js';
import { didYouMean, listOf } from '../../text/english.js';
import { suggest } from '../../text/suggest.js';
import { isObject } from '../../values/shape.js';

/** A reason to stop that the person at the terminal can fix. */
export class Failure extends Error {}

async function importFile(file: string): Promise<Record<string, unknown>> {
  if (!existsSync(file)) throw new Failure(`cannot find ${file}`);
  // A module that binds as it loads would take our arguments for its own, and exit.
  const explainExit = (): void => {
    process.stderr.write(
      `error: ${file} ended the process as it loaded; put the config class in a module that does not call bindOrExit\n`,
    );
    process.exitCode = 2;
  };
  process.once('exit', explainExit);
  try {
    const exported = (await import(pathToFileURL(resolve(file)).href)) as Record<string, unknown>;
    // CommonJS gives all its exports as the default one.
    return isObject(exported.default)
      ? { ...exported, default: undefined, ...exported.default }
      : exported;
  } catch (error) {
    const fix = /\.[cm]?tsx?$/.test(file)
      ? '; name the compiled file, or run with NODE_OPTIONS="--import tsx"'
      : '';
    throw new Failure(`cannot load ${file}: ${messageOf(error).split('\n')[0]}${fix}`);
  } finally {
    process.off('exit', explainExit);
  }
}

function isConfigClass(value: unknown): value is ConfigClass {
  return (
    typeof value === 'function' &&
    (ownUses(value).length > 0 || isConfigClass(Object.getPrototypeOf(value)))
  );
}

/** The classes that are not a part of another: not nested in it or its subcommand. */
function outermost(classes: readonly ConfigClass[]): ConfigClass[] {
  const partsOf = (spec: ReturnType<typeof specOf>): unknown[] => [
    ...spec.fields.flatMap((field) => [field.class, field.type.class, field.type.item?.class]),
    ...spec.commands.flatMap((command) => [command.class, ...partsOf(command)]),
  ];
  const parts = classes.flatMap((Class) => partsOf(specOf(Class)).filter((part) => part !== Class));
  return classes.filter((Class) => !parts.includes(Class));
}

/** The class that `module[#Export]` names. */
export async function loadClass(target: string): Promise<ConfigClass> {
  const [, file = target, name] =
    (existsSync(target) ? null : /^(.+)#([^#/\\]+)$/.exec(target)) ?? [];
  const exported = await importFile(file);
  const names = Object.keys(exported).filter(
    (key) => key !== 'module.exports' && isConfigClass(exported[key]),
  );
  if (names.length === 0) throw new Failure(`${file} exports no config class`);
  const chosen = exported[name ?? 'default'];
  if (isConfigClass(chosen)) return chosen;
  if (name !== undefined) {
    throw new Failure(
      `${file} exports no config class named ${name}${didYouMean(suggest(name, names)) || `; it has ${listOf(names, 'and')}`}`,
    );
  }
  const [only, other] = outermost([...new Set(names.map((key) => exported[key] as ConfigClass))]);
  if (only !== undefined && other === undefined) return only;
  throw new Failure(`${file} exports ${listOf(names, 'and')}; name one, as in ${file}#${names[0]}`);
}
