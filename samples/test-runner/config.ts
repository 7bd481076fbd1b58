import { Command, Option, Positional, Switch, t } from 'optbind';

@Command({
  name: 'runtests',
  strict: true,
  help: 'Run each test script in a process of its own.',
  syntax: { slash: true, singleDashLong: true, ignoreCase: true, responseFiles: true },
  examples: [
    'runtests /n 3 -flavor retail a.js b.js -options /mode:fast -x',
    'runtests @nightly.txt',
  ],
})
export class RunnerConfig {
  @Option({ type: t.int({ min: 1 }), help: 'How many times to run each script' })
  readonly n: number = 1;

  @Option({ choices: ['debug', 'retail'], help: 'Passed to the scripts as FLAVOR' })
  readonly flavor: 'debug' | 'retail' = 'debug';

  @Switch({ help: 'Stop at the first failure' })
  readonly bail: boolean = false;

  @Option({ arity: 'rest', placeholder: 'word', help: 'Arguments for the scripts' })
  readonly options: readonly string[] = [];

  @Positional({ type: t.list(t.path({ exists: 'file' })), help: 'The scripts to run' })
  readonly scripts!: readonly string[];
}
