import {
  Command,
  Constraint,
  DependsOn,
  Option,
  Switch,
  anyOf,
  bind,
  specOf,
  toPlain,
} from 'optbind';
import { expect, test } from 'vitest';
import { bound, codesOf } from '../../support/outcomes.js';

@Command({ name: 'base', aliases: ['b'], hidden: true, version: '1', envPrefix: 'BASE' })
@Constraint(anyOf('name', 'debug'))
class Base {
  @Option({ short: 'n' }) readonly name: string = 'anonymous';
  @Option() readonly port: number = 80;
  @Switch() @DependsOn('port') readonly debug: boolean = false;
}

class ChildCommand extends Base {
  @Option() readonly extra?: string;
  @Option({ required: true, type: String }) override readonly name: string = undefined!;
  override readonly port: number = 81;
}

test('a subclass has the fields of its parent, and a redeclared one keeps its position', () => {
  expect(Object.entries(toPlain(bound(ChildCommand, '--name x')))).toEqual([
    ['name', 'x'],
    ['port', 81],
    ['debug', false],
    ['extra', undefined],
  ]);
});

test("a redeclared field replaces its parent's, and the parent is untouched", () => {
  expect(codesOf(ChildCommand, '--debug --port 1')).toEqual(['missing-required']);
  expect(codesOf(ChildCommand, '--name x -n y')).toEqual(['unknown-option']);
  expect({ ...bound(Base, '--debug --port 1') }).toEqual({
    name: 'anonymous',
    port: 1,
    debug: true,
  });
  expect(codesOf(Base, '-n x --extra y')).toEqual(['unknown-option']);
});

test('rules are inherited', () => {
  class Plain extends Base {}
  expect(codesOf(Plain, '--debug')).toEqual(['depends-on']);
  expect(codesOf(Plain, '')).toEqual(['constraint']);
});

test('settings are inherited, but not name, aliases or hidden', () => {
  expect(specOf(ChildCommand)).toMatchObject({
    name: 'child-command',
    aliases: [],
    hidden: false,
    version: '1',
  });
  expect(bind(ChildCommand, [], { env: { BASE_NAME: 'x' } }).name).toBe('x');
});

test('the order of decorators on a field does not matter', () => {
  class Config {
    @DependsOn('b') @Switch() readonly a: boolean = false;
    @Switch() readonly b: boolean = false;
  }
  expect(codesOf(Config, '-a')).toEqual(['depends-on']);
});
