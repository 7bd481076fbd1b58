import { Command, ConfigFile, Option, Subcommand } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { bound, codesOf, warningsOf } from '../../support/outcomes.js';

class Minimal {}

@Command({ files: false })
class Init {
  @Subcommand([Minimal], { optional: true }) readonly template?: Minimal;
}

class Check {}

@Command({
  envPrefix: 'APP',
  unknownVariables: 'error',
  files: ['base.yaml', { path: '.env', optional: true }],
})
class Tool {
  @ConfigFile() readonly config: string = 'tool.json';
  @Option({ profilesKey: 'profiles' }) readonly profile: string = '';
  @Option() readonly width: number = 80;
  @Option() readonly name: string = '';
  @Subcommand([Init, Check]) readonly command!: Init | Check;
}

const broken = () => ({
  cwd: folderWith({
    'tool.json': '{ broken',
    'call.yaml': 'stale: ${APP_OTHER}',
    'm/width': '1',
    '.env': 'APP_NAME=env',
  }),
  files: ['call.yaml', { path: 'm', format: 'folder' }],
});

test('another command fails on the files', () => {
  expect(codesOf(Tool, 'check', broken())).toEqual([
    'unreadable-file',
    'unknown-key',
    'unreadable-file',
  ]);
});

test.each(['init', 'init minimal', 'init --config new.yaml --profile ci'])(
  '%s reads no config file',
  (line) => {
    expect(bound(Tool, line, broken()).width).toBe(80);
    expect(warningsOf(Tool, line, broken())).toEqual([]);
  },
);

test('flags and variables count as ever, those of a .env file too', () => {
  const config = bound(Tool, 'init --config new.yaml', {
    ...broken(),
    env: { APP_WIDTH: '9', APP_OTHER: 'x' },
  });
  expect(config).toMatchObject({ config: 'new.yaml', width: 9, name: 'env' });
});
