import { describe, expect, test } from 'vitest';
import { compiledProgram } from '../support/compiler.js';
import { node, start } from '../support/processes.js';
import { commandOf, lacksTerminal, terminalOf } from '../support/terminal.js';

const program = compiledProgram(`
  import { readFileSync, writeFileSync } from 'node:fs';
  import { ReadStream } from 'node:tty';
  import { Command, ConfigFile, Option, Positional, bindOrExit, bindOrExitAsync, sourceOf, t, watch } from 'optbind';
  const user = t.custom(async (name: string) => {
    if (name === 'root') throw new Error('root may not log in');
    return name;
  });
  @Command({ name: 'login', envPrefix: 'LOGIN', printConfig: true })
  class Login {
    @ConfigFile({ format: 'yaml' }) readonly config?: string;
    @Option() readonly retries: number = 1;
    @Option({ type: t.port(), required: true, prompt: true, help: 'Port of the server', validate: (port) => port !== 22 || 'is for ssh' })
    readonly port!: number;
    @Option({ choices: ['eu', 'us'], choiceHelp: { eu: 'Europe' }, required: true, prompt: 'Which region?' })
    readonly region!: string;
    @Option({ type: String, required: true, prompt: 'Password', secret: true }) readonly password!: string;
    @Positional({ type: user, prompt: true }) readonly user!: string;
  }
  class Mixed {
    @Option({ type: [Number], required: true, prompt: true }) readonly ids!: readonly number[];
    @Option({ type: String, required: true }) readonly other!: string;
  }
  @Command({ name: 'deep', envPrefix: 'DEEP' })
  class Deep {
    @Option({ type: t.map(t.port()), merge: 'deep', required: true, prompt: 'Ports' }) readonly ports!: Record<string, number>;
  }
  const { MODE } = process.env;
  if (MODE === 'pieces') {
    // The first timer runs only once more keys have come, as if no time had passed between them.
    const { setTimeout } = globalThis;
    globalThis.setTimeout = ((then: () => void) => {
      globalThis.setTimeout = setTimeout;
      const { push } = ReadStream.prototype;
      ReadStream.prototype.push = function (keys) {
        ReadStream.prototype.push = push;
        setImmediate(then);
        return push.call(this, keys);
      };
      console.log('the clock stands');
    }) as never;
  }
  if (MODE === 'sync') bindOrExit(Mixed);
  if (MODE === 'mixed') console.log(JSON.stringify(await bindOrExitAsync(Mixed)));
  else if (MODE === 'deep') console.log(JSON.stringify(await bindOrExitAsync(Deep)));
  else {
    const providers = MODE === 'provider' ? [{ name: 'vault', load: async () => ({ password: 'stored' }) }] : [];
    const config = await bindOrExitAsync(Login, { providers });
    console.log('got', config.port, config.region, config.password.length, config.user, sourceOf(config, 'port').kind);
    if (MODE === 'stdin') console.log('read', readFileSync(0).length);
    if (MODE === 'watch') {
      writeFileSync('login.yaml', 'port: 9');
      const { port, region } = await watch(config).reload();
      console.log('reloaded', port, region);
    }
  }`);

const onTerminal = (args = '', env = {}, files = {}) =>
  terminalOf(`${commandOf(program)} ${args}`, env, files);

const MOST = '--region eu --password x ada';

