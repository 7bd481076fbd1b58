import { Command, Option, type RunContext } from 'optbind';
import { Vcs } from './config.js';

@Command({ name: 'log' })
export class Log {
  @Option({
    choices: ['short', 'full'],
    choiceHelp: { short: 'The message alone', full: 'The names of the files too' },
    help: 'How much to show',
  })
  readonly format: 'short' | 'full' = 'short';

  run({ get }: RunContext): void {
    for (const [index, { message, files }] of get(Vcs).repository.read().snapshots.entries()) {
      console.log(`${index + 1} ${message}`);
      if (this.format === 'full') for (const name of Object.keys(files)) console.log(`  ${name}`);
    }
  }
}
