import { Command, Option } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { issueOf, oneMessage, warningsOf } from '../../support/outcomes.js';

@Command({ envPrefix: 'APP', expand: true })
class Config {
  @Option({ type: String, secret: true }) readonly password?: string;
  @Option() readonly dsn: string = '';
}

const mounted = (files) => ({ cwd: folderWith(files), files: [{ path: 'run', format: 'folder' }] });

test('a folder has no sections and no _FILE names', () => {
  const { cwd, files } = mounted({ 'run/APP_PASSWORD_FILE': '/x' });
  expect(warningsOf(Config, '', { cwd, files })).toEqual([expect.stringContaining('password')]);
  const keyed = { cwd, files: [{ path: 'run', format: 'folder', key: 'a' }] };
  expect(issueOf(Config, '', keyed).message).toContain('a folder has no sections');
});

test('a folder that is listed as a file is told its format', () => {
  const options = { ...mounted({ 'run/dsn': 'x' }), files: ['run'] };
  expect(issueOf(Config, '', options).message).toContain("needs format: 'folder'");
});

@Command({ envPrefix: 'APP' })
class Site {
  @Option() readonly url: string = '';
}

const inConfD = (files) => ({
  cwd: folderWith(files),
  files: [{ path: 'conf.d', format: 'folder' }],
});

test('a folder of config files warns, unless it also has a value', () => {
  const files = { 'conf.d/10-site.yaml': 'url: a', 'conf.d/20-site.yaml': 'url: b' };
  expect(warningsOf(Site, '', inConfD(files))).toEqual(
    oneMessage(/list the path conf\.d\/\*\.yaml$/),
  );
  expect(warningsOf(Site, '', inConfD({ ...files, 'conf.d/url': 'a' }))).toEqual([]);
});
