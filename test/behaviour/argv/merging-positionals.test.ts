import { ConfigFile, Positional, bind, toArgv } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { bound, mistakeOf } from '../../support/outcomes.js';

class Runner {
  @ConfigFile() readonly config?: string;
  @Positional({ type: [String], merge: true }) readonly specs: readonly string[] = [];
}

const inProject = () => ({ cwd: folderWith({ 'runner.yaml': 'specs: [a.js]' }) });

test.each([
  ['--config runner.yaml b.js c.js', ['a.js', 'b.js', 'c.js']],
  ['--config runner.yaml', ['a.js']],
  ['b.js', ['b.js']],
])('%s', (line, specs) => {
  const options = inProject();
  const config = bound(Runner, line, options);
  expect(config.specs).toEqual(specs);
  expect(bind(Runner, toArgv(config), options)).toEqual(config);
});

test('only a list can merge', () => {
  class One {
    @Positional({ merge: true }) readonly spec: string = '';
  }
  expect(mistakeOf(One)).toContain('merge is for a list');
});