describe.skipIf(lacksTerminal)('on a terminal', () => {
  test('it asks in order, lists choices, and does not echo a secret', async () => {
    const { answer, rest } = onTerminal();
    await answer(/Port of the server: /, '80\r');
    expect(await answer(/Which region\? \[eu, us\]: /, 'us\r')).toContain('eu: Europe');
    await answer(/Password: /, 'hunter2\r');
    const shown = await answer(/<user>: /, '\u001b[Aada\r');
    const end = await rest();
    expect(end).toMatch(/got 80 us 7 ada prompt\s+status 0 echo/);
    expect(shown + end).not.toContain('hunter');
  });

  test('lines that are typed ahead are kept, and a secret among them stays hidden', async () => {
    const { answer, rest } = onTerminal();
    await answer(/server: /, '80\reu\rhunter2\r');
    const shown = await answer(/<user>: /, 'ada\r');
    expect(await rest()).toContain('got 80 eu 7 ada');
    expect(shown).not.toContain('hunter');
  });

  test('neither a second line of a secret nor its erased text reaches the next question', async () => {
    const { answer, rest } = onTerminal('--port 1 --region eu');
    await answer(/Password: /, `${'hunter1\r'.repeat(1000)}hunter2`);
    const refusal = await answer(/one line[^]*Password: /, 'hunter3\u0015abc\r');
    await answer(/<user>: /, '\u0019ada\r');
    const end = await rest();
    expect(end).toContain('got 1 eu 3 ada');
    expect(refusal + end).not.toContain('hunter');
  });

  test('a paste whose first piece ends at a line end is asked for again', async () => {
    const { answer, rest } = onTerminal('--port 1 --region eu', { MODE: 'pieces' });
    await answer(/Password: /, 'hunter1\r');
    await answer(/the clock stands/, 'hunter2\r');
    const refusal = await answer(/one line[^]*Password: /, 'abc\r');
    await answer(/<user>: /, 'ada\r');
    const end = await rest();
    expect(end).toContain('got 1 eu 3 ada');
    expect(refusal + end).not.toContain('hunter');
  });

  test('pasted text goes in at the cursor', async () => {
    const { answer, rest } = onTerminal('--port 1 --region eu --password x');
    await answer(/<user>: /, 'example.com');
    await answer(/example\.com/, '\u0001');
    await answer(/\[11D/, 'api.');
    await answer(/api/, '\r');
    expect(await rest()).toContain('got 1 eu 1 api.example.com');
  });

  test('what was typed ahead does not answer a question that is asked again', async () => {
    const { answer, rest } = onTerminal('--region eu ada');
    await answer(/server: /, 'x\rhunter2\r');
    const refusal = await answer(/error: [^]*server: /, '80\r');
    await answer(/Password: /, 'abc\r');
    const end = await rest();
    expect(end).toContain('got 80 eu 3 ada');
    expect(refusal + end).not.toContain('hunter');
  });

  test('a deep field is asked for as a whole, unless a variable has given a part', async () => {
    const { answer, rest } = onTerminal('', { MODE: 'deep' });
    await answer(/Ports: /, 'a=x\r');
    await answer(/error: [^]*Ports: /, 'a=1,b=2\r');
    expect(await rest()).toContain('{"ports":{"a":1,"b":2}}');
    const given = await onTerminal('', { MODE: 'deep', DEEP_PORTS_A: '3' }).rest();
    expect(given).toMatch(/^{"ports":{"a":3}}/);
  });

  test('erasing works on a dumb terminal', async () => {
    const { answer, rest } = onTerminal('--port 1 --region eu --password x', { TERM: 'dumb' });
    await answer(/<user>: /, 'zz\u0015ax\u007fda\r');
    expect(await rest()).toContain('got 1 eu 1 ada');
  });

  test('the program can read its standard input afterwards', async () => {
    const { answer, rest } = onTerminal(MOST, { MODE: 'stdin' });
    await answer(/server: /, '80\r');
    await answer(/got 80/, 'more\n\u0004');
    expect(await rest()).toMatch(/read 5\s+status 0/);
  });

  test('an answer that the type refuses is asked for again, with the reason', async () => {
    const { answer, rest } = onTerminal('--region eu --password x');
    await answer(/server: /, 'eighty\r');
    await answer(
      /error: invalid value "eighty" for --port: expected a whole number[^]*server: /,
      '\r',
    );
    await answer(/server: /, '80\r');
    await answer(/<user>: /, 'root\r');
    await answer(/root may not log in[^]*<user>: /, 'ada\r');
    expect(await rest()).toContain('got 80 eu 1 ada');
  });

  test('a list is read as in a variable', async () => {
    const { answer, rest } = onTerminal('--other x', { MODE: 'mixed' });
    await answer(/--ids: /, '1, 2\r');
    expect(await rest()).toContain('"ids":[1,2]');
  });

  test.each([
    ['an open question', MOST, /server: /],
    ['a secret', '--port 1 --region eu ada', /Password: /],
  ])(
    'Ctrl+C at %s exits with 130, and the terminal echoes again',
    async (_what, args, question) => {
      const { answer, rest } = onTerminal(args);
      await answer(question, '8\u0003');
      expect(await rest()).toMatch(/status 130 echo\./);
    },
  );

  test('at the end of input, what is still missing is an error', async () => {
    const { answer, rest } = onTerminal('--password x ada');
    await answer(/server: /, '80\r');
    await answer(/us\]: /, '\u0004');
    const end = await rest();
    expect(end).toMatch(/error: missing required option --region[^]*status 2 echo/);
    expect(end).not.toContain('option --port');
  });

  test('providers come first', async () => {
    expect(await onTerminal('--port 1 --region eu ada', { MODE: 'provider' }).rest()).toContain(
      'got 1 eu 6 ada',
    );
  });

  test('watch keeps the answers, below every source', async () => {
    const { answer, rest } = onTerminal(
      '--config login.yaml --password x ada',
      { MODE: 'watch' },
      { 'login.yaml': '' },
    );
    await answer(/server: /, '80\rus\r');
    expect(await rest()).toMatch(/got 80 us[^]*reloaded 9 us/);
  });

  test.each([
    ['for help', '--help', {}, /Usage: [^]*status 0/],
    ['for --print-config', '--print-config', {}, /missing required option --port[^]*status 2/],
    ['in CI', '', { CI: 'true' }, /missing required option --port[^]*status 2/],
    ['beside an unknown option', '--quick', {}, /unknown option[^]*status 2/],
    ['beside an invalid value', '--retries x', {}, /invalid value[^]*status 2/],
    [
      'beside a missing field with no prompt',
      '',
      { MODE: 'mixed' },
      /missing required option --ids[^]*status 2/,
    ],
    ['in bindOrExit', '--other x', { MODE: 'sync' }, /missing required option --ids[^]*status 2/],
    ['if stdin is no terminal', '< /dev/null', {}, /missing required option --port[^]*status 2/],
    ['if stderr is no terminal', '2> errors', {}, /status 2/],
  ])('it does not ask %s', async (_when, args, env, output) => {
    expect(await onTerminal(args, env).rest()).toMatch(output);
  });

  test('it does not ask once stdin was read as a file', async () => {
    const { answer, rest } = onTerminal('--config /dev/stdin');
    await answer(/^/, 'region: eu\n\u0004');
    expect(await rest()).toMatch(/missing required option --port[^]*status 2/);
  });
});

test('with no terminal it never waits, and takes no answer from a pipe', async () => {
  const { until } = start(process.execPath, [program.path], { env: { CI: '' } });
  await until(/missing required option --port/);
  expect(node([program.path, ...MOST.split(' ')], { input: '80\n', env: { CI: '' } }).status).toBe(
    2,
  );
});
