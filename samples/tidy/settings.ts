import { createJiti } from 'jiti';
import { Command, ConfigFile, Option, Switch, bindAsync, sourceOf, t } from 'optbind';

const jiti = createJiti(import.meta.url);

@Command({
  strict: true,
  extendsKey: 'extends',
  loaders: {
    '.ts': ({ path }) => jiti.import(path, { default: true }),
    // With `packages`, an rc file or a package.json may extend the code of an installed package.
    '.js': { load: ({ path }) => jiti.import(path, { default: true }), packages: true },
  },
})
export class Settings {
  @ConfigFile({
    type: String,
    search: true,
    nullable: true,
    first: ['tidy.config.ts', '.tidyrc.yaml', { path: 'package.json', key: 'tidy' }],
    help: 'The settings to use',
  })
  readonly config?: string | null;

  @Option({ profilesKey: 'profiles', env: 'TIDY_PROFILE', help: 'The profile to apply' })
  readonly profile: string = 'default';

  @Option({ type: t.int({ min: 1 }), help: 'The longest line to allow' })
  readonly width: number = 80;

  @Switch({ help: 'Exit 1 if there is anything to report' })
  readonly strict: boolean = false;

  /** The working directory, which a test chooses with `cwd`. */
  @Option({ type: t.path(), long: false, file: false, hidden: true })
  readonly folder: string = '.';
}

/** The words for what the user has set for this run, which holds for every file. */
function wordsOfUser(settings: Settings): string[] {
  const words: string[] = [];
  for (const name of ['config', 'profile', 'width', 'strict'] as const) {
    const kind = sourceOf(settings, name)?.kind;
    if (kind !== 'argv' && kind !== 'env') continue;
    words.push(settings[name] === null ? `--no-${name}` : `--${name}=${settings[name]}`);
  }
  return words;
}

/** The settings of one file: those of the config nearest to it, under what the user has set. */
export function settingsFor(file: string, ofRun: Settings): Promise<Settings> {
  return bindAsync(Settings, wordsOfUser(ofRun), { cwd: ofRun.folder, searchFrom: file });
}
