import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import {
  renderCompletion,
  renderEnvExample,
  renderHtml,
  renderMan,
  renderMarkdown,
  toJsonSchema,
} from '../../docs/index.js';
import { messageOf } from '../../errors/fault.js';
import { bindOrExit, explain, type ConfigClass } from '../../index.js';
import { escapeControls } from '../../text/quote.js';
import { printResult, writeWhole } from '../terminal.js';
import { CliConfig, DocsConfig, type CheckConfig } from './config.js';
import { Failure, loadClass } from './load.js';

const RENDERERS: Readonly<Record<DocsConfig['format'], (Class: ConfigClass) => string>> = {
  man: renderMan,
  markdown: renderMarkdown,
  html: renderHtml,
  schema: (Class) => `${JSON.stringify(toJsonSchema(Class), null, 2)}\n`,
  env: renderEnvExample,
  bash: (Class) => renderCompletion(Class, 'bash'),
  zsh: (Class) => renderCompletion(Class, 'zsh'),
  fish: (Class) => renderCompletion(Class, 'fish'),
};

function checkFile(out: string, text: string): number {
  // A checkout on Windows may have changed the line ends.
  const found = existsSync(out) ? readFileSync(out, 'utf8').replaceAll('\r\n', '\n') : undefined;
  if (found === text) return 0;
  writeWhole(
    'stderr',
    `error: ${relative('', out)} is ${found === undefined ? 'missing' : 'stale'}; run the same command without --check\n`,
  );
  return 1;
}

function runDocs(Class: ConfigClass, { format, out, check }: DocsConfig): number {
  const text = RENDERERS[format](Class);
  if (out === undefined) return printResult(text);
  try {
    if (check) return checkFile(out, text);
    mkdirSync(dirname(out), { recursive: true });
    writeFileSync(out, text);
    return 0;
  } catch (error) {
    throw new Failure(
      `cannot ${check ? 'read' : 'write'} ${relative('', out)}: ${messageOf(error)}`,
    );
  }
}

function runCheck(Class: ConfigClass, { files, args }: CheckConfig): number {
  return printResult(explain(bindOrExit(Class, { argv: args, files })));
}

/** Runs the `optbind` command, and ends the process. */
export async function main(): Promise<never> {
  const { command } = bindOrExit(CliConfig);
  try {
    const Class = await loadClass(command.target);
    // The user's module may have left a timer or a server running.
    process.exit(
      command instanceof DocsConfig ? runDocs(Class, command) : runCheck(Class, command),
    );
  } catch (error) {
    if (!(error instanceof Failure) && (error as Error).name !== 'DefinitionError') throw error;
    writeWhole('stderr', `error: ${escapeControls(messageOf(error))}\n`);
    process.exit(2);
  }
}
