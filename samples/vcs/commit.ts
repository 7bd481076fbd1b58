import { Command, Option, type RunContext } from 'optbind';
import { Vcs } from './config.js';
import { Refusal } from './repository.js';

// It inherits `strict`, but the lint rules see one file at a time.
@Command({ name: 'commit', strict: true, examples: ['vcs commit -m "Fix the build"'] })
export class Commit {
  @Option({ short: 'm', type: String, help: 'What the change is for' })
  readonly message!: string;

  run({ get }: RunContext): void {
    const { repository } = get(Vcs);
    if (repository.changes().length === 0) throw new Refusal('nothing has changed');
    const state = repository.read();
    state.snapshots.push({ message: this.message, files: repository.presentFiles() });
    repository.write(state);
    console.log(`Recorded ${state.snapshots.length}: ${this.message}`);
  }
}
