import {
  Command,
  DependsOn,
  Option,
  Positional,
  Rest,
  Subcommand,
  Switch,
  t,
} from '../../index.js';

/** The version of the package, which the build fills in. */
declare const OPTBIND_VERSION: string;

const FORMATS = [
  'man',
  'markdown',
  'html',
  'schema',
  'json',
  'env',
  'yaml',
  'toml',
  'bash',
  'zsh',
  'fish',
  'powershell',
] as const;

class WithTarget {
  @Positional({
    type: String,
    placeholder: 'module[#Export]',
    help: 'The file that exports the config class',
    details: 'Without #Export, its default export is taken, or else its only config class.',
  })
  readonly target!: string;
}

@Command({
  name: 'docs',
  help: 'Generate a page, a schema or a completion script from a config class',
  examples: [
    'optbind docs dist/config.js --format man --out serve.1',
    {
      command: 'optbind docs dist/config.js#ServeConfig -f markdown -o CLI.md --check',
      help: 'In CI, fail when CLI.md is stale',
    },
  ],
})
export class DocsConfig extends WithTarget {
  @Option({ short: 'f', choices: FORMATS, required: true, help: 'What to generate' })
  readonly format!: (typeof FORMATS)[number];

  @Option({
    short: 'o',
    type: t.path(),
    placeholder: 'file',
    help: 'Write here, not to standard output',
  })
  readonly out?: string;

  @Switch({ help: 'Write nothing, and exit 1 if the file differs' })
  @DependsOn('out')
  readonly check: boolean = false;
}

@Command({
  name: 'check',
  help: 'Bind a config class to this environment, and print each value with its source, or the errors',
  examples: [
    'optbind check dist/config.js --file production.yaml --file .env -- --port 80',
    {
      command: 'optbind check dist/config.js --missing warn --no-env',
      help: "In CI, check the class's own files without any secret",
    },
  ],
})
export class CheckConfig extends WithTarget {
  @Option({
    long: 'file',
    type: [String],
    placeholder: 'file',
    help: 'A config file, a .env file or a mounted folder to read',
  })
  readonly files: readonly string[] = [];

  @Option({
    choices: ['warn', 'ignore'],
    type: String,
    help: 'Let required values be missing, as secrets are in CI',
  })
  readonly missing?: 'warn' | 'ignore';

  @Switch({ help: 'Read the variables of this process' })
  readonly env: boolean = true;

  @Rest({ help: 'The command line to bind' })
  readonly args: readonly string[] = [];
}

@Command({
  name: 'optbind',
  version: OPTBIND_VERSION,
  help: 'Generate docs from a config class, or check a configuration against it.',
})
export class CliConfig {
  @Subcommand([DocsConfig, CheckConfig])
  readonly command!: DocsConfig | CheckConfig;
}
