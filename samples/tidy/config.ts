import { createJiti } from 'jiti';
import { Command, ConfigFile, Option, Positional, Switch, t } from 'optbind';

const jiti = createJiti(import.meta.url);

@Command({
  name: 'tidy',
  strict: true,
  help: 'Report long lines and trailing spaces.',
  printConfig: true,
  extendsKey: 'extends',
  loaders: { '.ts': ({ path }) => jiti.import(path, { default: true }) },
})
export class TidyConfig {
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

  @Positional({ type: [t.path({ exists: 'file' })], help: 'The files to check' })
  readonly files: readonly string[] = [];
}
