import { Command, Nested, Option, Subcommand, t } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { bound, mistakeOf } from '../../support/outcomes.js';

@Command({ files: ['db.yaml'] })
class Db {
  @Option() readonly host: string = '';
}

class Nesting {
  @Nested(Db) readonly db!: Db;
}

class Listing {
  @Option({ type: [t.object(Db)] }) readonly dbs: Db[] = [];
}

test.each([
  [Nesting, 'Nesting.db'],
  [Listing, 'Listing.dbs'],
])('files of an inner class of %o, which nothing would read, are a mistake', (Class, at) => {
  expect(mistakeOf(Class)).toBe(
    `${at}: Db lists files, but only those of a command are read; list them on the class of the command, or use a subclass of Db with files: []`,
  );
});

@Command({ files: [] })
class InnerDb extends Db {}

class Mended {
  @Nested(InnerDb) readonly db!: InnerDb;
}

test('a subclass with no files can be nested', () => {
  expect(bound(Mended, '--db-host x').db.host).toBe('x');
});

@Command({ files: false })
class Init {
  @Nested(Db) readonly db!: Db;
}

class Site extends Db {
  @Nested(Db) readonly replica!: Db;
  @Option({ type: [t.object(() => Site)] }) readonly mirrors: Site[] = [];
  @Subcommand([Init], { optional: true }) readonly command?: Init;
}

test('an inner class may share the files of its command, or be in one that reads none', () => {
  const cwd = folderWith({ 'db.yaml': 'replica: { host: r }' });
  expect(bound(Site, '', { cwd }).replica.host).toBe('r');
  expect(bound(Site, 'init', { cwd }).replica.host).toBe('');
});

@Command({ files: false })
class Closed {
  @Option() readonly key: string = '';
}

class Holding {
  @Nested(Closed) readonly closed!: Closed;
}

test('files: false on an inner class names the option of the field', () => {
  expect(mistakeOf(Holding)).toBe(
    'Holding.closed: Closed says files: false, which only a command can; to keep config files from setting this field, give it file: false instead',
  );
});
