import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';

/** A command that hangs fails its own check, and not the whole run. */
const TIMEOUT = 300_000;

/** The status and the output of a command. `env` is added to our own environment. */
export async function resultOf(command, args, cwd, env = {}) {
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, NO_COLOR: '1', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: TIMEOUT,
  });
  const [stdout, stderr, [code, signal]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status: code ?? signal, stdout, stderr };
}

/** The output of a command that must succeed. */
export async function outputOf(command, args, cwd, env) {
  const { status, stdout, stderr } = await resultOf(command, args, cwd, env);
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')}: exit ${status}\n${stdout}${stderr}`);
  return stdout;
}
