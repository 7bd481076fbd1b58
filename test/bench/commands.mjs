// A tool of 100 commands with 20 options each, of which one is run. The programs are written to dist/.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { cold, printTimes } from './measure.mjs';

const FOLDER = fileURLToPath(new URL('dist/commands/', import.meta.url));
const TSC = fileURLToPath(new URL('../../node_modules/typescript/bin/tsc', import.meta.url));

const lines = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join('\n');

const IMPORT = "import { Command, Option, Subcommand, lazy, run, type Runnable } from 'optbind';";

const classOf = (id) => `
  @Command({ name: 'cmd${id}', help: 'Command ${id}' })
  export class Cmd${id} {
    ${lines(20, (at) => `@Option({ help: 'Option ${at}' }) readonly opt${at}: number = 0;`)}
    run(): void { console.log(${id} + this.opt7); }
  }`;

const rootOf = (commands) => `
  class Tool { @Subcommand([${commands}]) readonly command!: Runnable; }
  await run(Tool);`;

const lazyOf = (id) =>
  `lazy({ name: 'cmd${id}', help: 'Command ${id}' }, async () => (await import('./cmd${id}.js')).Cmd${id}),`;

const commanderOf = (id) => `
  program.command('cmd${id}').description('Command ${id}')
    ${lines(20, (at) => `.option('--opt${at} <n>', 'Option ${at}', Number, 0)`)}
    .action(({ opt7 }) => console.log(${id} + opt7));`;

function writePrograms() {
  mkdirSync(FOLDER, { recursive: true });
  const write = (name, ...parts) => writeFileSync(FOLDER + name, parts.join('\n'));
  for (let id = 0; id < 100; id++) write(`cmd${id}.ts`, IMPORT, classOf(id));
  write('lazy.ts', IMPORT, rootOf(lines(100, lazyOf)));
  write('eager.ts', IMPORT, lines(100, classOf), rootOf(lines(100, (id) => `Cmd${id},`)));
  write(
    'commander.mjs',
    "import { Command } from 'commander'; const program = new Command();",
    lines(100, commanderOf),
    'await program.parseAsync();',
  );
  const compilerOptions = { rootDir: '.', outDir: '.' };
  write(
    'tsconfig.json',
    JSON.stringify({
      extends: '../../tsconfig.json',
      compilerOptions,
      include: ['*.ts'],
      exclude: [],
    }),
  );
  execFileSync(process.execPath, [TSC, '-p', FOLDER], { stdio: 'inherit' });
}

export function commands() {
  writePrograms();
  const modules = {
    'optbind, lazy': './dist/commands/lazy.js',
    'optbind, eager': './dist/commands/eager.js',
    commander: './dist/commands/commander.mjs',
  };
  const check = (name, { stdout }) => assert.equal(stdout, '45\n', `${name} ran the wrong command`);
  printTimes(
    'One of 100 commands, in a new process',
    'ms',
    cold(modules, { args: ['cmd42', '--opt7', '3'], check }),
  );
}
