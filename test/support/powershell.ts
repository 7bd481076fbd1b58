// PowerShell starts slowly, so the tests of one file share one process. It has no terminal:
// `TabExpansion2` is what its line editor calls at Tab.

import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { afterAll } from 'vitest';
import { folderWith, newFolder } from './folders.js';
import { cleanEnv } from './processes.js';

/** Runs each line of its input, and answers with one line of JSON. */
const SERVER = String.raw`
  Set-StrictMode -Version Latest
  $ErrorActionPreference = 'Stop'
  [Console]::InputEncoding = [Console]::OutputEncoding = [Text.UTF8Encoding]::new()
  while ($request = [Console]::In.ReadLine()) {
    $Error.Clear()
    $given = ConvertFrom-Json $request -AsHashtable
    $value = try { Invoke-Expression $given.code } catch { $null }
    ConvertTo-Json @{ value = $value; errors = @($Error.ForEach({ "$_" })) } -Compress -Depth 4
  }`;

const OPEN = String.raw`
  Set-Location -LiteralPath $given.cwd
  Get-ChildItem env: | Remove-Item
  foreach ($name in $given.env.Keys) { [Environment]::SetEnvironmentVariable($name, $given.env[$name]) }
  . ./.completion.ps1`;

const TAB = String.raw`
  $found = TabExpansion2 $given.line $given.cursor
  @{
    start = $found.ReplacementIndex
    length = $found.ReplacementLength
    matches = @($found.CompletionMatches.ForEach({ @{ text = $_.CompletionText; tip = $_.ToolTip } }))
  }`;

let server;
afterAll(() => {
  if (server === undefined) return;
  server.child.kill('SIGKILL');
  rmSync(server.home, { recursive: true, force: true, maxRetries: 5 });
  server = undefined;
});

function startServer() {
  const home = newFolder();
  const env = cleanEnv({
    HOME: home,
    POWERSHELL_TELEMETRY_OPTOUT: '1',
    POWERSHELL_UPDATECHECK: 'Off',
    DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1',
  });
  const child = spawn('pwsh', ['-NoProfile', '-NonInteractive', '-Command', SERVER], {
    env,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  return { child, home, env, answers: createInterface(child.stdout)[Symbol.asyncIterator]() };
}

/** The value of some code, which finds the other arguments in `$given`. Any error, even a caught one, fails. */
async function evaluate(code, given = {}) {
  server.child.stdin.write(`${JSON.stringify({ code, ...given })}\n`);
  const { value, errors } = JSON.parse((await server.answers.next()).value);
  if (errors.length > 0) throw new Error(errors.join('\n'));
  return value;
}

/** What Tab finds. `cursor` counts from the start of the keys. */
const tab = (keys, cursor = keys.length) =>
  evaluate(TAB, { line: `tool ${keys}`, cursor: 'tool '.length + cursor });

/** The line after a Tab at its end. The other shells add a space to the only match, so this does too. */
async function afterTab(keys) {
  const { start, length, matches } = await tab(keys);
  const at = start - 'tool '.length;
  if (matches.length !== 1 || matches[0].text === keys.slice(at)) return keys;
  return `${keys.slice(0, at)}${matches[0].text}${keys.slice(at + length)} `;
}

/** The words that a program gets once these keys are typed after its name. */
async function complete(keys) {
  const [first, ...others] = keys.split('\t');
  let line = first;
  for (const typed of others) line = (await afterTab(line)) + typed;
  return evaluate(`printf '<%s>' ${line}`);
}

async function list(keys, pattern) {
  const { matches } = await tab(keys);
  return pattern.exec(matches.map(({ text, tip }) => `${text} ${tip}`).join('\n'))?.[0];
}

/** Loads a completion script in a new folder. */
export async function openPowerShell(script, files = {}, variables = {}) {
  server ??= startServer();
  const cwd = folderWith({ '.completion.ps1': script, ...files });
  await evaluate(OPEN, { cwd, env: { ...server.env, ...variables } });
  return { cwd, home: server.home, complete, list, tab, evaluate };
}
