import { Command, Option, Subcommand, lazy, t, type Runnable } from 'optbind';
import { Repository } from './repository.js';

@Command({
  name: 'vcs',
  strict: true,
  version: '2.1.0',
  help: 'Keep snapshots of the text files in a folder.',
  syntax: { abbreviations: true },
})
export class Vcs {
  @Option({
    short: 'C',
    type: t.path({ exists: 'directory' }),
    defaultText: 'the current folder',
    help: 'Run in this folder',
  })
  readonly directory: string = '.';

  @Subcommand([
    lazy(
      { name: 'init', help: 'Start to keep this folder' },
      async () => (await import('./init.js')).Init,
    ),
    lazy(
      { name: 'status', aliases: ['st'], group: 'Inspect', help: 'Show what has changed' },
      async () => (await import('./status.js')).Status,
    ),
    lazy(
      { name: 'log', group: 'Inspect', help: 'List the snapshots' },
      async () => (await import('./log.js')).Log,
    ),
    lazy(
      { name: 'commit', aliases: ['ci'], group: 'Change', help: 'Record a snapshot' },
      async () => (await import('./commit.js')).Commit,
    ),
    lazy(
      { name: 'restore', group: 'Change', help: 'Bring files back from the last snapshot' },
      async () => (await import('./restore.js')).Restore,
    ),
    lazy(
      { name: 'remote', help: 'Keep a list of the other copies' },
      async () => (await import('./remote.js')).Remote,
    ),
  ])
  readonly command!: Runnable;

  get repository(): Repository {
    return new Repository(this.directory);
  }

  /** Whatever a command does, no other runs beside it. */
  async around(next: () => Promise<number>): Promise<number> {
    const unlock = this.repository.lock();
    try {
      return await next();
    } finally {
      unlock();
    }
  }
}
