// A secret that a placeholder has put into the path of a file is masked wherever that path is shown.

import { Command, ConfigFile, Option, explain, t } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { bound, errorOf } from '../../support/outcomes.js';

@Command({ expand: true, extendsKey: 'extends' })
class Config {
  @ConfigFile() readonly config?: string;
  @Option({ type: String, env: 'TOKEN', secret: true }) readonly token?: string;
  @Option() readonly port: number = 80;
  @Option({ error: 'give a count' }) readonly count: number = 1;
}

const env = { TOKEN: 'hunter2222', STAGE: 'staging' };

function naming(line, files = {}) {
  return { cwd: folderWith({ 'a.yaml': line, ...files }), files: ['a.yaml'], env };
}

const LINES = ['config: ${TOKEN}.yaml', 'extends: ./${TOKEN}.yaml'];

test.each(LINES)('with %s, no part of an error has it', (line) => {
  for (const text of [undefined, 'port: x', 'count: x', 'prot: 1', 'port: [']) {
    const { message, issues } = errorOf(
      Config,
      '',
      naming(line, text && { 'hunter2222.yaml': text }),
    );
    expect(message + JSON.stringify(issues)).not.toContain('hunter2222');
    expect(issues[0].source.path).toMatch(text ? /^\[secret\].yaml$/ : /^(a|\[secret\]).yaml$/);
  }
});

test.each(LINES)('with %s, neither has a warning nor explain', (line) => {
  const warnings = [];
  const config = bound(Config, '', {
    ...naming(line, { 'hunter2222.yaml': 'port: 1\nprot: 1' }),
    unknown: 'warn',
    onWarning: (warning) => warnings.push(warning),
  });
  expect(warnings.map(({ source }) => source.path)).toEqual(['[secret].yaml']);
  expect(explain(config)).toContain('[secret].yaml:1');
  expect(explain(config) + JSON.stringify(warnings)).not.toContain('hunter2222');
});

test('a variable that is no secret stays in the path', () => {
  const options = naming('extends: ./${STAGE}.yaml', { 'staging.yaml': 'port: x' });
  expect(errorOf(Config, '', options).issues[0].source.path).toBe('staging.yaml');
});

test('explain masks a field that is derived from the text of a file', () => {
  class Keyed {
    @Option({ type: t.fileText() }) readonly key?: string;
    @Option({ type: String, derive: ({ key }) => `Bearer ${key}` }) readonly header?: string;
  }
  const config = bound(Keyed, '--key k.pem', { cwd: folderWith({ 'k.pem': 'hunter2222' }) });
  expect(config.header).toBe('Bearer hunter2222');
  expect(explain(config)).toMatch(/header +"?\[secret\]/);
});
