import {
  ConflictsWith,
  DependsOn,
  Group,
  Option,
  RequiredIf,
  Switch,
  anyOf,
  renderHelp,
} from 'optbind';
import { renderHtml, renderMan, renderMarkdown } from 'optbind/docs';
import { describe, expect, test } from 'vitest';
import { withOption } from '../../support/one-option.js';
import { codesOf, errorOf, issueOf } from '../../support/outcomes.js';

describe('validate', () => {
  test.each([true, undefined])('passes with %s', (result) => {
    expect(codesOf(withOption({ type: String, validate: () => result }), '--value x')).toEqual([]);
  });

  test.each([
    [() => false, 'it did not pass its check'],
    [(value) => value.match(/\d/), 'it did not pass its check'],
    [() => 'too short', 'too short'],
    [() => JSON.parse('{'), 'JSON'],
    [(_value, config) => (config.value = 'changed'), 'read only'],
  ])('fails with false, a message or a throw (%#)', (validate, reason) => {
    const { message } = issueOf(withOption({ type: String, validate }), '--value x');
    expect(message).toMatch(new RegExp(`^invalid value "x" for --value: .*${reason}`));
  });

  class Config {
    @Option({
      validate: (size, config) =>
        size <= (config.kind === 'large' ? 100 : 10) || `too much for ${config.kind}`,
    })
    readonly size: number = 5;
    @Option({
      choices: ['small', 'large', 'none'],
      validate: (kind, config) => kind !== 'none' || config.size === 0,
    })
    readonly kind: string = 'small';
    @Option({ validate: () => false }) readonly absent?: string;
    @Option({ validate: (max, config) => max >= config.size || 'it is below the size' })
    readonly max: number = 60;
  }

  test('sees final values, whatever the order on the line', () => {
    expect([
      codesOf(Config, '--size 50 --kind large'),
      codesOf(Config, '--kind large --size 50'),
    ]).toEqual([[], []]);
    expect(issueOf(Config, '--size 50').message).toContain('too much for small');
  });

  test('checks a default, but not an absent value', () => {
    expect(issueOf(Config, '--kind large --size 70')).toMatchObject({
      source: { kind: 'default' },
      message: 'invalid default "60" for --max: it is below the size',
    });
  });

  test('adds no second issue when it reads a field that has failed', () => {
    expect(issueOf(Config, '--size 50 --kind huge').field).toBe('kind');
  });
});

describe('a field with every kind of rule', () => {
  const order = [];

  @Group('Tuning', {
    help: 'These work together.',
    members: ['foo', 'bar'],
    validate: (config) => config.bar !== 13 || 'bar must not be 13',
  })
  class Config {
    @Option({
      type: Number,
      repeat: 'error',
      after: ['baz'],
      error: 'foo must be even',
      env: 'FOO',
      validate: (foo) => order.push('foo') && foo % 2 === 0,
    })
    @DependsOn(anyOf('bar', 'baz'))
    @RequiredIf(anyOf('bar', 'baz'))
    @ConflictsWith('buh')
    readonly foo?: number;

    @Option({ type: Number }) readonly bar?: number;
    @Option({ type: Number, validate: (baz) => order.push('baz') && baz > 0 })
    readonly baz?: number;
    @Switch() readonly buh: boolean = false;
  }

  test('an empty line binds', () => {
    expect(codesOf(Config, '')).toEqual([]);
  });

  test.each([
    ['--foo 2', 'depends-on', '--foo needs --bar or --baz'],
    [
      '--bar 1',
      'missing-required',
      'missing option --foo (or set FOO), which is required when --bar or --baz is given',
    ],
    ['--foo 2 --bar 1 --buh', 'conflict', '--foo cannot be used with --buh'],
    ['--foo 2 --foo 4 --bar 1', 'repeated', '--foo is given more than once; keep one'],
    ['--foo 3 --bar 1', 'invalid-value', 'foo must be even'],
    ['--foo x --bar 1', 'invalid-value', 'foo must be even'],
    ['--foo 3 --baz 0', 'invalid-value', 'invalid value "0" for --baz: it did not pass its check'],
    ['--foo 2 --bar 13', 'constraint', 'bar must not be 13'],
  ])('%s is %s', (line, code, message) => {
    expect(issueOf(Config, line)).toMatchObject({ code, message });
  });

  test('after orders the validators', () => {
    order.length = 0;
    codesOf(Config, '--foo 2 --baz 1');
    expect(order).toEqual(['baz', 'foo']);
  });

  test('with its own message, the place is still shown', () => {
    expect(errorOf(Config, '--bar 1', { env: { FOO: '3' } }).message).toContain(
      'error: foo must be even\n  in FOO\n',
    );
  });

  test.each([renderHelp, renderMan, renderMarkdown, renderHtml])(
    'each rule is stated by generator %#',
    (render) => {
      const text = render(Config).replaceAll('\\-', '-').replace(/\s+/g, ' ').toLowerCase();
      const rules = [
        'needs --bar or --baz',
        'required when --bar or --baz is given',
        'cannot be used with --buh',
        'only once',
        'tuning',
        'these work together.',
      ];
      expect(rules.filter((rule) => !text.includes(rule))).toEqual([]);
    },
  );
});
