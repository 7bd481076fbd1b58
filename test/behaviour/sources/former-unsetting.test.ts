import { Command, Nested, Option } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import { bound, codesOf, warningsOf } from '../../support/outcomes.js';

class Cache {
  @Option() readonly host: string = 'localhost';
}

@Command({ envPrefix: 'APP' })
class Service {
  @Nested(Cache, { optional: true, nullable: true, formerly: ['redis', 'STORE'] })
  readonly cache?: Cache | null;
}

const withCache = () => reading({ 'app.yaml': 'cache: { host: a }' });

test.each([
  ['--no-redis', {}, '--no-redis is deprecated: use --no-cache'],
  ['', { APP_REDIS: 'null' }, 'APP_REDIS is deprecated: use APP_CACHE'],
  ['', { STORE: 'null' }, 'STORE is deprecated: use APP_CACHE'],
])('%j with %j unsets a renamed section, and warns', (line, env, warning) => {
  expect(bound(Service, line, { ...withCache(), env }).cache).toBe(null);
  expect(warningsOf(Service, line, { ...withCache(), env })).toEqual([warning]);
});

test('so do its old names under keyFlags, and in a mounted folder', () => {
  expect(bound(Service, '--no-Redis', { syntax: { keyFlags: true } }).cache).toBe(null);
  const cwd = folderWith({ 'mount/APP_REDIS': 'null' });
  expect(bound(Service, '', { cwd, files: [{ path: 'mount', format: 'folder' }] }).cache).toBe(
    null,
  );
});

test('a field of the section sets it again, as after the new flag or variable', () => {
  expect(bound(Service, '--no-redis --cache-host=b').cache.host).toBe('b');
  const env = { APP_REDIS: 'null', APP_CACHE_HOST: 'b' };
  expect(bound(Service, '', { env }).cache.host).toBe('b');
});

@Command({ envSeparator: '__' })
class Outer {
  @Nested(Service, { formerly: ['backend'] }) readonly service!: Service;
}

test('a section inside a renamed one is unset by its old names', () => {
  expect(bound(Outer, '--no-backend-cache').service.cache).toBe(null);
  expect(bound(Outer, '', { env: { backend__redis: 'null' } }).service.cache).toBe(null);
});

class Fixed {
  @Nested(Cache, { formerly: ['redis'] }) readonly cache!: Cache;
}

test('a section that is not nullable has no such flag', () => {
  expect(codesOf(Fixed, '--no-redis')).toEqual(['unknown-option']);
});
