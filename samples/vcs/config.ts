import { Command, ConflictsWith, Option, Positional, Subcommand, Switch, t } from 'optbind';

@Command({ name: 'status', aliases: ['st'], help: 'Show what has changed' })
export class Status {
  @Switch({ short: 's', help: 'One line for each file' })
  readonly short: boolean = false;
}

@Command({
  name: 'commit',
  aliases: ['ci'],
  help: 'Record the changes',
  examples: ['vcs commit -am "Fix the build"'],
})
export class Commit {
  @Option({ short: 'm', required: true, type: String, help: 'What the change is for' })
  readonly message!: string;

  @Switch({ short: 'a', help: 'Take every changed file' })
  @ConflictsWith('files')
  readonly all: boolean = false;

  @Positional({ type: t.list(t.path()), help: 'The files to take' })
  readonly files: readonly string[] = [];
}

@Command({ name: 'list', help: 'Show the remotes' })
export class ListRemotes {}

@Command({ name: 'add', help: 'Add a remote' })
export class AddRemote {
  @Option({
    choices: ['fetch', 'push'],
    bare: 'push',
    attachedOnly: true,
    help: 'Keep it as a mirror',
  })
  readonly mirror?: 'fetch' | 'push';

  @Option({ choices: ['all', 'none', 'reachable'], help: 'Which tags to fetch' })
  readonly tags: 'all' | 'none' | 'reachable' = 'reachable';

  @Positional({ help: 'What to call it' })
  readonly name!: string;

  @Positional({ type: t.url({ protocols: ['https', 'ssh'] }), help: 'Where it is' })
  readonly url!: URL;
}

@Command({ name: 'remove', aliases: ['rm'], help: 'Forget a remote' })
export class RemoveRemote {
  @Positional({ help: 'The remote to forget' })
  readonly name!: string;
}

@Command({ name: 'remote', help: 'Manage the other copies of the repository' })
export class Remote {
  @Subcommand([ListRemotes, AddRemote, RemoveRemote], { default: ListRemotes })
  readonly action!: ListRemotes | AddRemote | RemoveRemote;
}

@Command({
  name: 'vcs',
  version: '2.1.0',
  help: 'A git-like tool that only says what it would do.',
  syntax: { abbreviations: true },
})
export class Vcs {
  @Option({ short: 'C', type: t.path({ exists: 'directory' }), help: 'Run in this folder' })
  readonly directory: string = '.';

  @Option({ short: 'c', type: t.map(String), help: 'Override a setting' })
  readonly set: Readonly<Record<string, string>> = {};

  @Switch({ help: 'Colour the output' })
  readonly color: boolean = true;

  @Subcommand([Status, Commit, Remote])
  readonly command!: Status | Commit | Remote;
}
