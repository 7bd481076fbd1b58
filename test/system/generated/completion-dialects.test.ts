import { Command, Nested, Option, Positional, Subcommand, Switch, t } from 'optbind';
import { renderCompletion } from 'optbind/docs';
import { expect, test } from 'vitest';
import { SHELL_NAMES, lacksShell, openShell } from '../../support/shells.js';

class Db {
  @Option({ type: String }) readonly maxIdle: string = '';
}

@Command({ name: 'deploy' })
class Deploy {
  @Positional({ type: String, choices: ['web', 'worker'] }) readonly target!: string;
}

@Command({ name: 'tool', syntax: { keyFlags: true, switchValues: true } })
class Tool {
  @Positional({ type: String, choices: ['dev', 'prod', 'deploy-test'] }) readonly stage!: string;
  @Switch({ short: 'n' }) readonly dryRun: boolean = false;
  @Nested(Db) readonly db!: Db;
  @Option({ type: t.map(String), merge: 'deep' }) readonly levels: Record<string, string> = {};
  @Subcommand([Deploy]) readonly command!: Deploy;
}

const CASES = [
  ['pr\tde\two\t', '<prod><deploy><worker>'],
  ['depl\t', '<deploy-test>'],
  ['deploy de\t', '<deploy><deploy>'],
  ['help de\t', '<help><deploy>'],
  ['--dry-run false pr\tdeploy -n true we\t', '<--dry-run><false><prod><deploy><-n><true><web>'],
  ['--dryRun false pr\t', '<--dryRun><false><prod>'],
  ['--db.maxIdle 1 --dbMaxIdle 2 pr\t', '<--db.maxIdle><1><--dbMaxIdle><2><prod>'],
  ['--levels.a x --levels.b=y pr\t', '<--levels.a><x><--levels.b=y><prod>'],
  ['--dry\t', '<--dry-run>'],
];

for (const name of SHELL_NAMES) {
  test.skipIf(lacksShell(name))(
    `${name} follows positionals before a command, keyFlags and switchValues`,
    async () => {
      const shell = await openShell(name, renderCompletion(Tool, name));
      const completed = [];
      for (const [keys] of CASES) completed.push(await shell.complete(keys));
      expect(completed).toEqual(CASES.map(([, words]) => words));
    },
  );
}
