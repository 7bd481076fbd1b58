import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Option, loadCommands, specOf, tryBind, type ConfigClass, type Type } from '../../index.js';
import { Failure, errorText } from './output.js';

async function importFile(file: string): Promise<Record<string, unknown>> {
  if (!existsSync(file)) throw new Failure(`cannot find ${file}`);
  // A module that binds as it loads must not take our arguments for its own, and do its work.
  process.argv = [process.execPath, file, '--help'];
  const explainExit = (): void => {
    process.stderr.write(
      `error: ${file} ended the process as it loaded; put the config class in a module that does not call bindOrExit or run\n`,
    );
    process.exitCode = 2;
  };
  process.once('exit', explainExit);
  try {
    const exported = (await import(pathToFileURL(resolve(file)).href)) as Record<string, unknown>;
    // CommonJS gives all its exports as the default one.
    return typeof exported.default === 'object'
      ? { ...exported, default: undefined, ...exported.default }
      : exported;
  } catch (error) {
    const fix = /\.[cm]?tsx?$/.test(file)
      ? '; name the compiled file, or run with NODE_OPTIONS="--import tsx"'
      : '';
    throw new Failure(`cannot load ${file}: ${errorText(error).split('\n')[0]}${fix}`);
  } finally {
    process.off('exit', explainExit);
  }
}

/** The mark that the decorators of every copy of the package leave on a class, or on its metadata. */
const DECORATED = Symbol.for('optbind.uses');

// Asking `specOf` would run the constructor of every class that the module exports.
function isConfigClass(value: unknown): value is ConfigClass {
  if (typeof value !== 'function') return false;
  return DECORATED in value || DECORATED in (value[Symbol.metadata] ?? {});
}

/** The advice for a name that is none of these. */
function adviceOn(name: string, names: readonly string[]): string {
  class Choice {
    @Option({ choices: names }) readonly name: string = '';
  }
  const result = tryBind(Choice, [`--name=${name}`]);
  if (result.status === 'ok') return `did you mean ${result.value.name}?`;
  const near = result.status === 'error' ? result.error.issues[0]?.suggestions : undefined;
  return near === undefined ? `it has ${inWords(names)}` : `did you mean ${near.join(' or ')}?`;
}

const inWords = (names: readonly string[]): string => new Intl.ListFormat('en-GB').format(names);

function classesIn({ class: Class, item, members = [] }: Type): unknown[] {
  return [Class, ...[...(item ? [item] : []), ...members].flatMap(classesIn)];
}

/** The classes that are not a part of another: not nested in it or its subcommand. */
function outermost(classes: readonly ConfigClass[]): ConfigClass[] {
  const partsOf = (spec: ReturnType<typeof specOf>): unknown[] => [
    ...spec.fields.flatMap((field) => [field.class, ...classesIn(field.type)]),
    ...spec.commands.flatMap((command) => [command.class, ...partsOf(command)]),
  ];
  const parts: unknown[] = [];
  const mistakes = new Map<ConfigClass, unknown>();
  for (const Class of classes) {
    try {
      parts.push(...partsOf(specOf(Class)).filter((part) => part !== Class));
    } catch (error) {
      mistakes.set(Class, error);
    }
  }
  // A part may be right only with the settings that it inherits.
  for (const [Class, error] of mistakes) if (!parts.includes(Class)) throw error;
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
    throw new Failure(`${file} exports no config class named ${name}; ${adviceOn(name, names)}`);
  }
  const classes = [...new Set(names.map((key) => exported[key] as ConfigClass))];
  for (const Class of classes) await loadCommands(Class);
  const [only, other] = outermost(classes);
  if (only !== undefined && other === undefined) return only;
  throw new Failure(`${file} exports ${inWords(names)}; name one, as in ${file}#${names[0]}`);
}
