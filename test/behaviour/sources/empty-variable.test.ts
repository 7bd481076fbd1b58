import { Command, Option } from 'optbind';
import { expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { issueOf } from '../../support/outcomes.js';

@Command({ strict: true, envPrefix: 'APP' })
class App {
  @Option({ type: String }) readonly key!: string;
}

const MISSING = 'missing required option --key (or set APP_KEY)';

test('the error for a missing field says that its variable is empty', () => {
  const message = `${MISSING}; APP_KEY is set, but empty`;
  expect(issueOf(App, '', { env: { APP_KEY: '' } }).message).toBe(message);
  expect(issueOf(App, '', reading({ '.env': 'APP_KEY=' })).message).toBe(message);
  expect(issueOf(App, '', { env: {} }).message).toBe(MISSING);
});
