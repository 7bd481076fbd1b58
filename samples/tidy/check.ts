import { readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { Command, Positional, Switch, t, type RunContext } from 'optbind';
import { Settings, settingsFor } from './settings.js';

function complaintAbout(line: string, width: number): string | undefined {
  if (line.length > width) return `longer than ${width}`;
  return /[ \t]$/.test(line) ? 'trailing space' : undefined;
}

@Command({ help: 'Check files, each by the config nearest to it' })
export class Check {
  // A repository's config must not make a check change its files.
  @Switch({ file: false, help: 'Remove trailing spaces' })
  readonly write: boolean = false;

  @Positional({ type: [t.path({ exists: 'file' })], help: 'The files to check' })
  readonly files: readonly string[] = [];

  async run({ get, stdout }: RunContext): Promise<number> {
    const ofRun = get(Settings);
    let status = 0;
    for (const file of this.files) {
      const { width, strict } = await settingsFor(file, ofRun);
      for (const [index, line] of this.textOf(file).split(/\r?\n/).entries()) {
        const complaint = complaintAbout(line, width);
        if (complaint === undefined) continue;
        stdout.write(`${relative(ofRun.folder, file)}:${index + 1}: ${complaint}\n`);
        if (strict) status = 1;
      }
    }
    return status;
  }

  /** The text to check. With `--write`, the file is mended first. */
  private textOf(file: string): string {
    const text = readFileSync(file, 'utf8');
    if (!this.write) return text;
    const mended = text.replace(/[ \t]+$/gm, '');
    if (mended !== text) writeFileSync(file, mended);
    return mended;
  }
}
