import { Command, Option, bindObject, t } from 'optbind';
import { expect, test } from 'vitest';

class Silent {
  @Option() readonly size: number = 0;
}

@Command({ unknown: 'error' })
class Strict extends Silent {}

@Command({ unknown: 'ignore' })
class Tolerant {
  @Option({ type: t.object(Silent) }) readonly silent?: Silent;
  @Option({ type: t.object(Strict) }) readonly strict?: Strict;
}

const record = { size: 1, colour: 'red' };

test('a record that says nothing of unknown keys follows the class that holds it', () => {
  expect(bindObject(Tolerant, { silent: record }).silent).toEqual({ size: 1 });
});

test("a record's own setting wins over that of the class that holds it", () => {
  expect(() => bindObject(Tolerant, { strict: record })).toThrow('unknown key "strict.colour"');
});

test('the setting of the call wins over both', () => {
  expect(bindObject(Tolerant, { strict: record }, { unknown: 'ignore' }).strict).toEqual({
    size: 1,
  });
});
