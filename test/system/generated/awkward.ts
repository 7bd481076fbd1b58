import {
  Command,
  Constraint,
  DependsOn,
  Option,
  Positional,
  Subcommand,
  Switch,
  anyOf,
  t,
} from 'optbind';

/** Help text that means something to roff, Markdown, HTML and each shell. */
export const AWKWARD = `.TH it's: \`touch ran\` $(touch ran) <b> "q" \\fB *a* [b] &amp; ~^ 日本`;

@Command({ help: 'Apply migrations' })
class Migrate {
  @Option({
    short: 'm',
    choices: ['dry-run', 'force', 'two words', '$(touch ran)', 'a:b'],
    help: 'How to apply',
  })
  readonly mode?: string;
  @Positional({ choices: ['latest', 'previous'] }) readonly target: string = 'latest';
}

@Command({ hidden: true, help: 'concealed' })
class Concealed {}

@Command({
  help: AWKWARD,
  details: `${AWKWARD}\n'second line\n\n- not a list\n1. nor this\n    nor code\n===`,
})
class Db {
  @Subcommand([Migrate, Concealed]) readonly action!: Migrate;
}

@Command({
  name: 'tool',
  version: '1.0',
  help: AWKWARD,
  envPrefix: 'TOOL',
  examples: [{ command: `.tool '\`\`\`' \\`, help: AWKWARD }],
})
@Constraint(anyOf('odd', 'concealedOption'))
export class Tool {
  @Option({ help: AWKWARD, details: AWKWARD }) @DependsOn('concealedOption') readonly odd: string =
    AWKWARD;
  @Option({ hidden: true, help: 'concealed' }) readonly concealedOption?: string;
  @Option({ short: 'n' }) readonly name?: string;
  @Option({ type: t.path() }) readonly input?: string;
  @Option({ type: t.path({ exists: 'directory' }) }) readonly folder?: string;
  @Option({ choices: ['always', 'never'], bare: 'always', attachedOnly: true })
  readonly color?: string;
  @Option({ type: t.list(t.enum(['info', 'warn', 'error']), { separator: ',' }) })
  readonly levels?: readonly string[];
  @Switch({ short: 'v' }) readonly verbose: boolean = true;
  @Subcommand([Db]) readonly command!: Db;
}
