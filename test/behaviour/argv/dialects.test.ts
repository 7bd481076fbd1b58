import { Command, Option, Positional, Rest, Switch, tryBind } from 'optbind';
import { describe, expect, test } from 'vitest';
import { bound, codesOf, issueOf, textOf } from '../../support/outcomes.js';

describe('singleDashLong', () => {
  @Command({ syntax: { singleDashLong: true } })
  class Config {
    @Switch({ short: 'v', count: true }) readonly verbose: number = 0;
    @Switch() readonly x: boolean = false;
    @Option({ short: 'f' }) readonly file?: string;
    @Option() readonly level: number = 0;
    @Positional() readonly job!: string;
  }

  test('a long name takes one dash', () => {
    expect(bound(Config, 'job -level=3')).toMatchObject({ job: 'job', level: 3 });
    expect(issueOf(Config, '-level=3')).toMatchObject({ code: 'missing-required', field: 'job' });
  });

  test('a whole long name wins over a bundle, and bundles still work', () => {
    expect(bound(Config, '-verbose -vvvx in.txt')).toMatchObject({
      verbose: 4,
      x: true,
      job: 'in.txt',
    });
    expect(bound(Config, '-vf a -f=b j').file).toBe('b');
    expect(bound(Config, '-file a j').file).toBe('a');
    expect(bound(Config, '-- -odd.txt').job).toBe('-odd.txt');
  });

  test('the array is left as it was, also on failure', () => {
    const statuses = [
      ['-vf', 'a', 'j'],
      ['-nope', '-f'],
    ].map((argv) => tryBind(Config, Object.freeze(argv)).status);
    expect(statuses).toEqual(['ok', 'error']);
  });

  test('the call wins over the class', () => {
    expect(codesOf(Config, 'j -level=3', { syntax: { singleDashLong: false } })).toEqual([
      'unknown-option',
    ]);
  });
});

describe('slash', () => {
  @Command({ syntax: { slash: true, singleDashLong: true } })
  class Config {
    @Option() readonly n: number = 1;
    @Option() readonly flavor?: string;
    @Option() readonly path?: string;
    @Switch() readonly noupload: boolean = false;
    @Switch() readonly debug: boolean = false;
    @Option({ type: [String], arity: 'rest' }) readonly options?: readonly string[];
    @Positional({ type: [String] }) readonly files: readonly string[] = [];
  }

  test('mixes with dashes, and leaves paths and the tail alone', () => {
    expect({
      ...bound(
        Config,
        '/n 3 -flavor retail /debug -path /opt/app a.dll b.dll -options /mode:fast -x',
      ),
    }).toEqual({
      n: 3,
      flavor: 'retail',
      path: '/opt/app',
      noupload: false,
      debug: true,
      options: ['/mode:fast', '-x'],
      files: ['a.dll', 'b.dll'],
    });
  });

  test('takes a value after a colon', () => {
    expect(bound(Config, '/path:C:/app /debug:off /usr/bin /debug/x')).toMatchObject({
      path: 'C:/app',
      debug: false,
      files: ['/usr/bin', '/debug/x'],
    });
  });

  test('a declared name is not taken as a value', () => {
    expect(codesOf(Config, '/path /debug')).toEqual(['missing-value']);
  });

  test('/? asks for help', () => {
    expect(textOf(Config, '/?')).toContain('Usage:');
  });
});

describe('abbreviations and ignoreCase', () => {
  class Config {
    @Switch({ short: 'v' }) readonly verbose: boolean = true;
    @Option({ required: true }) readonly verify!: string;
    @Option({ aliases: ['names'] }) readonly name?: string;
  }
  const syntax = { abbreviations: true };

  test('an unambiguous start stands for the name', () => {
    expect({ ...bound(Config, '--veri=x --no-verb --n y', { syntax }) }).toEqual({
      verbose: false,
      verify: 'x',
      name: 'y',
    });
  });

  test('an ambiguous one is one issue that lists the candidates', () => {
    expect(issueOf(Config, '--ver x', { syntax })).toMatchObject({
      code: 'ambiguous-option',
      suggestions: ['--verbose', '--verify'],
    });
  });

  test('ignoreCase is for long names only, and leaves values alone', () => {
    const options = { syntax: { ignoreCase: true } };
    expect(bound(Config, '--VERIFY=Ab', options).verify).toBe('Ab');
    expect(codesOf(Config, '--verify x -V', options)).toEqual(['unknown-option']);
  });
});

describe('stopAtPositional', () => {
  @Command({ syntax: { stopAtPositional: true } })
  class Config {
    @Switch({ short: 'v' }) readonly verbose: boolean = false;
    @Positional() readonly program!: string;
    @Rest() readonly args: readonly string[] = [];
  }

  test.each([
    ['-v node -v --help', ['-v', '--help']],
    ['-v node -- -v', ['-v']],
    ['-v node a -- b', ['a', '--', 'b']],
  ])('%s passes on %j', (line, args) => {
    expect({ ...bound(Config, line) }).toEqual({ verbose: true, program: 'node', args });
  });
});
