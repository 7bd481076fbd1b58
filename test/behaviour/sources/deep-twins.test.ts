import { Command, Option, t } from 'optbind';
import { expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { bound, oneMessage, warningsOf } from '../../support/outcomes.js';

@Command({ envPrefix: 'APP', syntax: { keyFlags: true } })
class Config {
  @Option({ type: t.map(String), merge: 'deep' }) readonly levels: object = { Default: 'a' };
  @Option({ type: t.json(), merge: 'deep' }) readonly params: unknown = {};
  @Option({ type: t.map(t.json()), merge: 'deep' }) readonly named: object = { 'c.x': 0 };
  @Option({ type: t.map(String), merge: 'deep', secret: true }) readonly keys: object = {};
}

const BASE = `
params: {c.x: 0, list: [a], image: {tag: v1}, maxIdle: 1, '1.10': a, example: {org: 1}}
keys: {Hunter: a}`;
const over = (text = '', env = {}) => ({ ...reading({ 'a.yaml': BASE, 'b.yaml': text }), env });

test.each([
  ['--levels.default=x', /^--levels.default adds a key beside "Default".*write --levels.Default$/],
  ['--levels default=x', /write the key "Default"$/],
  ['--params.max-idle=2', /write --params.maxIdle$/],
  ['--params.image.Tag=2', /write --params.image.tag$/],
  ['--params.c.x=1', /^--params.c.x .*write --params '{"c.x": …}'$/],
  ['--named.c.x=1', /write --named 'c.x=…'$/],
  ['--params.list[0]=x', /write --params.list.0$/],
  ['--params.list[1]=x', /write --params.list.1$/],
  ['--params.a.b=2 --params.a=1', /^--params.a loses to --params.a.b/],
  ['--params.a.b=2 --params.a={"b":1}', /loses to --params.a.b/],
  ['--params.a.b=2 --params={"a":{"b":1}}', /loses to --params.a.b/],
])('%s warns', (line, message) => {
  expect(warningsOf(Config, line, over())).toEqual(oneMessage(message));
});

test.each([
  ['params: {image.tag: v2}', /^params.image.tag \(b.yaml:1\) .*the key "tag" inside "image"$/],
  ['params: {c: {x: 1}}', /write the key "c.x"$/],
  ['params: {list.0: x}', /give the whole of "list"$/],
  ['levels: {DEFAULT: x}', /write the key "Default"$/],
])('%s in a later file warns', (text, message) => {
  expect(warningsOf(Config, '', over(text))).toEqual(oneMessage(message));
});

test('so does a variable that another reaches inside', () => {
  const env = { APP_PARAMS_A: '1', APP_PARAMS_A__B: '2' };
  expect(warningsOf(Config, '', over('', env))).toEqual(
    oneMessage(/^APP_PARAMS_A loses to APP_PARAMS_A__B/),
  );
});

test('the values stay, and the spellings that are named override', () => {
  expect(bound(Config, '--levels.default=x').levels).toEqual({ Default: 'a', default: 'x' });
  const line = ['--params', '{"c.x": 1}', '--params.list.0=x', '--named', 'c.x=1'];
  expect(bound(Config, line, over())).toMatchObject({
    params: { 'c.x': 1, list: ['x'] },
    named: { 'c.x': 1 },
  });
  expect(warningsOf(Config, line, over())).toEqual([]);
});

test('no key of a secret is shown', () => {
  const warnings = warningsOf(Config, '--keys.hunter=x', over('keys: {HUNTER: b}'));
  expect(warnings).toHaveLength(2);
  expect(warnings.join()).not.toMatch(/hunter/i);
});

test.each([
  ['--levels.Default=x --levels.default=y', ''],
  ['--levels.a=1 --levels.A=2', ''],
  ['--params.cx=1 --params.c.y=1 --params.filter[0]=x', ''],
  ['--params.a=1 --params.a.b=2', ''],
  ['--params.a.b=2 --params.a={"c":1}', ''],
  ['--params.maxIdle.b=2', ''],
  ['', "params: {'11.0': b, example.com: 1, image: {tag: v2}}"],
  ['', 'params: {p.q: 1, p: {q: 2}}'],
])('%j over %j is quiet', (line, text) => {
  expect(warningsOf(Config, line, over(text, { APP_LEVELS_DEFAULT: 'x' }))).toEqual([]);
});
