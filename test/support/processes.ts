import { spawn, spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { onTestFinished } from 'vitest';

/** The environment of a child: ours, less what would change its colours or widths. */
export function cleanEnv(extra = {}) {
  const {
    NO_COLOR: _no,
    FORCE_COLOR: _force,
    COLUMNS: _columns,
    NODE_OPTIONS: _options,
    ...env
  } = process.env;
  return { ...env, ...extra };
}

export function run(command, args, { env, ...options } = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    encoding: 'utf8',
    maxBuffer: 1e8,
    env: cleanEnv(env),
    ...options,
  });
  if (error !== undefined) throw error;
  return { status, stdout, stderr };
}

/** The output of a command that must succeed. */
export function outputOf(command, args, options?) {
  const { status, stdout, stderr } = run(command, args, options);
  if (status !== 0) throw new Error(`${command} exited with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

export const node = (args, options?) => run(process.execPath, args, options);

export const sample = (name) => resolve('samples/dist', name, 'main.js');

export const TSC = resolve('node_modules/typescript/bin/tsc');

/** Whether to skip the tests that need a tool. Where all tools are required, none is skipped. */
export const lacks = (tool) =>
  !process.env.OPTBIND_REQUIRE_TOOLS && spawnSync('sh', ['-c', `command -v ${tool}`]).status !== 0;

/** Starts a process that lives until the test ends. `until` waits for its next output to match. */
export function start(command, args, { env, ...options } = {}) {
  const child = spawn(command, args, { env: cleanEnv(env), ...options });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  const until = async (pattern) => {
    for (
      let waited = 0;
      waited < 30_000 && child.exitCode === null && !pattern.test(output);
      waited += 10
    ) {
      await new Promise((wake) => setTimeout(wake, 10));
    }
    const match = pattern.exec(output);
    if (match === null) throw new Error(`expected ${pattern} in:\n${output}`);
    output = output.slice(match.index + match[0].length);
    return match;
  };
  return { type: (keys) => child.stdin.write(keys), until };
}

/** Starts a server, and gives the loopback URL that it prints. */
export async function startServer(args, options?) {
  const [url] = await start(process.execPath, args, options).until(
    /http:\/\/127\.0\.0\.1:\d+(?=\/)/,
  );
  return url;
}
