import { Option, Positional } from 'optbind';
import { expect, test } from 'vitest';
import { bound, issueOf } from '../../support/outcomes.js';

class Lint {
  @Option({ type: [String], arity: [1, Infinity] }) readonly disable: readonly string[] = [];
  @Option({ type: [Number], arity: 2 }) readonly range: readonly number[] = [];
  @Positional({ type: String }) readonly file!: string;
}

test.each(['--disable A a.md', '--disable=A a.md'])(
  '%s: the error names the option that took the word',
  (line) => {
    expect(issueOf(Lint, line).message).toBe(
      'missing required argument <file>; --disable has taken the words after it, so end its values with --',
    );
    expect(bound(Lint, line.replace(' a.md', ' -- a.md')).file).toBe('a.md');
  },
);

test.each(['--disable A', '--disable A --disable B', '--range 1 2'])(
  '%s has no word to spare',
  (line) => {
    expect(issueOf(Lint, line).message).toBe('missing required argument <file>');
  },
);
