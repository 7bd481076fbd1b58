// Random strict classes, bound to random input. Each field is drawn with what is known of it: which
// values its type can give, and whether its declaration lets it be undefined.

import fc from 'fast-check';
import { Command, DefinitionError, Nested, Option, Subcommand, specOf, t, tryBind } from 'optbind';
import { expect, test } from 'vitest';
import { z } from 'zod';

const isPort = (value) => Number.isInteger(value) && value >= 0 && value <= 65535;
const isSmall = (value) => typeof value === 'number' && value <= 9;

const KINDS = [
  { options: { type: t.port() }, word: '80', fits: isPort },
  {
    options: { type: t.string({ minLength: 1 }) },
    word: 'a',
    fits: (v) => typeof v === 'string' && v !== '',
  },
  {
    options: { choices: ['a', 'b'], type: String },
    word: 'b',
    fits: (v) => v === 'a' || v === 'b',
  },
  { options: { type: [t.port()] }, word: '1', fits: (v) => Array.isArray(v) && v.every(isPort) },
  {
    options: { type: t.union(t.port(), t.enum(['a'])) },
    word: 'a',
    fits: (v) => isPort(v) || v === 'a',
  },
  { options: { type: z.number().max(9) }, word: '3', fits: isSmall },
  { options: { type: z.number().max(9).default(5) }, word: '3', fits: isSmall, hasDefault: true },
  { options: { type: z.number().max(9).optional() }, word: '3', fits: isSmall, isOptional: true },
];

const VALUES = [7, 80, 99999, -1.5, '', 'a', 'c', [], [1], [1e6]];

const fields = fc
  .record({
    kind: fc.constantFrom(...KINDS),
    absence: fc.constantFrom({}, {}, { optional: true }, { required: false }, { required: true }),
    fallback: fc.constantFrom('none', 'none', 'fitting', 'fitting', 'any', 'derived'),
    pick: fc.nat(),
    isGiven: fc.boolean(),
  })
  .map(({ kind, absence, fallback, pick, isGiven }) => {
    const pool = fallback === 'fitting' ? VALUES.filter(kind.fits) : [...VALUES, undefined];
    const value = fallback === 'none' ? undefined : pool[pick % pool.length];
    const isDerived = fallback === 'derived' && !absence.required;
    const initial = isDerived ? undefined : value;
    const options = { ...kind.options, ...absence, derive: isDerived ? () => value : undefined };
    const mayBeAbsent = absence.optional || absence.required === false || kind.isOptional;
    const isMistake = initial !== undefined && !absence.required && !kind.fits(initial);
    const hasDefault = !absence.required && (value !== undefined || kind.hasDefault);
    // Most cases give what is needed, so that they bind.
    const gives = isGiven || (!hasDefault && !mayBeAbsent && pick % 8 > 0);
    return { kind, options, initial, mayBeAbsent, isMistake, gives };
  });

function classOf([own, inherited, nested, inRecord, ofCommand]) {
  class Base {
    @Option(inherited.options) readonly inherited: unknown = inherited.initial;
  }
  class Section {
    @Option(nested.options) readonly value: unknown = nested.initial;
  }
  class Item {
    @Option(inRecord.options) readonly value: unknown = inRecord.initial;
  }
  class Run {
    @Option(ofCommand.options) readonly value: unknown = ofCommand.initial;
  }
  @Command({ strict: true })
  class App extends Base {
    @Option(own.options) readonly own: unknown = own.initial;
    @Nested(Section) readonly section!: Section;
    @Option({ type: [t.object(Item)] }) readonly items!: readonly Item[];
    @Subcommand([Run]) readonly command!: Run;
  }
  return App;
}

function argvOf([own, inherited, nested, inRecord, ofCommand]) {
  const wordsOf = (flag, { gives, kind }) => (gives ? [flag, kind.word] : []);
  const item = JSON.stringify(inRecord.gives ? { value: inRecord.kind.word } : {});
  return [
    ...wordsOf('--own', own),
    ...wordsOf('--inherited', inherited),
    ...wordsOf('--section-value', nested),
    '--items',
    item,
    'run',
    ...wordsOf('--value', ofCommand),
  ];
}

test('no field of a strict class is undefined unless it may be, and every value fits its type', () => {
  const seen = { mistake: 0, error: 0, ok: 0 };
  const property = fc.property(fc.array(fields, { minLength: 5, maxLength: 5 }), (drawn) => {
    const App = classOf(drawn);
    const outcome = outcomeOf(App, argvOf(drawn));
    seen[outcome.status]++;
    expect(outcome.status === 'mistake').toBe(drawn.some(({ isMistake }) => isMistake));

    const { own, inherited, section, items, command } = outcome.value ?? {};
    const values =
      outcome.status === 'ok' ? [own, inherited, section.value, items[0].value, command.value] : [];
    const wrong = values.filter((value, at) =>
      value === undefined ? !drawn[at].mayBeAbsent : !drawn[at].kind.fits(value),
    );
    expect(wrong).toEqual([]);
  });
  fc.assert(property, { seed: 27, numRuns: 600 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(60);
});

function outcomeOf(App, argv) {
  try {
    specOf(App);
  } catch (error) {
    if (error instanceof DefinitionError) return { status: 'mistake' };
    throw error;
  }
  return tryBind(App, argv);
}
