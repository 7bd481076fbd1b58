import { resolve } from 'node:path';
import { Command, Option, bind, explain, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { fromText, refusalOf, withOption } from '../../support/one-option.js';
import { bound, errorOf, issueOf, warningsOf } from '../../support/outcomes.js';

describe('t.path', () => {
  test('refuses what an escape or a quote has made of a Windows path', () => {
    expect(refusalOf(t.path(), 'C:\\My Files" --dry-run')).toContain('swallowed the options');
    expect(refusalOf(t.path(), 'C:\temp')).toContain('control character');
    expect(
      issueOf(withOption({ type: t.path(), env: 'DIR' }), '', reading({ '.env': 'DIR="C:\\new"' }))
        .message,
    ).toContain('use single quotes');
  });

  test.each(['12" single.mp3', '12" - Remix.mp3', 'a - b.txt', 'C:\\new'])('keeps %s', (text) => {
    expect(fromText(t.path(), `${text}\n`)).toBe(resolve(text));
  });
});

describe('t.regexp', () => {
  test.each(['/^a+$/', '/^a/', '/a$/', '/^a', '/a$/gi'])('refuses %s', (text) => {
    expect(refusalOf(t.regexp(), text)).toContain('no slashes');
  });

  test.each([
    ['/v[0-9]+/', '/v1/'],
    ['^/api/$', '/api/'],
    ['/a\\$/', '/a$/'],
  ])('keeps %s', (text, sample) => expect(sample).toMatch(fromText(t.regexp(), text)));
});

describe('a URL', () => {
  test.each([
    ['mongodb://app:pw@h1:1,h2:2/db', 'several hosts'],
    ['https://h:99999', 'its port'],
    ['https://::1/', 'the host is missing'],
    ['https://fe80::1/', 'square brackets'],
    ['postgres://app:p#w@h/db', '%23'],
    ['https://a b/', 'its host'],
    ['example.com/a', 'the scheme is missing'],
  ])('%s is refused with the reason', (text, reason) => {
    expect(refusalOf(t.url(), text)).toContain(reason);
  });

  @Command({ envPrefix: 'APP' })
  class Config {
    @Option({ type: t.url({ protocols: ['https'] }) }) readonly url?: URL;
    @Option() readonly text: string = '';
    @Option() readonly port: number = 1;
    @Option({ type: URL, validate: (url) => `${url.password} is weak` }) readonly checked?: URL;
  }

  test.each([
    'mongodb://app:hunter2@h1:1,h2:2/db',
    'redis://:hunter2@h',
    'pg://app:123#hunter2@h/db',
    'pg://app:9999999/hunter2@h/db',
    'pg://app:a"hunter2@h1:1,h2:2/db',
    'pg://app:a@hunter2/#?@h',
    'pg://app:two hunter2@h',
    `pg://app:${'hunter2'.repeat(30)}@h`,
    'jdbc:pg://h/db?user=a&password=hunter2',
  ])('shows its password nowhere, whatever the field (%#)', (text) => {
    const shown = [
      errorOf(Config, ['--url', text]).message,
      errorOf(Config, [`--port=${text}`]).message,
      errorOf(Config, ['--text', text, '--nope']).message,
      errorOf(Config, [text]).message,
      errorOf(Config, ['--config', text], { files: [text] }).message,
      warningsOf(Config, '', { env: { APP_TEXT: `${text}\n` } }).join(),
      explain(bound(Config, ['--text', text])),
    ];
    for (const each of shown) expect(each).toMatch(/^(?![^]*hunter2)[^]*\[secret\]/);
  });

  test('nor where a separator has cut through it', () => {
    const Listed = withOption({ type: [URL], env: 'V' });
    expect(errorOf(Listed, '', { env: { V: 'amqp://app:hunter,2pw@h/v' } }).message).not.toMatch(
      /hunter|2pw/,
    );
  });

  test('nor in the words of a validator, and the program still gets it', () => {
    expect(errorOf(Config, '--checked pg://app:hunter2@h').message).not.toContain('hunter2');
    expect(bound(Config, '--url https://app:hunter2@h').url.password).toBe('hunter2');
  });

  test.each([
    'https://h:4873/@scope/a',
    'ssh://git@h:22/a',
    'https://h/?mail=a@b',
    'http://[::1]:80/@a',
  ])('%s has none to mask', (text) =>
    expect(explain(bind(Config, ['--text', text]))).toContain(text),
  );
});

describe('text that is accepted, but loses its meaning', () => {
  @Command({ envPrefix: 'APP' })
  class Grep {
    @Option({ type: [RegExp] }) readonly match: readonly RegExp[] = [];
    @Option({ type: t.path() }) readonly out?: string;
    @Option({ type: t.union(t.enum(['-']), t.path()) }) readonly input?: string;
  }

  test.each([
    [['--match', ' ERROR '], {}, 'the spaces around a pattern are dropped'],
    [[], { APP_MATCH: 'a{1,3}' }, 'it ends inside a {…}'],
    [['--out', '-'], {}, 'a file called -'],
  ])('%j %j warns', (argv, env, advice) => {
    expect(warningsOf(Grep, argv, { env })).toEqual([expect.stringContaining(advice)]);
  });

  test('its cures are quiet', () => {
    expect(warningsOf(Grep, '--match [\\s]a --out ./- --input -')).toEqual([]);
    expect(warningsOf(Grep, '', { env: { APP_MATCH: '"a{1,3}", b' } })).toEqual([]);
  });
});

test.each([
  ['--modes log=0644', {}, 1],
  ['', { MODES: 'log=0644' }, 1],
  ['--limits umask=022', {}, 1],
  ['--limits start=0700', {}, 0],
  ['--modes log=0o644', {}, 0],
])('an octal mode in a map, from %j and %j, gives %i warnings', (line, env, count) => {
  class Modes {
    @Option({ type: t.map(t.int()), env: 'MODES' }) readonly modes?: Record<string, number>;
    @Option({ type: t.map(t.int()) }) readonly limits?: Record<string, number>;
  }
  expect(warningsOf(Modes, line, { env })).toEqual(
    Array(count).fill(expect.stringContaining('write 0o')),
  );
});
