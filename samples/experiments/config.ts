import { Command, Option, Switch, t } from 'optbind';

@Command({
  name: 'experiments',
  strict: true,
  help: 'Minimise x² by gradient descent, once for each combination of settings.',
  examples: ['experiments --rate 0.01,0.1 --steps 10,100'],
})
export class Experiment {
  @Option({ short: 'r', type: t.number({ min: 0, max: 1 }), sweep: true, help: 'Learning rate' })
  readonly rate: number = 0.1;

  @Option({ short: 's', type: t.int({ min: 1 }), sweep: true, help: 'Steps to take' })
  readonly steps: number = 10;

  @Option({ sweep: true, help: 'Where x starts' })
  readonly start: number = 1;

  @Switch({ short: 'n', help: 'Print the runs, and start none' })
  readonly dryRun: boolean = false;
}
