// Runs a case against one build, and gives all that a program could see.

import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { stringify as toToml } from 'smol-toml';
import { stringify as toYaml } from 'yaml';
import { makeClass, withFunctions } from './make-class.mjs';
import { publishedSpec } from './published.mjs';

function textOf(name, content) {
  if (typeof content === 'string') return content;
  if (Array.isArray(content)) return content.join('\n');
  if (extname(name) === '.yaml') return toYaml(content);
  return extname(name) === '.toml' ? toToml(content) : JSON.stringify(content, null, 1);
}

let written = [];

/** Makes the folder hold the files of this case only. Folders stay, as removing them is slow. */
export function writeFiles(folder, drawn) {
  for (const path of written) rmSync(path, { force: true });
  written = [];
  mkdirSync(join(folder, 'mount'), { recursive: true });
  for (const [name, content] of Object.entries({ 'value.txt': '2\n', ...drawn.files })) {
    written.push(join(folder, name));
    writeFileSync(join(folder, name), textOf(name, content));
  }
}

function failureOf(error) {
  const { name, message, issues, command, exitCode, kind, text } = error;
  return { status: name, issues, message, command, exitCode, kind, text };
}

function attempt(call) {
  try {
    return call();
  } catch (error) {
    return failureOf(error);
  }
}

function pathsIn(value, prefix = '') {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) => [
    prefix + key,
    ...pathsIn(item, `${prefix}${key}.`),
  ]);
}

function viewsOf(build, config) {
  const values = build.toPlain(config);
  return {
    status: 'bound',
    values,
    sources: pathsIn(values).map((path) => [path, attempt(() => build.sourceOf(config, path))]),
    explain: build.explain(config),
    json: JSON.stringify(config),
    toArgv: attempt(() => build.toArgv(config, { secrets: true })),
    occurrences: attempt(() => build.occurrencesOf(config)),
  };
}

async function observeBind(build, Class, { argv, options, provider, isAsync }, cwd) {
  const warnings = [];
  const call = { ...withFunctions(options), cwd, onWarning: (warning) => warnings.push(warning) };
  if (provider)
    call.providers = [
      { name: 'store', text: provider.text, load: () => structuredClone(provider.values) },
    ];
  try {
    const config =
      provider || isAsync
        ? await build.bindAsync(Class, argv, call)
        : build.bind(Class, argv, call);
    return { ...viewsOf(build, config), warnings };
  } catch (error) {
    return { ...failureOf(error), warnings };
  }
}

function helpOf(build, Class, spec) {
  const text = build.renderHelp(Class, { long: true, command: spec.path.slice(1) });
  return [text, ...spec.commands.flatMap((command) => helpOf(build, Class, command))];
}

async function observeClass(build, Class, { showsHelp }) {
  try {
    await build.loadCommands(Class);
    const spec = build.specOf(Class);
    return { spec: publishedSpec(spec), help: showsHelp && helpOf(build, Class, spec) };
  } catch (error) {
    return { mistake: failureOf(error) };
  }
}

/** `made` has the class of each build that an earlier case with the same class has made. */
export async function observe(build, drawn, cwd, made) {
  if (made.has(build)) return observeBind(build, made.get(build), drawn, cwd);

  const Class = attempt(() => makeClass(build, drawn.class));
  if (typeof Class !== 'function') return Class;
  made.set(build, Class);
  // The bind comes first, so that it meets commands that are not yet built or loaded.
  const bind = await observeBind(build, Class, drawn, cwd);
  return { ...bind, ...(await observeClass(build, Class, drawn)) };
}
