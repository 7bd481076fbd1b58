import { Option, bind, bindObject, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { issueFrom, issueOf, messagesOf } from '../../support/outcomes.js';

const yaml = (text) => reading({ 'c.yaml': text });

describe('variants that a field tells apart', () => {
  class Disk {
    @Option({ choices: ['disk'], required: true }) readonly kind!: 'disk';
    @Option({ required: true }) readonly path!: string;
  }
  class S3 {
    @Option({ choices: ['s3', 'minio'], required: true }) readonly kind!: 's3' | 'minio';
    @Option({ required: true }) readonly bucket!: string;
  }
  class Config {
    @Option({ type: t.union(t.object(Disk), t.object(S3)) }) readonly storage?: Disk | S3;
  }

  test('the first that accepts wins', () => {
    expect(bind(Config, [], yaml('storage: {kind: s3, bucket: b}')).storage).toBeInstanceOf(S3);
  });

  test.each([
    ['{kind: S3, buckt: b}', ['unknown key storage.buckt (c.yaml:1); did you mean bucket?']],
    [
      '{kind: s3, path: p}',
      ['unknown key storage.path (c.yaml:1)', 'missing required key storage.bucket (c.yaml:1)'],
    ],
    [
      '{kind: gcs, bucket: b}',
      ['invalid value "gcs" for storage.kind (c.yaml:1): expected one of disk, s3 or minio'],
    ],
    ['{bucket: b}', ['missing required key storage.kind (c.yaml:1)']],
    [
      '5',
      ['invalid value "5" for storage (c.yaml:1): expected an object, or the JSON text of one'],
    ],
  ])('%s has the issues of the one that it names', (text, messages) => {
    expect(messagesOf(Config, '', yaml(`storage: ${text}`))).toEqual(messages);
  });

  test('so has a union inside a union', () => {
    class Wider {
      @Option({ type: t.union(t.union(t.object(Disk), t.object(S3)), Boolean) })
      readonly to?: unknown;
    }
    expect(issueOf(Wider, '', yaml('to: {kind: s3, buckt: b}')).suggestions).toEqual(['bucket']);
  });

  test('so has JSON text', () => {
    expect(issueOf(Config, '--storage {"kind":"disc"}')).toMatchObject({
      field: 'storage.kind',
      suggestions: ['disk'],
    });
    expect(issueOf(Config, '--storage {"kind"').message).toContain('not valid JSON');
  });
});

test("with no such field, the issues are the nearest member's", () => {
  class File {
    @Option({ required: true }) readonly path!: string;
  }
  class Socket {
    @Option({ required: true }) readonly host!: string;
    @Option() readonly port: number = 1;
  }
  class Config {
    @Option({ type: t.union(t.object(File), t.object(Socket)) }) readonly to?: File | Socket;
  }
  expect(issueOf(Config, '', yaml('to: {hots: a}')).suggestions).toEqual(['host']);
  expect(issueOf(Config, '', yaml('to: {host: a, port: x}')).field).toBe('to.port');
});

test('a deep tree of variants does not double its work at each level', () => {
  const node = t.union(
    t.object(() => All),
    t.object(() => Any),
  );
  class All {
    @Option({ type: node }) readonly of?: object;
    @Option({ choices: ['all'], required: true }) readonly kind!: string;
  }
  class Any {
    @Option({ type: node }) readonly of?: object;
    @Option({ choices: ['any'], required: true }) readonly kind!: string;
  }
  const treeOver = (leaf) => Array.from({ length: 50 }).reduce((of) => ({ kind: 'any', of }), leaf);
  expect(bindObject(Any, treeOver({ kind: 'all' })).of.of).toBeInstanceOf(Any);
  expect(issueFrom(() => bindObject(Any, treeOver({ kind: 'none' }))).message).toContain(
    'all or any',
  );
});
