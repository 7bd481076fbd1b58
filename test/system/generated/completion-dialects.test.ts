import { Command, Nested, Option, Positional, Rest, Subcommand, Switch, t } from 'optbind';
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

@Command({ name: 'build' })
class Build {
  @Switch() readonly minify: boolean = false;
}

@Command({ name: 'exec', syntax: { passThrough: true } })
class Exec {
  @Option({ env: 'SHELL_TO_USE' }) readonly shell: string = 'sh';
  @Rest() readonly words!: readonly string[];
}

@Command({ name: 'init', files: false })
class Init {
  @Option({ choices: ['small'] }) readonly template: string = 'small';
}

function runnerWithDefault(Default) {
  @Command({ name: 'tool' })
  class Runner {
    @Option({ inherit: false, choices: ['here'] }) readonly cwd?: string;
    @Switch() readonly quiet: boolean = false;
    @Subcommand([Build, Exec, Init], { default: Default }) readonly command!: object;
  }
  return Runner;
}

const ANY_DEFAULT = [
  ['--cw\th\tbu\t--qu\t--mi\t', '<--cwd><here><build><--quiet><--minify>'],
  ['build --cw\t', '<build><--cw>'],
  ['--qu\tex\t--qu\t --he\t --sh\t bu\t', '<--quiet><exec><--qu><--he><--sh><bu>'],
  ['exec build --mi\t', '<exec><build><--mi>'],
  ['in\t--te\ts\t', '<init><--template><small>'],
];

const RUNNERS = [
  [Build, [...ANY_DEFAULT, ['--mi\t--cw\t', '<--minify><--cwd>']]],
  [Exec, [...ANY_DEFAULT, ['ls --qu\t bu\t', '<ls><--qu><bu>']]],
];

for (const name of SHELL_NAMES) {
  test.skipIf(lacksShell(name))(`${name} follows inherit: false and passThrough`, async () => {
    for (const [Default, cases] of RUNNERS) {
      const shell = await openShell(name, renderCompletion(runnerWithDefault(Default), name));
      const completed = [];
      for (const [keys] of cases) completed.push(await shell.complete(keys));
      expect(completed).toEqual(cases.map(([, words]) => words));
    }
  });
}
