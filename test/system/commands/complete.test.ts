import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compile, linkProject } from '../../support/compiler.js';
import { newFolder, writeFiles } from '../../support/folders.js';
import { node } from '../../support/processes.js';
import { SHELL_NAMES, lacksShell, openShell } from '../../support/shells.js';

const FILES = {
  'deploy.ts': `
    import { spawn } from 'node:child_process';
    import { Command, Option, Positional, t } from 'optbind';
    import { Tool } from './tool.js';
    const ODD = ['two words', "quo'te", 'dou"ble!', 'co:lon', 'x$(touch ran)', 'y\`touch ran\`', 'back\\\\slash', 'new\\nline'];
    @Command({ name: 'deploy' })
    export class Deploy {
      @Option({ env: 'REGION', validate: () => false }) readonly region: string = 'eu';
      @Option({ complete: () => ODD })  readonly odd: string = '';
      @Option({ complete: () => ODD.map((value) => ({ value, help: 'a: b' })) }) readonly told: string = '';
      @Option({ complete: (_prefix, { get }) => [get(Tool).team + '-1'] }) readonly owner: string = '';
      @Option({ complete: (prefix) => [prefix + '-seen'] }) readonly echo: string = '';
      @Option({ type: t.list(String, { separator: ',' }), complete: () => ['red', 'green'] }) readonly tags: readonly string[] = [];
      @Option({ complete: () => { throw new Error('broken'); } }) readonly broken: string = '';
      @Option({ complete: () => { spawn('sleep', ['5'], { stdio: 'inherit' }); for (;;); } }) readonly stuck: string = '';
      @Option({ choices: ['fast', 'safe'], choiceHelp: { safe: 'Check twice' } }) readonly mode: string = 'safe';
      @Positional({
        async complete(_prefix, { get }) {
          await new Promise((resolve) => setTimeout(resolve, 20));
          process.stdout.write('web-stray');
          return [{ value: 'web-' + get('region'), help: 'The front end' }, 'db'];
        },
      })
      readonly target!: string;
      run(): void { console.log('the command ran'); }
    }`,
  'tool.ts': `
    import { Command, Option, Subcommand, lazy, type Runnable } from 'optbind';
    @Command({ name: 'tool' })
    export class Tool {
      @Option() readonly team: string = 'ops';
      @Subcommand([lazy({ name: 'deploy' }, async () => (await import('./deploy.js')).Deploy)])
      readonly command!: Runnable;
    }`,
  'main.ts': `
    import { appendFileSync } from 'node:fs';
    import { run } from 'optbind';
    import { Tool } from './tool.js';
    appendFileSync('starts', '.');
    await run(Tool, {
      providers: [{ name: 'vault', load: () => (console.log('the provider ran'), {}) }],
      files: [import.meta.dirname + '/tool.ini'],
      loaders: { '.ini': () => (console.log('the loader ran'), {}) },
    });`,
  'tool.ini': '',
  'sync.ts': `
    import { bindOrExit } from 'optbind';
    import { Deploy } from './deploy.js';
    bindOrExit(Deploy);
    console.log('the program ran');`,
};

let project;
beforeAll(() => {
  project = linkProject(writeFiles(newFolder(), FILES), ['@types']);
  const errors = compile(project, 'standard', { types: ['node'], skipLibCheck: true });
  if (errors !== '') throw new Error(errors);
  writeFiles(project, {
    'bin/tool': `#!/bin/sh\nexec "${process.execPath}" "${project}/main.js" "$@"\n`,
  });
  chmodSync(join(project, 'bin/tool'), 0o755);
});
afterAll(() => rmSync(project, { recursive: true }));

test.each([
  ['main.js', ['tool', 'zsh', 'command.target', '', 'deploy', '--help']],
  ['sync.js', ['deploy', 'zsh', 'target', '']],
])('%s prints the candidates, and does nothing else', (program, question) => {
  const env = { OPTBIND_COMPLETE: question.map((part) => `${part}\x1f`).join('') };
  expect(node([program, '--help'], { cwd: project, env })).toEqual({
    status: 0,
    stdout: 'web-stray\noptbind-candidate:web-eu\tThe front end\noptbind-candidate:db\t\n',
    stderr: '',
  });
});

const CASES = [
  ['deploy w\t', '<deploy><web-eu>'],
  ['deploy --help --region "u s" w\t', '<deploy><--help><--region><u s><web-u s>'],
  ['deploy --echo a\t--echo=b\t', '<deploy><--echo><a-seen><--echo=b-seen>'],
  ['deploy --told co\t--told b\t', '<deploy><--told><co:lon><--told><back\\slash>'],
  ['--team dev deploy --owner \t', '<--team><dev><deploy><--owner><dev-1>'],
  ['deploy --tags red,g\t', '<deploy><--tags><red,green>'],
  [
    'deploy --odd tw\t--odd q\t--odd do\t',
    `<deploy><--odd><two words><--odd><quo'te><--odd><dou"ble!>`,
  ],
  [
    'deploy --odd co\t--odd co:l\t--odd b\t',
    '<deploy><--odd><co:lon><--odd><co:lon><--odd><back\\slash>',
  ],
  ['deploy --odd x\t--odd y\t', '<deploy><--odd><x$(touch ran)><--odd><y`touch ran`>'],
  ['deploy --odd "x\t --odd "y\t', '<deploy><--odd><x$(touch ran)><--odd><y`touch ran`>'],
  [`deploy --odd 'q\t --odd "do\t`, `<deploy><--odd><quo'te><--odd><dou"ble!>`],
  ['deploy --odd n\t --broken a\t', '<deploy><--odd><n><--broken><a>'],
];

describe.each(SHELL_NAMES)('%s', (name) => {
  const isSkipped = lacksShell(name);
  function open(variables = {}) {
    const script = node([resolve('dist/cli.cjs'), 'docs', 'tool.js', '-f', name], {
      cwd: project,
    }).stdout;
    return openShell(
      name,
      script,
      {},
      { PATH: `${project}/bin:${process.env.PATH}`, ...variables },
    );
  }

  test.skipIf(isSkipped)('inserts each candidate as text', async () => {
    const shell = await open();
    const completed = [];
    for (const [keys] of CASES) completed.push(await shell.complete(keys));
    expect(completed).toEqual(CASES.map(([, words]) => words));
    expect(existsSync(join(shell.cwd, 'ran'))).toBe(false);
  });

  test.skipIf(isSkipped)('starts the program only for a field with complete', async () => {
    const shell = await open({ REGION: 'us' });
    expect(await shell.complete('de\t--mo\tf\t')).toBe('<deploy><--mode><fast>');
    expect(existsSync(join(shell.cwd, 'starts'))).toBe(false);
    expect(await shell.complete('deploy w\t')).toBe('<deploy><web-us>');
    expect(readFileSync(join(shell.cwd, 'starts'), 'utf8')).toBe('.');
  });

  test.skipIf(isSkipped)('goes on after a completer that never ends', async () => {
    expect(await (await open()).complete('deploy --stuck a\t')).toBe('<deploy><--stuck><a>');
  });

  if (name === 'bash') return;

  test.skipIf(isSkipped)('shows the help of candidates and choices', async () => {
    expect(await (await open()).list('deploy ', /The front end/)).toBe('The front end');
    expect(await (await open()).list('deploy --mode ', /Check twice/)).toBe('Check twice');
  });
});
