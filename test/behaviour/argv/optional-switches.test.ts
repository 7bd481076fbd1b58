import { Command, Nested, Switch, renderHelp, toArgv } from 'optbind';
import { renderEnvExample } from 'optbind/docs';
import { expect, test } from 'vitest';
import { bound, mistakeOf } from '../../support/outcomes.js';

class Sign {
  @Switch({ optional: true }) readonly tags?: boolean;
}
@Command({ envPrefix: 'APP' })
class Commit {
  @Switch({ optional: true }) readonly edit?: boolean;
  @Nested(Sign, { optional: true }) readonly sign?: Sign;
}

test.each([
  ['', undefined],
  ['--edit', true],
  ['--no-edit', false],
])('"%s" is %s, and is written back alike', (line, edit) => {
  expect(bound(Commit, line).edit).toBe(edit);
  expect(toArgv(bound(Commit, line)).join(' ')).toBe(line);
});

test('a variable turns it off, and an empty one leaves it open', () => {
  const editFor = (APP_EDIT) => bound(Commit, '', { env: { APP_EDIT } }).edit;
  expect(['false', ''].map(editFor)).toEqual([false, undefined]);
});

test('turning it off is not lost in an optional section', () => {
  expect(bound(Commit, '--no-sign-tags').sign).toEqual({ tags: false });
});

test('help shows both forms, and no default', () => {
  expect(renderHelp(Commit)).toContain('--[no-]edit');
  expect(renderEnvExample(Commit)).toContain('# APP_EDIT=\n');
});

test('it has no initial value', () => {
  class Wrong {
    @Switch({ optional: true }) readonly edit?: boolean = false;
  }
  expect(mistakeOf(Wrong)).toContain('remove its initial value');
});
