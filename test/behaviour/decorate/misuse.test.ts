import { Command, DefinitionError, DependsOn, Option, Switch, decorate, t } from 'optbind';
import { expect, test } from 'vitest';
import { mistakeOf, thrownBy } from '../../support/outcomes.js';

const refusalOf = (...args) => thrownBy(() => decorate(...args), DefinitionError).message;

class Db {}
class Base {
  get url() {
    return '';
  }
}
class App extends Base {
  run() {}
}

const EXPECTED = 'expected a decorator of optbind; write';

test.each([
  [Option, 'Option must be called: write Option()'],
  [[Option(), DependsOn], 'DependsOn must be called: write DependsOn()'],
  [{ short: 'p' }, `${EXPECTED} Option({ ... })`],
  [t.port(), `${EXPECTED} Option({ type: ... })`],
  [BigInt, `${EXPECTED} Option({ type: ... })`],
  [URL, `${EXPECTED} Option({ type: ... })`],
  [Db, `${EXPECTED} Nested(Db)`],
  [80, `${EXPECTED} Option(), and give the field its initial value`],
  [undefined, `${EXPECTED} Option(), and give the field its initial value`],
  [Command(), 'Command belongs on the class; write decorate(App, { ... }, Command(...))'],
  [(target) => target.constructor, 'its decorator must work as a standard one, but threw: '],
])('what is no decorator of a field, %#', (port, message) => {
  expect(refusalOf(App, { port })).toContain(`App.port: ${message}`);
});

test.each([
  [Command, 'Command must be called: write Command()'],
  [{ name: 'app' }, `${EXPECTED} Command({ ... })`],
  [Switch(), 'Switch belongs on a field; write decorate(App, { field: Switch(...) })'],
])('what is no decorator of a class, %#', (decorator, message) => {
  expect(refusalOf(App, {}, decorator)).toBe(`App: ${message}`);
});

test.each([[new App()], [undefined], [() => App]])('what is no class, %#', (value) => {
  expect(refusalOf(value, {})).toContain('decorate: its first argument must be a class');
});

test.each([[Command()], [undefined], [[Option()]]])('no object of fields, %#', (fields) => {
  expect(refusalOf(App, fields)).toContain('as in decorate(App, {}, Command())');
});

test.each(['run', 'url'])('the member %s', (name) => {
  expect(refusalOf(App, { [name]: Option() })).toBe(
    `App.${name}: it is a method or an accessor; make it a plain instance field`,
  );
});

test('a mistake that decorators could make too is found as theirs is', () => {
  const Twice = decorate(class Twice {}, { a: [Option(), Switch()] });
  expect(mistakeOf(Twice)).toBe('Twice.a: it has both @Option and @Switch; keep one');
});
