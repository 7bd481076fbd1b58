import {
  Command,
  ConflictsWith,
  Constraint,
  DependsOn,
  Nested,
  Option,
  RequiredIf,
  Switch,
  allOf,
  anyOf,
  is,
  noneOf,
  oneOf,
  when,
} from 'optbind';
import { describe, expect, test } from 'vitest';
import { bound, codesOf, issueOf, messagesOf } from '../../support/outcomes.js';

describe('@DependsOn', () => {
  class Config {
    @Switch() readonly import: boolean = false;
    @Switch() readonly export: boolean = false;
    @Switch() @DependsOn('import') readonly fresh: boolean = false;
    @Switch() readonly cache: boolean = true;
    @Option() @DependsOn('cache') readonly ttl: number = 1;
    @Option() readonly format: string = 'text';
    @Switch() @DependsOn(is('format', 'json', 'yaml')) readonly pretty: boolean = false;
    @Switch() @DependsOn('format', 'ttl') readonly both: boolean = false;
  }

  test.each([
    ['--import --fresh', []],
    ['--export', []],
    ['--export --fresh', ['depends-on']],
    ['--no-import --fresh', ['depends-on']],
    ['--no-fresh', []],
    ['--ttl 5', []],
    ['--ttl 5 --no-cache', ['depends-on']],
  ])('%s gives %j', (line, codes) => {
    expect(codesOf(Config, line)).toEqual(codes);
  });

  test.each([
    ['--both', '--both needs --format and --ttl'],
    ['--both --ttl 2', '--both needs --format and --ttl; --format is missing'],
    ['--pretty', '--pretty needs --format to be json or yaml; --format is text'],
  ])('%s says which part is unmet', (line, message) => {
    expect(issueOf(Config, line).message).toBe(message);
  });

  test('leaves alone a field that has failed', () => {
    expect(codesOf(Config, '--format x --both --ttl')).toEqual(['missing-value']);
  });
});

describe('@ConflictsWith', () => {
  class Config {
    @Option() @ConflictsWith('socket') readonly port: number = 80;
    @Option({ env: 'SOCKET' }) @ConflictsWith('port') readonly socket: string = '/run/app';
    @Switch() @ConflictsWith('check') readonly frozen: boolean = false;
    @Switch({ env: 'CHECK' }) readonly check: boolean = true;
  }

  test('defaults never conflict', () => {
    expect([codesOf(Config, ''), codesOf(Config, '--port 1'), codesOf(Config, '--frozen')]).toEqual(
      [[], [], []],
    );
  });

  test('a switch that is off is not given', () => {
    expect(bound(Config, '--frozen', { env: { CHECK: '0' } })).toMatchObject({
      frozen: true,
      check: false,
    });
  });

  test('names both sources, once, though both sides declare it', () => {
    expect(issueOf(Config, '--port 1', { env: { SOCKET: 's' } })).toMatchObject({
      code: 'conflict',
      message: '--port cannot be used with SOCKET',
    });
  });
});

describe('@RequiredIf', () => {
  class Tls {
    @Switch() readonly enabled: boolean = false;
  }
  class Config {
    @Nested(Tls) readonly tls!: Tls;
    @Option({ env: 'KEY' }) @RequiredIf('tls.enabled') readonly key?: string;
    @Option() readonly port: number = 8080;
    @Option()
    @RequiredIf(when((config) => config.port < 1024, 'the port is below 1024'))
    readonly user?: string;
  }

  test('makes the field missing, and says why', () => {
    expect(issueOf(Config, '--tls-enabled')).toMatchObject({
      code: 'missing-required',
      message: 'missing option --key (or set KEY), which is required when --tls-enabled is given',
    });
    expect(messagesOf(Config, '--port 80')).toEqual([
      'missing option --user, which is required when the port is below 1024',
    ]);
    expect(codesOf(Config, '--port 80 --user u --tls-enabled --key k')).toEqual([]);
  });
});

describe('@Constraint', () => {
  @Constraint(anyOf('alpha', 'beta', 'gamma', allOf('bar', 'baz')))
  class Config {
    @Option() readonly alpha?: string;
    @Option() readonly beta?: string;
    @Option() readonly gamma?: string;
    @Option() readonly bar?: string;
    @Option() readonly baz?: string;
  }

  test('is told in English', () => {
    expect(issueOf(Config, '--bar 1')).toMatchObject({
      code: 'constraint',
      message:
        'at least one of --alpha, --beta, --gamma or (--bar and --baz) must be given; --baz is missing',
    });
    expect([codesOf(Config, '--bar 1 --baz 2'), codesOf(Config, '--beta 1')]).toEqual([[], []]);
  });

  @Command({ envPrefix: 'APP' })
  @Constraint(oneOf('a', 'b'))
  @Constraint(noneOf(is('a', 'root')), { message: 'never as root' })
  class Choice {
    @Option() readonly a?: string;
    @Option() readonly b?: string;
  }

  test('counts every source', () => {
    expect(bound(Choice, '', { env: { APP_A: '1' } }).a).toBe('1');
    expect(messagesOf(Choice, '-b 1', { env: { APP_A: '1' } })).toEqual([
      'exactly one of --a and --b must be given; APP_A and --b are given',
    ]);
  });

  test('may have its own message', () => {
    expect(messagesOf(Choice, '-a root')).toEqual(['never as root']);
  });

  test('a when that throws lets nothing through', () => {
    @Constraint(when((config) => config.name.length > 0, 'the name is filled in'))
    class Careless {
      @Option() readonly name?: string;
    }
    expect(issueOf(Careless, '').message).toContain('a rule could not be checked');
  });
});
