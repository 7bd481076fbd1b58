import { Option, bindAsync, renderHelp } from 'optbind';
import { expect, test } from 'vitest';
import { withOption } from '../../support/one-option.js';
import { codesOf, mistakeOf } from '../../support/outcomes.js';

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

test('only a required field can be asked for', () => {
  expect(mistakeOf(withOption({ type: String, prompt: true }))).toContain(
    'only a required field is asked for',
  );
});
