import { ConfigFile, Option, Positional, Rest, Subcommand, specOf } from 'optbind';
import { expect, test } from 'vitest';
import { bound, codesOf, mistakeOf } from '../../support/outcomes.js';

class Build {
  @Positional({ type: String, optional: true }) readonly target?: string;
  @Rest({ optional: true }) readonly rest?: readonly string[];
}

class Tool {
  @Option({ type: String, optional: true }) readonly key?: string;
  @Option({ optional: true }) readonly level?: number = 1;
  @ConfigFile({ optional: true }) readonly config?: string;
  @Subcommand([Build], { optional: true }) readonly command?: Build;
}

test('optional: true lets a field be absent, as required: false does', () => {
  expect({ ...bound(Tool, '') }).toEqual({ level: 1 });
  expect({ ...bound(Tool, 'build').command }).toEqual({ rest: [] });
  expect(specOf(Tool).fields.filter(({ required }) => required)).toEqual([]);
});

test('optional: false requires an option that has no default', () => {
  class Firm {
    @Option({ type: String, optional: false }) readonly url!: string;
    @Option({ optional: false }) readonly port: number = 80;
  }
  expect(codesOf(Firm, '')).toEqual(['missing-required']);
});

test('a field cannot be both optional and required', () => {
  class Both {
    @Option({ type: String, optional: true, required: true }) readonly url?: string;
  }
  expect(mistakeOf(Both)).toBe('Both.url: it cannot be both optional and required; keep one');
});
