import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Command, Positional, type RunContext } from 'optbind';
import { Vcs } from './config.js';
import { Refusal, Repository } from './repository.js';

@Command({ name: 'restore' })
export class Restore {
  @Positional({
    type: [String],
    complete: () => Object.keys(new Repository('.').recordedFiles()),
    help: 'The files to bring back',
  })
  readonly files!: readonly string[];

  async run({ get, signal }: RunContext): Promise<void> {
    const { repository } = get(Vcs);
    const recorded = repository.recordedFiles();
    const unknown = this.files.find((name) => !Object.hasOwn(recorded, name));
    if (unknown !== undefined) throw new Refusal(`the last snapshot has no ${unknown}`);
    for (const name of this.files) {
      // Ctrl+C stops between two files, and never leaves half of one.
      signal.throwIfAborted();
      await writeFile(join(repository.folder, name), recorded[name]);
    }
  }
}
