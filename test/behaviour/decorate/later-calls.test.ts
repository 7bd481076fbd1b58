import {
  Command,
  DefinitionError,
  DependsOn,
  Group,
  Nested,
  Option,
  Subcommand,
  Switch,
  decorate,
  renderHelp,
  specOf,
  t,
} from 'optbind';
import { expect, test } from 'vitest';
import { bound, messagesOf, thrownBy } from '../../support/outcomes.js';

const refusalOf = (...args) => thrownBy(() => decorate(...args), DefinitionError).message;

function newHost() {
  class Build {}
  @Command({ name: 'host', version: '1', syntax: { abbreviations: true } })
  @Group('First', { members: ['key'] })
  class Host {
    @Option() readonly key: string = '';
    @Switch() readonly tls: boolean = false;
    @Subcommand([Build], { default: Build }) readonly command;
  }
  return Host;
}

test('further fields and groups follow those of the class', () => {
  const Host = decorate(
    newHost(),
    { level: Option({ type: Number }) },
    Group('Second', { members: ['level'] }),
  );
  expect(bound(Host, '--level 2').level).toBe(2);
  expect(specOf(Host).fields.map(({ path }) => path)).toEqual(['key', 'tls', 'command', 'level']);
  expect(renderHelp(Host)).toMatch(/First[^]*Second/);
});

test('a field takes further rules', () => {
  const Host = decorate(newHost(), { tls: DependsOn('key') });
  expect(messagesOf(Host, '--tls')).toEqual([expect.stringContaining('--key')]);
});

test('a second Subcommand adds its commands, and keeps the options of the first', () => {
  class Deploy {}
  const Host = decorate(newHost(), { command: Subcommand([Deploy]) });
  expect(specOf(Host).commands.map(({ name }) => name)).toEqual(['build', 'deploy']);
  expect(bound(Host, 'deploy').command).toBeInstanceOf(Deploy);
  expect(bound(Host, '').command.constructor.name).toBe('Build');
});

test('a second Command adds its settings, and wins where both have one', () => {
  const Host = decorate(newHost(), {}, Command({ version: '2', syntax: { ignoreCase: true } }));
  expect(specOf(Host)).toMatchObject({ name: 'host', version: '2' });
  expect(bound(Host, '--KEY a --tl')).toMatchObject({ key: 'a', tls: true });
});

test('a second Command is checked', () => {
  expect(refusalOf(newHost(), {}, Command({ nmae: 'x' }))).toContain('has no option "nmae"');
});

test('a field cannot be declared again, and the call then changes nothing', () => {
  const Host = newHost();
  expect(refusalOf(Host, { other: Switch(), key: Option() })).toBe(
    'Host.key: it has Option already; a later call of decorate may add only rules to it',
  );
  expect(specOf(Host).fields).toHaveLength(3);
});

const holding = (field) => decorate(class Holder {}, { field });

test.each([
  ['the root', (Part) => Part],
  ['a base class', (Part) => class extends Part {}],
  ['a nested class', (Part) => holding(Nested(Part))],
  ['a record', (Part) => holding(Option({ type: t.object(Part), required: false }))],
  ['a command that is not entered', (Part) => holding(Subcommand([Part], { required: false }))],
])('a class is open until it is used as %s', (_role, rootOf) => {
  class Part {}
  const Root = rootOf(Part);
  decorate(Part, { early: Switch() });
  bound(Root, '');
  expect(refusalOf(Part, { late: Switch() })).toBe(
    'Part: it has been used already; call decorate before its first use',
  );
});
