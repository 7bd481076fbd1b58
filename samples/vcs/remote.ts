import { Command, Positional, Subcommand, t, type RunContext, type Runnable } from 'optbind';
import { Vcs } from './config.js';
import { Refusal } from './repository.js';

@Command({ name: 'list', help: 'Show the remotes' })
class ListRemotes {
  run({ get }: RunContext): void {
    for (const [name, url] of Object.entries(get(Vcs).repository.read().remotes))
      console.log(`${name} ${url}`);
  }
}

@Command({ name: 'add', help: 'Add a remote' })
class AddRemote {
  @Positional({ type: String, help: 'What to call it' })
  readonly name!: string;

  @Positional({ type: t.url({ protocols: ['https', 'ssh'] }), help: 'Where it is' })
  readonly url!: URL;

  run({ get }: RunContext): void {
    const { repository } = get(Vcs);
    const state = repository.read();
    repository.write({ ...state, remotes: { ...state.remotes, [this.name]: this.url.href } });
  }
}

@Command({ name: 'remove', aliases: ['rm'], help: 'Forget a remote' })
class RemoveRemote {
  @Positional({ type: String, help: 'The remote to forget' })
  readonly name!: string;

  run({ get }: RunContext): void {
    const { repository } = get(Vcs);
    const state = repository.read();
    if (!Object.hasOwn(state.remotes, this.name))
      throw new Refusal(`there is no remote ${this.name}`);
    delete state.remotes[this.name];
    repository.write(state);
  }
}

@Command({ name: 'remote' })
export class Remote {
  @Subcommand([ListRemotes, AddRemote, RemoveRemote], { default: ListRemotes })
  readonly action!: Runnable;
}
