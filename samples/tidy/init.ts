import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, Switch, type RunContext } from 'optbind';
import { Settings } from './settings.js';

// It reads no config, so it can replace one that is broken.
@Command({ files: false, help: 'Write a .tidyrc.yaml' })
export class Init {
  @Switch({ help: 'Replace the one that is there' }) readonly force: boolean = false;

  run({ get, stdout, stderr }: RunContext): number {
    const { folder, width } = get(Settings);
    const path = join(folder, '.tidyrc.yaml');
    if (existsSync(path) && !this.force) {
      stderr.write('.tidyrc.yaml is there already; add --force to replace it\n');
      return 1;
    }
    writeFileSync(path, `width: ${width}\n`);
    stdout.write('Wrote .tidyrc.yaml\n');
    return 0;
  }
}
