import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** `run` prints its message alone, and exits with its status. */
export class Refusal extends Error {
  readonly exitCode = 1;
}

/** The text of each file, by name. */
export type Files = Record<string, string>;

export interface State {
  readonly snapshots: { readonly message: string; readonly files: Files }[];
  readonly remotes: Record<string, string>;
}

/** The files at the top of a folder, and their history in its `.vcs.json`. */
export class Repository {
  private readonly store: string;

  constructor(readonly folder: string) {
    this.store = join(folder, '.vcs.json');
  }

  get exists(): boolean {
    return existsSync(this.store);
  }

  read(): State {
    if (!this.exists) throw new Refusal("this folder is not kept yet; run 'vcs init'");
    return JSON.parse(readFileSync(this.store, 'utf8')) as State;
  }

  write(state: State): void {
    writeFileSync(this.store, JSON.stringify(state));
  }

  /** Takes the lock, and gives the function that frees it. */
  lock(): () => void {
    const lock = join(this.folder, '.vcs.lock');
    if (mkdirSync(lock, { recursive: true }) === undefined)
      throw new Refusal(`another vcs is running; if none is, remove ${lock}`);
    return () => rmSync(lock, { recursive: true });
  }

  recordedFiles(): Files {
    return this.read().snapshots.at(-1)?.files ?? {};
  }

  presentFiles(): Files {
    const names = readdirSync(this.folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
      .map(({ name }) => name);
    return Object.fromEntries(
      names.map((name) => [name, readFileSync(join(this.folder, name), 'utf8')]),
    );
  }

  /** A line for each file that differs from the last snapshot. */
  changes(): string[] {
    const [recorded, present] = [this.recordedFiles(), this.presentFiles()];
    const lines: string[] = [];
    for (const name of Object.keys({ ...recorded, ...present }).sort()) {
      if (!Object.hasOwn(recorded, name)) lines.push(`added ${name}`);
      else if (!Object.hasOwn(present, name)) lines.push(`deleted ${name}`);
      else if (recorded[name] !== present[name]) lines.push(`changed ${name}`);
    }
    return lines;
  }
}
