import { Command, Option, Subcommand } from 'optbind';
import { expect, test } from 'vitest';
import { compiledProgram } from '../support/compiler.js';
import { errorOf } from '../support/outcomes.js';
import { node } from '../support/processes.js';

const PROGRAM = `
  import { Command, Option, Subcommand, bindOrExit, renderHelp, run } from 'optbind';
  @Command({ name: 'serve', exitCode: 1 })
  class Serve {
    @Option() readonly port: number = 80;
  }
  @Command({ name: 'quiet', formatError: () => '' })
  class Quiet {}
  @Command({ name: 'broken', formatError: (() => undefined) as never })
  class Broken {}
  @Command({
    name: 'tool',
    formatError: (text, error): string =>
      renderHelp(Tool, { command: error.command.slice(1) }).split('\\n')[0] + ' | ' + error.issues[0].code + ' | ' + text.split('\\n')[0],
  })
  class Tool {
    @Subcommand([Serve, Quiet, Broken]) readonly command!: object;
  }
  if (process.env.RUN) await run(Tool);
  else bindOrExit(Tool);`;

const program = compiledProgram(PROGRAM);

test.each([{}, { RUN: '1' }])(
  'the program prints what formatError returns, in a subcommand too (%j)',
  (env) => {
    expect(node([program.path, 'serve', '--prot'], { env })).toEqual({
      status: 1,
      stdout: '',
      stderr:
        'Usage: tool serve [options] | unknown-option | error: unknown option --prot; did you mean --port?\n',
    });
    expect(node([program.path, 'sreve'], { env }).stderr).toMatch(
      /^Usage: tool \[options\] <command> \| unknown-command/,
    );
  },
);

test("a subcommand's own wins, and an empty text prints nothing", () => {
  expect(node([program.path, 'quiet', 'x'])).toEqual({ status: 2, stdout: '', stderr: '' });
});

test('one that returns no text is a mistake of the class', () => {
  expect(node([program.path, 'broken', 'x']).stderr).toContain(
    'Broken: its formatError must return the text to print',
  );
});

test('a BindError keeps its message, and has the path of its command', () => {
  @Command({ name: 'serve' })
  class Serve {
    @Option() readonly port: number = 80;
  }
  @Command({ name: 'tool', formatError: () => 'other' })
  class Tool {
    @Subcommand([Serve]) readonly command!: Serve;
  }
  expect(errorOf(Tool, 'serve --port x')).toMatchObject({
    command: ['tool', 'serve'],
    message: expect.stringMatching(/^error: invalid value/),
  });
  expect(errorOf(Tool, 'sreve').command).toEqual(['tool']);
});
