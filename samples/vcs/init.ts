import { Command, type RunContext } from 'optbind';
import { Vcs } from './config.js';
import { Refusal } from './repository.js';

@Command({ name: 'init' })
export class Init {
  run({ get }: RunContext): void {
    const { repository } = get(Vcs);
    if (repository.exists) throw new Refusal('this folder is kept already');
    repository.write({ snapshots: [], remotes: {} });
  }
}
