import { Console } from 'node:console';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Command, Option, bind, dispatch, t, tryRun } from 'optbind';
import { expect, onTestFinished, test, vi } from 'vitest';

let work;

@Command({ name: 'job', version: '1.0.0', envPrefix: 'JOB' })
class Job {
  @Option({ type: t.int() }) readonly size: number = 1;
  @Option({ type: String, deprecated: 'use --size' }) readonly old?: string;

  run(context) {
    return work(context, this);
  }
}

function running(task, argv = [], options = {}) {
  work = task;
  return tryRun(Job, argv, options);
}

test('it gives the status, and what the command wrote to each stream', async () => {
  const task = ({ stdout, stderr }, { size }) => {
    stdout.write(`size ${size}\n`);
    new Console(stderr).log('done', { size });
    return 3;
  };
  expect(await running(task, ['--size=2'])).toEqual({
    exitCode: 3,
    stdout: 'size 2\n',
    stderr: 'done { size: 2 }\n',
  });
});

test('it reads no variable of the process', async () => {
  vi.stubEnv('JOB_SIZE', 'x').stubEnv('FORCE_COLOR', '1');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect((await running((_context, job) => job.size)).exitCode).toBe(1);
  expect((await running(undefined, ['--help'])).stdout).not.toContain('\x1b');
});

test('a warning goes to stderr, unless the call takes it', async () => {
  const onWarning = vi.fn();
  expect((await running(() => 0, ['--old=a'])).stderr).toMatch(/^warning: .*use --size\n$/);
  expect((await running(() => 0, ['--old=a'], { onWarning })).stderr).toBe('');
  expect(onWarning).toHaveBeenCalledOnce();
});

test('a pipeline leaves the stream open, and may split a character', async () => {
  const bytes = [...Buffer.from('é')].map((byte) => Buffer.of(byte));
  const { stdout } = await running(async (context) => {
    await pipeline(Readable.from(bytes), context.stdout);
    await pipeline(Readable.from(['b']), context.stdout);
    context.stdout.write('c');
  });
  expect(stdout).toBe('ébc');
});

test('runs at the same time keep their texts apart', async () => {
  const task = async ({ stdout }, { size }) => {
    stdout.write(`${size}`);
    await Promise.resolve();
    stdout.write(`${size}`);
  };
  const results = await Promise.all([running(task, ['--size=1']), running(task, ['--size=2'])]);
  expect(results.map(({ stdout }) => stdout)).toEqual(['11', '22']);
});

test('a status in process.exitCode is reported, and the process does not keep it', async () => {
  expect((await running(() => void (process.exitCode = 4))).exitCode).toBe(4);
  expect(process.exitCode).toBeUndefined();
});

test('an error without an exitCode rejects, as under run', async () => {
  await expect(running(() => Promise.reject(new Error('broken')))).rejects.toThrow('broken');
});

test('the command gets the signal of the call', async () => {
  const { signal } = new AbortController();
  const task = (context) => Number(context.signal === signal);
  expect((await running(task, [], { signal })).exitCode).toBe(1);
});

test('under dispatch the streams are those of the process', async () => {
  work = ({ stdout, stderr }) => Number(stdout === process.stdout && stderr === process.stderr);
  expect(await dispatch(bind(Job, []))).toBe(1);
});
