// A flag that fails to reach inside a field is told the spelling that works.

import { Command, Option, t } from 'optbind';
import { expect, test } from 'vitest';
import { bound, errorOf, issueOf } from '../../support/outcomes.js';

class Host {
  @Option() readonly host: string = '';
  @Option({ type: [String] }) readonly tags: string[] = [];
}

class Plain {
  @Option({ type: [t.object(Host)], merge: 'deep' }) readonly hosts: Host[] = [];
  @Option({ type: t.map(String), merge: 'deep' }) readonly map: object = { 'a.b': 'old' };
  @Option({ type: t.map(t.object(Host)), merge: 'deep' }) readonly sites: object = {};
  @Option({ type: [String] }) readonly names: string[] = [];
  @Option() readonly port: number = 80;
}

@Command({ syntax: { keyFlags: true } })
class Keyed extends Plain {}

test.each([
  ['--hosts[0].host', '--hosts.0.host'],
  ['--hosts[0][host]', '--hosts.0.host'],
  ['--hosts.0.tags[0]', '--hosts.0.tags.0'],
  ['--map[a]', '--map.a'],
])('%s is %s', (typed, meant) => {
  expect(issueOf(Keyed, `${typed}=x`).suggestions).toEqual([meant]);
  expect(JSON.stringify(bound(Keyed, `${meant}=x`))).toContain('"x"');
});

test.each([
  [Plain, '--hosts[0].host=x', 'repeat --hosts for each item, in JSON'],
  [Plain, '--map.a=x', 'write --map key=value'],
  [Keyed, '--names[0]=x', 'repeat --names for each item'],
  [Keyed, '--map.a.b=x', `for the key "a.b" write --map a.b=…`],
  [Keyed, '--sites.example.com.host=x', `write --sites 'example.com={…}'`],
])('%# names another way', (Class, line, advice) => {
  expect(issueOf(Class, line).message).toContain(advice);
});

test('those ways work', () => {
  const config = bound(Keyed, '--map a.b=x --sites example.com={"host":"x"}');
  expect(config).toMatchObject({ map: { 'a.b': 'x' }, sites: { 'example.com': { host: 'x' } } });
});

test.each([
  ['--port[0]=1', /^unknown option --port\[0\](; did you mean --port\?)?$/],
  ['--sites.a.colour=x', /sites has no such part$/],
  ['--sites.a.hots=x', /a.hots; did you mean --sites.a.host\?$/],
])('%s gets no such advice', (line, message) => {
  expect(issueOf(Keyed, line).message).toMatch(message);
});

test.each(['--keys[hunter2]=x', '--keys.hunter2.b=x'])('%s shows no key of a secret', (line) => {
  class Secret extends Keyed {
    @Option({ type: t.map(String), merge: 'deep', secret: true }) readonly keys: object = {};
  }
  expect(errorOf(Secret, line).message).not.toContain('hunter2');
});
