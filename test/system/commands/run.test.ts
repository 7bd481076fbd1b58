import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { compile, linkProject } from '../../support/compiler.js';
import { newFolder, writeFiles } from '../../support/folders.js';
import { node, run } from '../../support/processes.js';

const FILES = {
  'ship.ts': `
    import { Command, Option, Subcommand, lazy, type Runnable } from 'optbind';
    @Command({ name: 'ship', exitCode: 64 })
    export class Ship {
      @Option() readonly region: string = 'eu';
      @Subcommand([
        lazy({ name: 'job' }, async () => (await import('./job.js')).Job),
        lazy({ name: 'other' }, async () => (await import('./other.js')).Other),
      ])
      readonly command!: Runnable;
      async around(next: () => Promise<number>): Promise<number> {
        try { return await next(); } finally { console.error('cleaned'); }
      }
    }`,
  'job.ts': `
    import { setTimeout as sleep } from 'node:timers/promises';
    import { Command, Positional, type RunContext } from 'optbind';
    import { Ship } from './ship.js';
    console.error('job loaded');
    @Command({ name: 'job' })
    export class Job {
      @Positional() readonly mode: string = '';
      async run(context: RunContext): Promise<number | void> {
        const { mode } = this;
        if (mode === 'region') console.log(context.get(Ship).region);
        if (/^\\d+$/.test(mode)) return Number(mode);
        if (mode === 'own') process.exitCode = 9;
        if (mode === 'refuse') throw Object.assign(new Error('not today'), { exitCode: 5 });
        if (mode === 'crash') throw new Error('a bug');
        if (mode === 'much') process.stdout.write('line\\n'.repeat(500_000));
        while (mode === 'endless') {
          process.stdout.write('line\\n');
          await sleep(1, undefined, { signal: context.signal });
        }
        while (mode === 'deaf') {
          process.stdout.write('line\\n');
          await sleep(1);
        }
        while (mode === 'complain') {
          process.stderr.write('line\\n');
          await sleep(1, undefined, { signal: context.signal });
        }
        if (mode.startsWith('serve')) {
          const { signal } = context;
          const timer = setInterval(() => {}, 1000);
          const stop = (): void => (mode === 'serve-slow' ? console.log('stopping') : clearInterval(timer));
          const listen = (): void => signal.addEventListener('abort', stop);
          if (mode !== 'serve-deaf' && mode !== 'serve-late') listen();
          if (mode === 'serve-left') setImmediate(() => signal.removeEventListener('abort', stop));
          setTimeout(() => {
            if (mode === 'serve-late') listen();
            console.log('serving');
          }, 20);
        }
        if (!mode.startsWith('wait')) return;
        const signal = mode === 'wait-deaf' ? undefined : context.signal;
        signal?.addEventListener('abort', () => console.log('aborted'));
        console.log('waiting');
        await sleep(60_000, undefined, { signal: mode === 'wait-slow' ? undefined : signal }).catch((error: unknown) => {
          throw mode === 'wait-bug' ? new Error('a bug') : error;
        });
      }
    }`,
  'other.ts': `
    import { Command } from 'optbind';
    console.error('other loaded');
    @Command({ name: 'other' })
    export class Other { run(): void {} }`,
  'main.ts': `import { run } from 'optbind'; import { Ship } from './ship.js'; await run(Ship);`,
};

let cwd;
beforeAll(() => {
  cwd = linkProject(writeFiles(newFolder(), FILES), ['@types']);
  const errors = compile(cwd, 'legacy', { types: ['node'], skipLibCheck: true });
  if (errors !== '') throw new Error(errors);
});
afterAll(() => rmSync(cwd, { recursive: true }));

const ship = (...args) => node(['main.js', ...args], { cwd });
const AROUND = 'job loaded\ncleaned\n';

test("the root's help loads no command, and a run loads only its own", () => {
  expect(ship('--help')).toMatchObject({ status: 0, stderr: '' });
  expect(ship('job', 'region', '--region=us')).toEqual({
    status: 0,
    stdout: 'us\n',
    stderr: AROUND,
  });
});

