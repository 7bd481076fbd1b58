import { describe, expect, test } from 'vitest';
import { compiledProgram } from '../support/compiler.js';
import { commandOf, lacksTerminal, terminalOf } from '../support/terminal.js';

const program = compiledProgram(`
  import { Option, bindOrExitAsync } from 'optbind';
  const { MODE } = process.env;
  const interrupted = () => new Promise<void>((resolve) => process.once('SIGINT', () => resolve()));
  async function validate(): Promise<void> {
    if (MODE !== 'validating') return;
    const waiting = interrupted();
    console.log('validating');
    await waiting;
  }
  class Login {
    @Option({ type: String, required: true, prompt: 'Name', validate }) readonly name!: string;
  }
  const controller = new AbortController();
  if (MODE === 'exit') process.on('SIGINT', () => process.exit(7));
  if (MODE === 'clean') process.on('SIGINT', () => setImmediate(() => console.log('cleaned', process.stdin.isRaw)));
  if (MODE === 'abort') process.on('SIGINT', () => controller.abort(new Error('cancelled')));
  await bindOrExitAsync(Login, { signal: controller.signal }).then(
    () => console.log('bound'),
    (error) => console.log(error.message),
  );`);

describe.skipIf(lacksTerminal)('at a prompt', () => {
  test('Ctrl+C ends a bash loop', async () => {
    const { answer, rest } = terminalOf(
      `bash -c 'for n in 1 2; do ${commandOf(program)}; echo next; done'`,
    );
    await answer(/Name: /, '\u0003');
    const end = await rest();
    expect(end).toMatch(/status 130 echo\./);
    expect(end).not.toContain('next');
  });

  test.each([
    ['exits', 'exit', /^\s*status 7 echo/],
    ['only cleans up', 'clean', /^\s*cleaned false\s+status 130 echo/],
    ['cancels the bind', 'abort', /^\s*cancelled\s+status 0 echo/],
  ])('Ctrl+C runs a handler that %s', async (_what, MODE, end) => {
    const { answer, rest } = terminalOf(commandOf(program), { MODE, TERM: 'dumb' });
    await answer(/Name: /, '\u0003');
    expect(await rest()).toMatch(end);
  });

  test('after Ctrl+C during the last validator, the program does not run', async () => {
    const { answer, rest } = terminalOf(commandOf(program), { MODE: 'validating' });
    await answer(/Name: /, 'ada\r');
    await answer(/validating/, '\u0003');
    expect(await rest()).toMatch(/^\s*status 130 echo/);
  });

  test.each(['xterm', 'dumb'])('Ctrl+\\ quits on the terminal %s', async (TERM) => {
    const { answer, rest } = terminalOf(commandOf(program), { TERM });
    await answer(/Name: /, 'a\u001c');
    expect(await rest()).toMatch(/Quit[^]*status 131 echo/);
  });
});
