// Under tsx and in JavaScript nothing checks the types, so the run time gives the compiler's advice too.

import {
  Command,
  Nested,
  Option,
  bind,
  bindAsync,
  bindCall,
  bindOrExit,
  bindOrExitAsync,
  run,
  sweep,
  t,
  tryBind,
} from 'optbind';
import { expect, test } from 'vitest';
import { withOption } from '../../support/one-option.js';
import { mistakeOf, thrownBy } from '../../support/outcomes.js';

class Db {}

const FOR_CLASS =
  'write @Nested(Db) in place of @Option, or t.object(Db) for a record, or t.instanceOf(Db)';

test.each([
  [Db, FOR_CLASS],
  [[Db], FOR_CLASS],
  ['number', "write Number in place of 'number'"],
  ['String', "write String in place of 'String'"],
  ['integer', "write t.int() in place of 'integer'"],
  [['number'], "write Number in place of 'number'"],
  ['array', "write t.list(String) in place of 'array'"],
  [Array, 'write t.list(String) in place of Array'],
  [Object, 'write t.map(String) or t.object(Class) in place of Object'],
  ['constructor', 'use one of t, String, Number, [String] or a Standard Schema'],
  [t.array(String), 'there is no t.array; write t.list(String), with the type of its items'],
  [t.record(Number), 'there is no t.record; write t.map(String), with the type of its items'],
])('the guessed type %#', (type, advice) => {
  expect(mistakeOf(withOption({ type }))).toContain(advice);
});

test('a list of nested classes', () => {
  class App {
    @Nested([Db]) readonly replicas;
  }
  expect(mistakeOf(App)).toBe(
    'App.replicas: @Nested takes one class; for a list, write @Option({ type: [t.object(Db)] })',
  );
});

test.each([
  ['commands', 'put @Subcommand([A, B]) on a field'],
  ['subcommands', 'put @Subcommand([A, B]) on a field'],
  ['configFile', 'write files, or put @ConfigFile() on a field'],
])('@Command({ %s })', (name, advice) => {
  @Command({ [name]: [] })
  class App {}
  expect(mistakeOf(App)).toBe(`App: @Command has no option "${name}"; ${advice}`);
});

test.each([
  ['separator', 't.list(String, { separator })'],
  ['configFile', 'write @ConfigFile() in place of @Option'],
  ['global', 'subcommands inherit every flag'],
])('@Option({ %s })', (name, advice) => {
  class App {
    @Option({ type: String, [name]: true }) readonly value?: string;
  }
  expect(mistakeOf(App)).toContain(advice);
});

/** What a call throws or rejects with. */
const failureOf = (call) =>
  Promise.resolve()
    .then(call)
    .then(
      () => expect.unreachable(),
      (error) => error,
    );

test.each([bindOrExit, bindOrExitAsync, run])(
  'words in place of the options of %o',
  async (call) => {
    expect(await failureOf(() => call(Db, ['--host', 'a']))).toEqual(
      new TypeError(
        `${call.name} takes its options as an object, as in ${call.name}(Class, { argv })`,
      ),
    );
  },
);

test.each([bind, tryBind, bindAsync, sweep])(
  'options in place of the words of %o',
  async (call) => {
    expect(await failureOf(() => call(Db, { env: {} }))).toEqual(
      new TypeError(
        "argv must be an array of words, such as ['--port', '80'], and comes before the options: (Class, argv, { env })",
      ),
    );
  },
);

test('options in place of the arguments of bindCall', () => {
  expect(thrownBy(() => bindCall(Db, { env: {} }), TypeError).message).toBe(
    'bindCall takes the arguments as an array: bindCall(Class, args, { env })',
  );
});
