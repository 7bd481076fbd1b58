import { Command, DefinitionError, Option, Subcommand, bind, renderHelp, specOf } from 'optbind';
import { renderMarkdown } from 'optbind/docs';
import { expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { bound, errorOf, textOf, warningsOf } from '../../support/outcomes.js';

class Good {
  @Option() readonly port: number = 1;
}
@Command({ help: 'Has a mistake' })
class Broken {
  @Option({ short: 'p' }) readonly port: number = 1;
  @Option({ short: 'p' }) readonly path: string = '';
}
class Login {
  @Option({ type: String, secret: true, env: 'APP_PASS' }) readonly password?: string;
  @Option() readonly user: string = '';
}
@Command({ envPrefix: 'APP' })
class Tool {
  @Option() readonly passe: string = '';
  @Subcommand([Good, Broken, Login]) readonly command!: Good | Broken | Login;
}

test('a bind checks only the commands that it enters', () => {
  const options = {
    ...reading({ 'c.yaml': 'good: { port: 2 }' }),
    env: { APP_OTHER: 'x' },
    onWarning() {},
  };
  expect(bound(Tool, 'good', options).command.port).toBe(2);
  expect(textOf(Tool, '--help')).toContain('Has a mistake');
  expect(() => bound(Tool, 'broken')).toThrow(DefinitionError);
});

test('it makes no instance of the others', () => {
  let made = 0;
  class Counted {
    readonly number = ++made;
  }
  class Counting {
    @Subcommand([Good, Counted]) readonly command!: Good | Counted;
  }
  bind(Counting, ['good']);
  errorOf(Counting, 'good --port x');
  expect(made).toBe(0);
});

test('specOf and the generators find the mistake, every time', () => {
  for (const call of [specOf, specOf, renderHelp, renderMarkdown])
    expect(() => call(Tool)).toThrow(/^Broken.path: .* both have the flag -p/);
});

test('the secret of another command is still never echoed', () => {
  expect(errorOf(Tool, 'good --password hunter2 --port x').message).not.toContain('hunter2');
  expect(errorOf(Tool, 'logn --password hunter2').message).not.toContain('hunter2');
});

test("another command's keys and variables are still known", () => {
  expect(errorOf(Tool, 'good', reading({ 'c.yaml': 'login: { usr: a }' })).issues).toMatchObject([
    { code: 'unknown-key', suggestions: ['user'] },
  ]);
  expect(warningsOf(Tool, 'good', { env: { APP_PASS: 'x', APP_LOGIN_USER: 'a' } })).toEqual([]);
  expect(warningsOf(Tool, 'good', { env: { APP_LOGIN_USR: 'a' } })).toEqual([
    'unknown variable APP_LOGIN_USR; did you mean APP_LOGIN_USER?',
  ]);
});

test('a typo under another command does not excuse a missing field of this one', () => {
  @Command({ name: 'push' })
  class Push {
    @Option({ type: String, required: true }) readonly remote!: string;
  }
  @Command({ name: 'pull' })
  class Pull {
    @Option() readonly branch: string = 'main';
  }
  class Vcs {
    @Subcommand([Push, Pull]) readonly command!: Push | Pull;
  }
  const { issues } = errorOf(Vcs, 'push', reading({ 'c.yaml': 'pull: { brnach: x }' }));
  expect(issues.map(({ code }) => code)).toEqual(['unknown-key', 'missing-required']);
});