test.each([
  ['3', 3, AROUND],
  ['256', 1, AROUND],
  ['own', 9, AROUND],
  ['refuse', 5, `${AROUND}not today\n`],
  ['crash', 1, expect.stringMatching(/cleaned[^]*Error: a bug\n +at /)],
  ['--nope', 64, expect.stringContaining('unknown option')],
])('job %s exits %i', (mode, status, stderr) => {
  expect(ship('job', mode)).toMatchObject({ status, stderr });
});

describe('through a pipe', () => {
  const piped = (mode, reader) =>
    run(
      'bash',
      ['-c', `"${process.execPath}" main.js job ${mode} | ${reader}; exit \${PIPESTATUS[0]}`],
      { cwd },
    );

  test('all the output reaches a slow reader', () => {
    expect(piped('much', '(sleep 0.5; wc -l)')).toEqual({
      status: 0,
      stdout: '500000\n',
      stderr: AROUND,
    });
  });

  test('a writer that heeds no signal does not outlive its reader for long', () => {
    expect(piped('deaf', 'head -1')).toMatchObject({ status: 141, stdout: 'line\n' });
  });

  test('the same holds for stderr', () => {
    expect(piped('complain 2>&1', 'head -1')).toEqual({
      status: 141,
      stdout: 'job loaded\n',
      stderr: '',
    });
  });

  test('a reader that leaves causes no error, and aborts the signal', () => {
    expect(piped('much', 'head -1')).toEqual({ status: 0, stdout: 'line\n', stderr: AROUND });
    expect(piped('endless', 'head -1')).toEqual({ status: 141, stdout: 'line\n', stderr: AROUND });
  });
});

describe('signals', () => {
  /** Sends each signal once the program has printed a line. */
  async function interrupted(mode, ...signals) {
    const child = spawn(process.execPath, ['main.js', 'job', mode], { cwd });
    onTestFinished(() => void child.kill('SIGKILL'));
    let stderr = '';
    child.stderr.on('data', (text) => (stderr += text));
    child.stdout.on('data', () => signals.length > 0 && child.kill(signals.shift()));
    const [status, signal] = await once(child, 'close');
    return { end: status ?? signal, stderr };
  }

  test.each([
    ['serve', ['SIGTERM'], 0],
    ['serve-late', ['SIGINT'], 0],
    ['serve-slow', ['SIGTERM', 'SIGTERM'], 143],
    ['serve-deaf', ['SIGTERM'], 'SIGTERM'],
    ['serve-left', ['SIGINT'], 'SIGINT'],
  ])('after %s has returned, %j ends it with %s', async (mode, signals, end) => {
    expect(await interrupted(mode, ...signals)).toEqual({ end, stderr: AROUND });
  });

  test.each([
    ['wait', ['SIGINT'], 130, AROUND],
    ['wait', ['SIGTERM'], 143, AROUND],
    ['wait-slow', ['SIGINT', 'SIGINT'], 130, 'job loaded\n'],
    ['wait-deaf', ['SIGTERM'], 'SIGTERM', 'job loaded\n'],
    ['wait-bug', ['SIGINT'], 1, expect.stringContaining('a bug')],
  ])('%s after %j ends with %s', async (mode, signals, end, stderr) => {
    expect(await interrupted(mode, ...signals)).toEqual({ end, stderr });
  });
});

test.each([true, false])(
  'a minified bundle with splitting %s loads one command',
  async (splitting) => {
    const outdir = join(cwd, `bundle-${splitting}`);
    await build({
      entryPoints: [join(cwd, 'main.js')],
      bundle: true,
      minify: true,
      format: 'esm',
      platform: 'node',
      splitting,
      outdir,
    });
    expect(readdirSync(outdir).length > 1).toBe(splitting);
    expect(node([join(outdir, 'main.js'), 'job', 'region'])).toEqual({
      status: 0,
      stdout: 'eu\n',
      stderr: AROUND,
    });
  },
);

test('the optbind command loads them all', () => {
  const { stdout } = node([resolve('dist/cli.cjs'), 'docs', 'ship.js', '-f', 'markdown'], { cwd });
  expect(stdout).toMatch(/ship job[^]*mode[^]*ship other/);
});
