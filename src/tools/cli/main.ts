import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import {
  DefinitionError,
  bindOrExit,
  bindOrExitAsync,
  explain,
  loadCommands,
  type ConfigClass,
} from '../../index.js';
import {
  describe,
  renderCompletion,
  renderConfigExample,
  renderEnvExample,
  renderHtml,
  renderMan,
  renderMarkdown,
  toJsonSchema,
} from '../docs/index.js';
import { CliConfig, DocsConfig, type CheckConfig } from './config.js';
import { loadClass } from './load.js';
import { Failure, errorText, print, printError } from './output.js';

const jsonText = (data: unknown): string => `${JSON.stringify(data, null, 2)}\n`;

const RENDERERS: Readonly<Record<DocsConfig['format'], (Class: ConfigClass) => string>> = {
  man: renderMan,
  markdown: renderMarkdown,
  html: renderHtml,
  schema: (Class) => jsonText(toJsonSchema(Class)),
  json: (Class) => jsonText(describe(Class)),
  env: renderEnvExample,
  yaml: (Class) => renderConfigExample(Class, 'yaml'),
  toml: (Class) => renderConfigExample(Class, 'toml'),
  bash: (Class) => renderCompletion(Class, 'bash'),
  zsh: (Class) => renderCompletion(Class, 'zsh'),
  fish: (Class) => renderCompletion(Class, 'fish'),
  powershell: (Class) => renderCompletion(Class, 'powershell'),
};

function checkFile(out: string, text: string): void {
  // A checkout on Windows may have changed the line ends.
  const found = existsSync(out) ? readFileSync(out, 'utf8').replaceAll('\r\n', '\n') : undefined;
  if (found === text) return;
  const state = found === undefined ? 'missing' : 'stale';
  throw new Failure(`${relative('', out)} is ${state}; run the same command without --check`, 1);
}

async function runDocs(Class: ConfigClass, { format, out, check }: DocsConfig): Promise<void> {
  const text = RENDERERS[format](Class);
  if (out === undefined) return print(text);
  try {
    if (check) return checkFile(out, text);
    mkdirSync(dirname(out), { recursive: true });
    writeFileSync(out, text);
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(
      `cannot ${check ? 'read' : 'write'} ${relative('', out)}: ${errorText(error)}`,
    );
  }
}

function fileOptionsOf(path: string): { path: string; format?: 'folder' } {
  return existsSync(path) && statSync(path).isDirectory() ? { path, format: 'folder' } : { path };
}

async function runCheck(
  Class: ConfigClass,
  { args, files, missing, env }: CheckConfig,
): Promise<void> {
  const config = await bindOrExitAsync(Class, {
    argv: args,
    files: files.map(fileOptionsOf),
    missing,
    env: env ? undefined : {},
  });
  await print(explain(config));
}

/** Runs the `optbind` command, and ends the process: the user's module may have left a timer running. */
export async function main(): Promise<never> {
  const { command } = bindOrExit(CliConfig);
  try {
    const Class = await loadClass(command.target);
    // A bind would find only the mistakes of the commands that it enters.
    await loadCommands(Class);
    if (command instanceof DocsConfig) await runDocs(Class, command);
    else await runCheck(Class, command);
    process.exit(0);
  } catch (error) {
    // The user's module may have another copy of the package, with its own class of that name.
    if (!(error instanceof Failure) && (error as Error).name !== DefinitionError.name) throw error;
    await printError(error);
    process.exit(error instanceof Failure ? error.exitCode : 2);
  }
}
