import { BindError, Command, ConflictsWith, ExitRequest, Option, is, sweep, toArgv } from 'optbind';
import { expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { bound, thrownBy, words } from '../../support/outcomes.js';

class Config {
  @Option({ short: 'i', sweep: true, required: true }) readonly input!: string;
  @Option({ short: 'p', sweep: true }) readonly pipeline: number = 1;
  @Option({ short: 'o', sweep: true }) @ConflictsWith(is('pipeline', 9)) readonly overlap: number =
    50;
  @Option() readonly note?: string;
}

const rowsOf = (runs) =>
  Array.from(runs, ({ input, pipeline, overlap }) => `${input} ${pipeline} ${overlap}`);
const swept = (line, options?) => sweep(Config, words(line), options);

test('yields the product, the first-declared field varying slowest', () => {
  const runs = swept('-o 100,200 -i a,b -p 1,3');
  expect(runs.size).toBe(8);
  expect(rowsOf(runs)).toEqual([
    'a 1 100',
    'a 1 200',
    'a 3 100',
    'a 3 200',
    'b 1 100',
    'b 1 200',
    'b 3 100',
    'b 3 200',
  ]);
  expect(rowsOf(runs)).toHaveLength(8);
});

test('gathers repeats, honours quotes, keeps defaults and splits nothing else', () => {
  const runs = swept('-i "a,b" -i c --note x,y');
  expect(rowsOf(runs)).toEqual(['a,b 1 50', 'c 1 50']);
  expect(Array.from(runs, (run) => toArgv(run))).toEqual([
    ['--input=a,b', '--note=x,y'],
    ['--input=c', '--note=x,y'],
  ]);
});

test("takes a file's array, which the command line replaces", () => {
  expect(
    rowsOf(swept('-i z', reading({ 'grid.yaml': 'input: [a, b]\npipeline: [1, 2]' }))),
  ).toEqual(['z 1 50', 'z 2 50']);
});

test('reports every bad value before the first config', () => {
  expect(thrownBy(() => swept('-p x,1,y')).issues.map(({ code }) => code)).toEqual([
    'invalid-value',
    'invalid-value',
    'missing-required',
  ]);
});

test('a combination that breaks a rule throws when it is reached', () => {
  const runs = swept('-i a -p 1,9 -o 1')[Symbol.iterator]();
  expect(runs.next().value.pipeline).toBe(1);
  expect(() => runs.next()).toThrow(BindError);
});

test('throws an ExitRequest as bind does', () => {
  expect(thrownBy(() => swept('--help'), ExitRequest).text).toContain('Usage:');
});

test('--print-config shows the first config, after the warnings', () => {
  @Command({ printConfig: true })
  class Printing extends Config {}
  const warnings = [];
  const { text } = thrownBy(
    () =>
      sweep(Printing, words('-i a,b --nope=1 --print-config'), {
        unknown: 'warn',
        onWarning: ({ code }) => warnings.push(code),
      }),
    ExitRequest,
  );
  expect([text, warnings]).toEqual([expect.stringMatching(/^input +a /m), ['unknown-option']]);
});

test('is lazy: a billion configs cost nothing until they are reached', () => {
  const values = Array.from({ length: 1000 }, (_, at) => at + 10).join();
  const runs = swept(['-i', values, '-p', values, '-o', values]);
  const [first, second] = runs;
  expect([runs.size, ...rowsOf([first, second])]).toEqual([1e9, '10 10 10', '10 10 11']);
});

test('for bind, a swept option is an ordinary one', () => {
  expect(bound(Config, '-i a,b').input).toBe('a,b');
});
