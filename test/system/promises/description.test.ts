// The result of `describe` keeps its shape. description-1/expected.json is what it gave for this class when
// format 1 came out. Never edit that file or this class: a later release may add members, and reword the English.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  Command,
  Constraint,
  DependsOn,
  Nested,
  Option,
  Positional,
  Rest,
  Subcommand,
  Switch,
  anyOf,
  t,
} from 'optbind';
import { describe } from 'optbind/docs';
import { expect, test } from 'vitest';

class Tls {
  @Option({ type: t.path() }) readonly cert!: string;
}

@Command({ name: 'push', aliases: ['p'], help: 'Send', details: 'All of it', group: 'Remote' })
@Constraint(anyOf('force', 'tags'))
class Push {
  @Switch({ short: 'f' }) readonly force: boolean = false;
  @Option({ type: t.list(String, { separator: ',', max: 3 }) }) readonly tags: readonly string[] =
    [];
  @Positional({ type: String }) readonly remote!: string;
  @Positional({ type: [String] }) readonly branches: readonly string[] = [];
}

@Command({ name: 'exec', syntax: { passThrough: true }, files: false, deprecated: 'use push' })
class Exec {
  @Option({ type: String }) readonly shell: string = 'sh';
  @Rest() readonly words!: readonly string[];
}

@Command({
  name: 'ship',
  version: '1.2.3',
  strict: true,
  envPrefix: 'SHIP',
  examples: ['ship push origin -f', { command: 'ship exec ls', help: 'List' }],
})
class Ship {
  @Option({ type: t.port(), short: 'p', help: 'Port', details: 'To listen on', group: 'Network' })
  readonly port: number = 80;
  @Option({
    type: t.enum(['always', 'never']),
    choiceHelp: { never: 'Plain' },
    bare: 'always',
    attachedOnly: true,
  })
  readonly color: string = 'never';
  @Option({ type: t.union(t.enum(['auto']), t.int({ min: 1 })), inherit: false, file: false })
  readonly jobs: string | number = 'auto';
  @Option({ type: String, secret: true }) readonly token!: string;
  @Switch({ short: 'v', count: true, deprecated: true })
  @DependsOn('port')
  readonly verbose: number = 0;
  @Nested(Tls, { optional: true }) readonly tls?: Tls;
  @Subcommand([Push, Exec], { default: Push }) readonly command!: Push | Exec;
}

const ANY_TEXT = expect.any(String);
const ENGLISH = new Set(['expected', 'rules', 'usage']);

/** Each sentence becomes a matcher of any text. */
function reworded(key, value) {
  if (!ENGLISH.has(key)) return value;
  return Array.isArray(value) ? value.map(() => ANY_TEXT) : ANY_TEXT;
}

test('describe still gives every member of format 1', () => {
  const promised = readFileSync(join(import.meta.dirname, 'description-1/expected.json'), 'utf8');
  expect(describe(Ship)).toMatchObject(JSON.parse(promised, reworded));
});
