import { Implies, Option, Switch, t } from 'optbind';
import { expect, test } from 'vitest';
import { messagesOf } from '../../support/outcomes.js';

class Db {
  @Option({ type: String, required: true }) readonly host!: string;
  @Option({ type: t.port() }) readonly port: number = 5432;
}

class WithDefault {
  @Option({ type: [t.object(Db)] }) readonly replicas: readonly object[] = [{ port: 1 }];
}

test('a default record that lacks a required field names the field that holds it', () => {
  expect(messagesOf(WithDefault, '')).toEqual([expect.stringMatching(/host in --replicas$/)]);
});

class WithImplied {
  @Option({ type: t.object(Db) }) readonly db?: object;
  @Switch() @Implies({ db: { port: 1 } }) readonly local: boolean = false;
}

test('an implied one also names its cause', () => {
  expect(messagesOf(WithImplied, '--local')).toEqual([
    expect.stringContaining('host in --db (implied by --local)'),
  ]);
});
