import { Command, Switch, type RunContext } from 'optbind';
import { Vcs } from './config.js';

@Command({ name: 'status' })
export class Status {
  @Switch({ help: 'Exit 1 if anything has changed' })
  readonly check: boolean = false;

  run({ get }: RunContext): number {
    const changes = get(Vcs).repository.changes();
    for (const line of changes) console.log(line);
    return this.check && changes.length > 0 ? 1 : 0;
  }
}
