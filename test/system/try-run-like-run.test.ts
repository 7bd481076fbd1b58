import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compiledProgram } from '../support/compiler.js';
import { folderWith } from '../support/folders.js';
import { node } from '../support/processes.js';

// With CASES, the program gives the results of `tryRun` for all of them. Without, it is the real tool.
const program = compiledProgram(`
  import { Command, ConfigFile, Option, Subcommand, bind, lazy, run, t, tryRun, type RunContext, type Runnable } from 'optbind';
  @Command({ name: 'inner' })
  class Inner {}
  @Command({ help: 'Do the work, and then end in the way that the options choose, for better or worse' })
  class Work {
    @Option({ type: t.int() }) readonly status: number = 0;
    @Option({ choices: ['return', 'throw', 'set', 'help'] }) readonly end: string = 'return';
    run({ stdout, stderr, get }: RunContext): number | void {
      stdout.write('size ' + get(Tool).size + '\\n');
      stderr.write('working\\n');
      if (this.end === 'throw') throw Object.assign(new Error('failed'), { exitCode: this.status });
      if (this.end === 'help') bind(Inner, ['--help']);
      if (this.end === 'return') return this.status;
      process.exitCode = this.status;
    }
  }
  @Command({ formatError: (text: string) => 'Sorry. ' + text, exitCode: 64 })
  class Login {
    @Option({ type: String, required: true, prompt: true, secret: true }) readonly token!: string;
    run(): void {}
  }
  @Command({ name: 'tool', version: '1.2.3', envPrefix: 'TOOL', printConfig: true })
  class Tool {
    @ConfigFile() readonly config: string = 'tool.yaml';
    @Option({ type: t.int(), formerly: ['count'] }) readonly size: number = 1;
    @Subcommand([Work, lazy({ name: 'login' }, async () => Login)]) readonly command!: Runnable;
  }
  if (process.env.CASES === undefined) await run(Tool);
  else {
    const results = [];
    for (const { argv, env } of JSON.parse(process.env.CASES))
      results.push(await tryRun(Tool, argv, { env, cwd: process.cwd() }));
    console.log(JSON.stringify(results));
  }
`);

const ofTool = fc.constantFrom('--size=2', '--count=3', '--config=b.yaml');
const ending = fc.constantFrom('--help', '--version', '--print-config', '--sise=1', '--size=x');
const work = fc
  .tuple(fc.constantFrom(0, 3, 258), fc.constantFrom('return', 'throw', 'set', 'help'))
  .map(([status, end]) => ['work', `--status=${status}`, `--end=${end}`]);
const other = fc.constantFrom([], ['wrok'], ['login'], ['login', '--token=abcdef']);
const line = fc.tuple(
  fc.array(ofTool, { maxLength: 1 }),
  fc.oneof(work, work, other),
  fc.oneof(fc.constant([]), fc.constant([]), fc.tuple(ending)),
);
const variables = {
  FORCE_COLOR: fc.constantFrom('1', '0'),
  COLUMNS: fc.constantFrom('40', '300'),
  TOOL_SIZES: fc.constant('4'),
};
const call = fc.record({
  argv: line.map((parts) => parts.flat()),
  env: fc.record(variables, { requiredKeys: [] }),
});

test('tryRun gives the text and the status of a real run', () => {
  const cwd = folderWith({ 'tool.yaml': 'size: 5', 'b.yaml': 'size: 6' });
  const cases = fc.sample(call, { seed: 3, numRuns: 70 });
  const tried = JSON.parse(
    node([program.path], { cwd, env: { CASES: JSON.stringify(cases) } }).stdout,
  );
  for (const [at, { argv, env }] of cases.entries()) {
    const { status, stdout, stderr } = node([program.path, ...argv], { cwd, env });
    expect({ argv, ...tried[at] }).toEqual({ argv, exitCode: status, stdout, stderr });
  }
  expect(new Set(tried.map(({ exitCode }) => exitCode))).toEqual(new Set([0, 1, 2, 3, 64]));
});
