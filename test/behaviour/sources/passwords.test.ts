// A password inside a URL or a connection string is masked in any field.

import { Option, explain, t, toArgv } from 'optbind';
import { describe, expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { bound, errorOf, oneMessage, warningsOf } from '../../support/outcomes.js';

class Connections {
  @Option({ type: t.url() }) readonly url?: URL;
  @Option({ type: [URL] }) readonly urls?: URL[];
  @Option({ type: String }) readonly dsn?: string;
  @Option({ type: Number }) readonly count?: number;
}

describe('a password with a slash', () => {
  test.each([
    'mysql://bob:4419/qrw7Zk=@db/shop',
    'mysql://bob:/qrw7Zk@db/shop',
    'postgresql+psycopg://bob:44/a/qrw7Zk@db',
    'amqp://bob:4419?qrw7Zk@db',
    'redis://bob:12#qrw7Zk@db',
    'mysql://bob:4419/qrw7Zk/@db/shop',
    'mongodb+srv://bob:4419/qrw7Zk/@db',
    'smtps://bob:4419/qrw7Zk/@db',
    'npm://bob:4419/qrw7Zk@db/pkg',
    'npm://bob:4419/@qrw7Zk@db',
  ])('in %s keeps its value, warns and is masked', (text) => {
    for (const flag of ['url', 'urls']) {
      const line = [`--${flag}=${text}`];
      const config = bound(Connections, line);
      const warnings = warningsOf(Connections, line);
      expect(String(config[flag])).toBe(new URL(text).href);
      expect(warnings).toEqual(oneMessage(/bob:\[secret\]@db.*%2F/));
      expect(explain(config)).not.toContain('qrw7Zk');
      expect(String(bound(Connections, toArgv(config))[flag])).toBe(String(config[flag]));
    }
    expect(explain(bound(Connections, [`--dsn=${text}`]))).not.toContain('qrw7Zk');
  });

  test.each([
    'https://registry:4873/@scope/name',
    'npm://reg:4873/@scope/pkg',
    'npm://reg:4873/@scope/pkg@1.2.3',
    'git+ssh://host:22/mirror/@scope/pkg',
    'git+https://host:8443/org/repo@v1',
    'wss://host:80/room/a@b',
    'docker://registry:5000/team/image@sha256:abc',
    'mongodb://host:27017/db?appName=me@work',
  ])('%s is quiet, and is shown', (text) => {
    expect(warningsOf(Connections, [`--url=${text}`])).toEqual([]);
    expect(explain(bound(Connections, [`--url=${text}`]))).toContain(text);
  });
});

test.each([
  ['dbname=shop password=pw9 host=h', 'dbname=shop password=[secret] host=h'],
  ["host=h password = 'p w9' user=u", 'host=h password = [secret] user=u'],
  ['sslpassword=pw9', 'sslpassword=[secret]'],
  ['Server=h;Pwd=pw9;', 'Server=h;Pwd=[secret];'],
  ['Server=h; Password=p w9;Trusted=no', 'Server=h; Password=[secret];Trusted=no'],
  ['Server=h;Password=p w9', 'Server=h;Password=[secret]'],
  ['Driver={x};PWD={p;w9};UID=u', 'Driver={x};PWD=[secret];UID=u'],
  ['Password="p;w9";Server=h', 'Password=[secret];Server=h'],
  ['host=h password=a;w9=c', 'host=h password=[secret]'],
  ['host=h password=a==;w9;d=e user=u', 'host=h password=[secret] user=u'],
  ['host=h password=;w9', 'host=h password=[secret]'],
  ['password=a;w9=c host=h', 'password=[secret] host=h'],
  ['Password=pw9;Server=h;User Id=u', 'Password=[secret];Server=h;User Id=u'],
  ['Password=pw9;Server=h; Uid=u', 'Password=[secret];Server=h; Uid=u'],
  ['min_password=8 bypwd=1', 'min_password=8 bypwd=1'],
])('the connection string %s is shown as %s', (text, shown) => {
  expect(explain(bound(Connections, [`--dsn=${text}`]))).toContain(shown);
  const { message } = errorOf(Connections, [`--count=${text}`]);
  expect(message).toContain(`invalid value "${shown}" for --count: expected a number`);
  expect(message).not.toContain('w9');
});

test('a password that is one placeholder is shown, and one with a default is not', () => {
  const heard = (text) => warningsOf(Connections, '', reading({ 'c.yaml': `dsn: ${text}` }));
  expect(heard('pg://u:${B}@h')).toEqual(oneMessage(/"pg:\/\/u:\$\{B\}@h".*expand: true/));
  expect(heard('pg://u:${B:-pw9}@h')).toEqual(oneMessage(/"pg:\/\/u:\[secret\]@h"/));
});

describe('in a plain text', () => {
  class Plain {
    @Option({ type: String }) readonly dsn?: string;
    @Option({ type: t.json() }) readonly data?: unknown;
    @Option({ type: t.url() }) readonly url?: URL;
  }

  test.each([
    'host=h\npassword=horse\ndbname=shop',
    'host=h\tpassword=horse',
    'Server=h;\nPassword=correct horse;',
    'Server=h; Password=correct horse; Uid=a',
    'Password=correct horse; Server=h',
    'host=h password=correct;horse db=y',
    'redis://:4419/horse=@db/0',
    'Server=h Password=correct horse;Uid=a',
    'Server=h; Password=correct horse',
    'Password=correct horse; ',
    'jdbc:sqlserver://h:1433; password=correct horse',
    'Server=h; Encrypt; Pwd=correct horse==; Uid=u',
    'postgresql+psycopg2://bob@srv:12/correct/horse@host/db',
    'smtp://bob@example.com:12/correct/horse@host',
    'redis://:/horse@db/0',
    'postgres://bob@srv:4419/horse=@db/0',
  ])('the password of %j is masked', (text) => {
    const table = explain(bound(Plain, ['--dsn', text, '--data', JSON.stringify([text])]));
    expect(table).toContain('[secret]');
    expect(table).not.toMatch(/horse|correct/);
  });

  test.each([
    ['cd /x; PWD=/home/me make all', 'make all'],
    ['host=h; password=${PW} user=x', '${PW} user=x'],
    ['sftp://deploy@host:22/srv/icon@2x.png', ':22/srv/icon@2x.png'],
  ])('%s keeps its harmless part', (text, part) => {
    expect(explain(bound(Plain, ['--dsn', text]))).toContain(part);
  });

  test('a user name with an @ does not hide a misread password, and an SSH address has none', () => {
    expect(warningsOf(Plain, '--url postgres://bob@srv:4419/horse=@db/0')).toEqual(
      oneMessage(/%2F/),
    );
    expect(warningsOf(Plain, '--url svn://me@host:3690/trunk@1234')).toEqual([]);
    expect(warningsOf(Plain, '--url git+ssh://git@host:7999/a/b.git@main')).toEqual([]);
  });
});

test.each(['redis//bob:hunter2@cache', '//bob:hunter2@cache'])(
  '%s, which lacks its colon, is masked too',
  (text) => {
    class Cache {
      @Option({ type: t.url() }) readonly url?: URL;
    }
    const { message } = errorOf(Cache, ['--url', text]);
    expect(message).toContain('bob:[secret]@cache');
    expect(message).not.toContain('hunter2');
  },
);
