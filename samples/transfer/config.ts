import {
  Command,
  ConflictsWith,
  Constraint,
  DependsOn,
  Group,
  Implies,
  Option,
  RequiredIf,
  Switch,
  is,
  oneOf,
  t,
} from 'optbind';

@Command({
  name: 'transfer',
  strict: true,
  help: 'Move lines of text into or out of a JSON store.',
})
@Constraint(oneOf('import', 'export'))
@Group('Importing', {
  help: 'Each line of the file becomes one record.',
  members: ['import', 'fresh', 'yes'],
})
@Group('Exporting', { members: ['export', 'format', 'delimiter'] })
export class TransferConfig {
  @Option({ type: t.path(), placeholder: 'file', help: 'The store' })
  readonly store: string = 'store.json';

  @Option({ type: t.path({ exists: 'file' }), optional: true, help: 'Add the lines of this file' })
  readonly import?: string;

  @Switch({ help: 'Empty the store first' })
  @DependsOn('import')
  readonly fresh: boolean = false;

  @Switch({ short: 'y', help: 'Confirm that the old records may be lost' })
  @RequiredIf('fresh')
  readonly yes: boolean = false;

  @Switch({ help: 'Print the records' })
  readonly export: boolean = false;

  @Option({ choices: ['json', 'text'], help: 'How to print them' })
  @DependsOn('export')
  readonly format: 'json' | 'text' = 'text';

  @Option({
    help: 'What stands between them',
    validate: (value) => value !== '' || 'it must not be empty',
  })
  @ConflictsWith(is('format', 'json'))
  readonly delimiter: string = '\n';

  @Switch({ help: 'Say how many records were moved' })
  readonly summary: boolean = true;

  @Switch({ short: 'q', help: 'Print nothing but the records' })
  @Implies({ summary: false })
  readonly quiet: boolean = false;
}
