import { Command, Implies, Nested, Option, RequiredIf, Subcommand, specOf, t } from 'optbind';
import { expect, test } from 'vitest';
import { withOption } from '../../support/one-option.js';
import { mistakeOf } from '../../support/outcomes.js';

class Leaf {}

@Command({ name: 'two words' })
class Spaced {}

class WithCommands {
  @Subcommand([Leaf]) readonly command;
}

test.each([
  [{ long: '--port' }, 'a name without leading dashes, spaces or ='],
  [{ long: 'a b' }, 'a name without leading dashes, spaces or ='],
  [{ aliases: ['a=b'] }, 'a list of names without leading dashes'],
  [{ short: '-' }, 'one letter without its dash'],
  [{ env: 'A B' }, "a variable's name"],
  [{ type: [String], arity: 2, attachedOnly: true }, 'attachedOnly takes one word'],
  [{ arity: [0, 1] }, 'its arity allows no word; add bare'],
  [{ required: true, derive: () => '' }, 'it cannot be both derived and required'],
  [{ type: [String], merge: true, derive: () => [] }, 'there is nothing to merge with'],
  [{ type: t.json(), merge: 'deep', sweep: true }, 'a swept option takes one whole value'],
])('the options %j', (options, message) => {
  expect(mistakeOf(withOption({ type: String, ...options }))).toContain(message);
});

test.each([
  [[Subcommand([])], '@Subcommand takes a list of one or more classes'],
  [[Subcommand([Spaced])], "a subcommand's name must be one word"],
  [[Nested(WithCommands)], 'a nested class cannot have a @Subcommand'],
  [[Nested(Leaf, { optional: true, required: true })], 'it cannot be both optional and required'],
  [[Option({ type: String }), Implies('other')], '@Implies takes an object of fields and values'],
  [[Option({ type: String }), RequiredIf('a', 'b')], '@RequiredIf takes one condition'],
])('a field with the mistake %#', ([first, second = () => {}], message) => {
  class Holder {
    @first @second readonly field;
  }
  expect(mistakeOf(Holder)).toContain(message);
});

test('@Command twice', () => {
  @Command({ name: 'a' })
  @Command({ name: 'b' })
  class Twice {}
  expect(mistakeOf(Twice)).toBe('Twice: it has @Command twice; keep one');
});

test('a field that no instance or no key can have', () => {
  class Static {
    @Option() static port = 80;
    readonly other = 1;
  }
  class Dotted {
    @Option() readonly 'db.port' = 80;
  }
  expect(mistakeOf(Static)).toContain('@Option cannot bind this static member');
  expect(mistakeOf(Dotted)).toContain('or have a dot in its name');
});

test('a decorator of a field on the class, and the reverse', () => {
  @Option()
  class OnClass {}
  class OnField {
    @Command() readonly port = 80;
  }
  expect(mistakeOf(OnClass)).toContain('@Option belongs on a field');
  expect(mistakeOf(OnField)).toContain('@Command belongs on the class');
});

test('what an initial value throws as it is read is not swallowed', () => {
  class Broken {
    @Option({ type: t.json() }) readonly data: unknown = {
      get port() {
        throw new RangeError('no port');
      },
    };
  }
  expect(() => specOf(Broken)).toThrow('no port');
});
