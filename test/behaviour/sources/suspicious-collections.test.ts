import { Command, Option, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { oneMessage, warningsOf } from '../../support/outcomes.js';

describe('a list that is split', () => {
  @Command({ envPrefix: 'APP' })
  class Lists {
    @Option({ type: t.list(String, { separator: ',' }) }) readonly tag?: string[];
    @Option({ type: t.list(Number, { separator: ',' }) }) readonly id?: number[];
    @Option() readonly scopes: readonly string[] = [];
    @Option({ type: [t.path()] }) readonly dirs?: string[];
    @Option({ type: t.list(t.path(), { separator: ';' }) }) readonly includes?: string[];
  }

  test.each([
    [['--tag=[a,b]'], {}, /brackets are part of its first and last items/],
    [['--tag=a,,b'], {}, /makes an empty item/],
    [[], { APP_SCOPES: 'a,' }, /makes an empty item/],
    [[], { APP_SCOPES: 'a, ,b' }, /makes an empty item/],
    [[], { APP_DIRS: 'C:\\a;C:\\b' }, /several paths.*separate them with ","/],
    [[], { APP_DIRS: '/a:/b' }, /several paths/],
    [['--dirs=C:\\a;D:\\b'], {}, /several paths.*an item of its own/],
  ])('warns for %j and %j', (line, env, pattern) => {
    expect(warningsOf(Lists, line, { env })).toEqual(oneMessage(pattern));
  });

  test.each([
    [['--tag=[::1],[::2]', '--tag=[a]', '--tag=a,"",b', '--tag=', '--tag=./a,../b'], {}],
    [['--scopes=a,', '--scopes=[a,b]'], {}],
    [[], { APP_SCOPES: '["a",""]', APP_DIRS: 'C:\\a,C:\\b,a;b', APP_INCLUDES: 'C:\\a;C:\\b' }],
  ])('is quiet for %j and %j', (line, env) => {
    expect(warningsOf(Lists, line, { env })).toEqual([]);
  });
});

describe('a map of modes, or a list of paths', () => {
  @Command({ name: 'app', envPrefix: 'APP' })
  class Spelled {
    @Option({ type: t.map(Number) }) readonly modes?: Record<string, number>;
    @Option({ type: t.map(Number) }) readonly codes?: Record<string, number>;
    @Option({ type: [t.path()] }) readonly dirs?: string[];
  }
  const warningsFor = (name, value) =>
    warningsOf(Spelled, '', { env: { [name]: value, HOME: '/h' } });

  test.each([
    ['APP_MODES', '{"log":"0644"}', /octal/],
    ['APP_DIRS', './a:./b', /several paths/],
    ['APP_DIRS', '~/a:~/b', /several paths/],
    ['APP_DIRS', '/a:../b', /several paths/],
  ])('%s=%s gets a warning', (name, value, advice) => {
    expect(warningsFor(name, value)).toEqual(oneMessage(advice));
  });

  test.each([
    ['APP_CODES', '{"area":"0644"}'],
    ['APP_DIRS', './data:/data'],
  ])('%s=%s does not', (name, value) => {
    expect(warningsFor(name, value)).toEqual([]);
  });
});
