// Rules with negations and alternatives read as a person would write them.

import {
  Constraint,
  DependsOn,
  Option,
  allOf,
  anyOf,
  is,
  noneOf,
  oneOf,
  renderHelp,
  when,
} from 'optbind';
import { expect, test } from 'vitest';
import { issueOf } from '../../support/outcomes.js';

class Fields {
  @Option() readonly env: string = 'dev';
  @Option() readonly n: number = 0;
  @Option({ type: String }) readonly a?: string;
  @Option({ type: String }) readonly b?: string;
}

function constrained(condition) {
  @Constraint(condition)
  class Config extends Fields {}
  return Config;
}

const [prod, one] = [is('env', 'prod'), is('n', 1)];
const late = when(() => false, 'it is late');

test.each([
  ['--a must be given when --env is prod', anyOf(noneOf(prod), 'a')],
  ['--a must be given when --env is prod', noneOf(allOf(prod, noneOf('a')))],
  ['--a must be given when --b is given', anyOf('a', noneOf('b'))],
  ['--a must be given when it is late', anyOf(noneOf(late), 'a')],
  ['--a must be given when --env is prod or --n is 1', anyOf(noneOf(prod, one), 'a')],
  ['--a must be given when --env is prod and --n is 1', anyOf(noneOf(allOf(prod, one)), 'a')],
  ['--a must be given unless --env is prod', anyOf(prod, 'a')],
  ['--a must be given when --env is prod, unless it is late', anyOf(noneOf(prod), 'a', late)],
  ['--a and --b must be given when --env is prod', anyOf(noneOf(prod), allOf('a', 'b'))],
  ['at least one of --a or --b must be given when --n is 1', anyOf(noneOf(one), 'a', 'b')],
  ['--n must be 1 when --env is prod', anyOf(one, noneOf(prod))],
  ['when --env is prod, --n must be 1 and --a must be given', anyOf(noneOf(prod), allOf(one, 'a'))],
  ['--a must not be given when --env is prod', noneOf(allOf(prod, 'a'))],
  ['--b must not be given when --a is given', noneOf(allOf('a', 'b'))],
  ['--env must not be prod and --n must not be 1', noneOf(prod, one)],
  ['--n must not be 1 or 2', noneOf(is('n', 1, 2))],
  ['--n must be 1', noneOf(noneOf(one))],
  ['neither --a nor --b may be given', noneOf(anyOf('a', 'b'))],
  ['exactly one of these must hold: --n is 1; --a is given', oneOf(one, 'a')],
  ['none or several of these must hold: --a is given; --b is given', noneOf(oneOf('a', 'b'))],
])('%s (%#)', (sentence, condition) => {
  const lines = renderHelp(constrained(condition), { width: 100 }).split('\n');
  expect(lines.map((line) => line.trim())).toContain(sentence);
});

test('the error has the same sentence', () => {
  expect(issueOf(constrained(anyOf(noneOf(prod), 'a')), '--env prod').message).toBe(
    '--a must be given when --env is prod; --a is missing, and --env is prod',
  );
});

test('the rules of a field have their negations moved inward too', () => {
  class Config extends Fields {
    @Option({ type: String }) @DependsOn(noneOf(prod, 'a')) readonly debug?: string;
  }
  expect(issueOf(Config, '--debug x --env prod').message).toContain(
    '--debug can be used only when --env is not prod and --a is not given',
  );
  expect(String(noneOf(is('n', 1, 2)))).toBe('n is neither 1 nor 2');
});
