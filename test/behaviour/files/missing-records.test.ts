import { Command, ConfigFile, Option, t } from 'optbind';
import { expect, test } from 'vitest';
import { messagesOf } from '../../support/outcomes.js';

class Route {
  @Option({ type: String }) readonly prefix!: string;
}

@Command({ strict: true })
class Plain {
  @Option({ type: [t.object(Route)] }) readonly routes!: readonly Route[];
  @Option({ type: String }) readonly name!: string;
}

class Gateway extends Plain {
  @ConfigFile({ type: String }) readonly config?: string;
}

test('the error for missing records points to the config file', () => {
  expect(messagesOf(Gateway, '')).toEqual([
    'missing required option --routes; or give --config a file that has the key routes',
    'missing required option --name',
  ]);
});

test('it does not where no flag names a file', () => {
  expect(messagesOf(Plain, '--name=a')).toEqual(['missing required option --routes']);
});
