import { DependsOn, Extra, Option, Subcommand, Switch, bindObject } from 'optbind';
import { describe, expect, test } from 'vitest';
import { issueFrom, thrownBy } from '../../support/outcomes.js';

test('defaults fill in, afresh, and the object is left as it was', () => {
  let clock = 0;
  class Config {
    @Option() readonly from: string = 'en';
    @Option() readonly to: string = 'ru';
    @Option() readonly start: number = ++clock;
  }
  const values = Object.freeze({ from: 'de', to: undefined });
  expect({ ...bindObject(Config, values) }).toEqual({ from: 'de', to: 'ru', start: clock });
  expect(bindObject(Config, { to: null })).toMatchObject({ to: 'ru', start: clock });
  expect(clock).toBeGreaterThan(1);
});

describe('pairs', () => {
  class Config {
    @Option() readonly animal: readonly string[] = [];
    @Option() readonly insect: readonly string[] = [];
    @Option() readonly limit: number = 10;
    @Option({ repeat: 'last' }) readonly page: number = 1;
    @Switch() readonly wild: boolean = true;
  }

  test('repeat into lists', () => {
    expect(
      bindObject(Config, [
        ['animal', 'ape'],
        ['insect', 'ant'],
        ['insect', 'bee'],
      ]),
    ).toMatchObject({ animal: ['ape'], insect: ['ant', 'bee'] });
  });

  test('may come from any iterable, with text converted', () => {
    expect(
      bindObject(Config, new URLSearchParams('limit=0&wild=false&page=2&page=3')),
    ).toMatchObject({ limit: 0, wild: false, page: 3 });
    expect(bindObject(Config, new Map([['limit', 5]])).limit).toBe(5);
  });

  test('a single value given twice is an error by default', () => {
    expect(
      issueFrom(() => bindObject(Config, new URLSearchParams('limit=1&LIMIT=2'))),
    ).toMatchObject({
      code: 'repeated',
      message: '"LIMIT" is given more than once, also as "limit"; keep one',
    });
  });

  test.each([[[['animal']]], [['ab']], [[[1, 2]]], [[['a', 1, 2]]], ['text'], [5]])(
    '%j is malformed',
    (values) => {
      expect(issueFrom(() => bindObject(Config, values)).code).toBe('invalid-value');
    },
  );
});

describe('keys', () => {
  class Config {
    @Option() readonly name?: string;
    @Option({ aliases: ['surname'] }) readonly lastName?: string;
  }

  test('match a name or alias, ignoring case, - and _', () => {
    expect({ ...bindObject(Config, { Name: 'A', '-last_name': 'B', $schema: 'x' }) }).toEqual({
      name: 'A',
      lastName: 'B',
    });
    expect(bindObject(Config, { SURNAME: 'C' }).lastName).toBe('C');
  });

  test('unknown ones are errors, with a suggestion, and no usage', () => {
    const error = thrownBy(() => bindObject(Config, { lasstName: 1, nope: 2 }));
    expect(error.issues).toMatchObject([
      { code: 'unknown-key', suggestions: ['lastName'] },
      { code: 'unknown-key', source: { kind: 'object' } },
    ]);
    expect(error.message).toBe(
      'error: unknown key "lasstName"; did you mean lastName?\nerror: unknown key "nope"',
    );
  });

  test('@Extra keeps them, as a frozen copy', () => {
    class Open extends Config {
      @Extra() readonly others!: Readonly<Record<string, unknown>>;
    }
    const values = JSON.parse(
      '{"name":"A","lasstName":1,"nope":[2],"__proto__":{"polluted":true}}',
    );
    const { others } = bindObject(Open, values);
    expect(Object.entries(others)).toEqual([
      ['lasstName', 1],
      ['nope', [2]],
      ['__proto__', { polluted: true }],
    ]);
    expect([others.polluted, Object.isFrozen(others.nope), Object.isFrozen(values.nope)]).toEqual([
      undefined,
      true,
      false,
    ]);
    expect(bindObject(Open, {}).others).toEqual({});
  });

  test("may be getters or inherited, on an instance of the caller's own class", () => {
    class Person {
      get name() {
        return 'A';
      }
    }
    expect([
      bindObject(Config, new Person()).name,
      bindObject(Config, Object.create({ name: 'B' })).name,
    ]).toEqual(['A', 'B']);
  });

  test('a field may have a name that every object has', () => {
    class Odd {
      @Option({ type: String }) readonly toString?: string;
      @Option() readonly valueOf: number = 1;
    }
    expect({ ...bindObject(Odd, { valueOf: 2 }) }).toEqual({ toString: undefined, valueOf: 2 });
    expect(issueFrom(() => bindObject(Odd, { constructor: 1 })).code).toBe('unknown-key');
  });
});

test('rules speak of keys', () => {
  class Payment {
    @Option() @DependsOn('expiry', 'holder') readonly card?: string;
    @Option() readonly expiry?: string;
    @Option() readonly holder?: string;
  }
  expect(issueFrom(() => bindObject(Payment, { card: '1' }))).toMatchObject({
    code: 'depends-on',
    message: '"card" needs "expiry" and "holder"',
  });
});

describe('a subcommand', () => {
  class Up {
    @Option({ required: true, type: Number }) readonly steps!: number;
  }
  class Down {}
  class Config {
    @Subcommand([Up, Down]) readonly command!: Up | Down;
  }

  test('is chosen by its key, its name or an instance', () => {
    const config = bindObject(Config, { up: { steps: 2 } });
    expect([config.command.constructor, config.command.steps]).toEqual([Up, 2]);
    expect(bindObject(Config, { command: 'down' }).command).toBeInstanceOf(Down);
    expect(bindObject(Config, config)).toEqual(config);
  });

  test.each([
    [{}, 'missing command; expected up or down'],
    [{ up: {} }, 'missing required key "up.steps"'],
    [{ down: {}, up: {} }, '"up" chooses a second command beside "down"; keep one'],
  ])('%j is refused', (values, message) => {
    expect(issueFrom(() => bindObject(Config, values)).message).toBe(message);
  });
});
