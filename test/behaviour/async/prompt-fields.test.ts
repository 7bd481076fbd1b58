import { Command, Option, Switch, bindAsync, renderHelp } from 'optbind';
import { expect, test } from 'vitest';
import { withOption } from '../../support/one-option.js';
import { bound, codesOf, mistakeOf } from '../../support/outcomes.js';

// test/system/prompts.test.ts has the prompts themselves.
class Asked {
  @Option({ type: String, required: true, prompt: true }) readonly name!: string;
}

test('bind and bindAsync never ask', async () => {
  expect(codesOf(Asked, '')).toEqual(['missing-required']);
  await expect(bindAsync(Asked, [])).rejects.toMatchObject({
    issues: [{ code: 'missing-required' }],
  });
});

test('help says that a program may ask', () => {
  expect(renderHelp(Asked)).toContain('asked for if missing');
});

@Command({ strict: true })
class Defaulted {
  @Option({ prompt: true }) readonly port: number = 80;
  @Option({ prompt: true, secret: true }) readonly token: string = 'none';
  @Switch({ prompt: 'Overwrite?' }) readonly force!: boolean;
}

test('where nothing asks, a field has its default', () => {
  expect({ ...bound(Defaulted, '') }).toEqual({ port: 80, token: 'none', force: false });
  expect(renderHelp(Defaulted)).toMatch(/default: 80] \[asked for if not given/);
});

test.each([
  [{}, 'add required: true, give it an initial value, or remove prompt'],
  [{ optional: true }, 'remove prompt, or replace optional with required: true'],
  [{ required: false }, 'say required: true'],
])('a field that may be absent cannot be asked for: %j', (options, advice) => {
  expect(mistakeOf(withOption({ type: String, prompt: true, ...options }))).toContain(
    `only a required field is asked for, or one that has a default; ${advice}`,
  );
});

test('a switch that is asked for is on or off', () => {
  class Counted {
    @Switch({ count: true, prompt: true }) readonly verbose!: number;
  }
  class Optional {
    @Switch({ optional: true, prompt: true }) readonly color?: boolean;
  }
  expect(mistakeOf(Counted)).toContain('remove prompt, or count');
  expect(mistakeOf(Optional)).toContain('remove prompt, or optional');
});
