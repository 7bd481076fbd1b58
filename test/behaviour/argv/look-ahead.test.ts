// The word after an unknown option fills a positional before a command only if no later word can.
// To know that, the later words must be read just as they will be in their turn.

import fc from 'fast-check';
import { Command, Option, Positional, Subcommand, Switch, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { bound, textOf } from '../../support/outcomes.js';

@Command({ name: 'deploy' })
class Deploy {}

class Upstream {
  @Option() readonly host: string = '';
  @Switch() readonly tls: boolean = false;
  @Option({ type: [String], arity: 2 }) readonly range: readonly string[] = [];
}

@Command({
  name: 'tool',
  unknown: 'ignore',
  syntax: {
    slash: true,
    singleDashLong: true,
    abbreviations: true,
    ignoreCase: true,
    keyFlags: true,
    switchValues: true,
  },
})
class Tool {
  @Positional({ type: String }) readonly env!: string;
  @Switch({ short: 'v' }) readonly dryRun: boolean = false;
  @Option({ short: 'r' }) readonly region: string = '';
  @Option({ short: 'n' }) readonly offset: number = 0;
  @Option({ allowDash: true }) readonly pattern: string = '';
  @Option({ bare: 'auto' }) readonly color: string = '';
  @Option({ type: [String], arity: 2 }) readonly pair: readonly string[] = [];
  @Option({ type: t.map(String), merge: 'deep' }) readonly labels = new Map<string, string>();
  @Option({ type: t.object(Upstream), merge: 'deep' }) readonly upstream = new Upstream();
  @Subcommand([Deploy]) readonly command!: Deploy;
}

/** Each is complete: it takes no word that follows it. */
const OPTIONS = [
  ['--region eu', '--region=eu', '--pair a b', '--pair=a b', '--color red', '--color -v'],
  ['/region eu', '/region:eu', '/r eu', '/v', '/pair a b', '/pair:a b', '/dry-run false'],
  ['-region eu', '-region=eu', '-pair a b', '--reg eu', '-pai a b', '--REGION eu'],
  ['-vr eu', '-vreu', '-vr=eu', '-v=true', '-vv true', '--dry-run true', '--no-dry-run'],
  ['--dryRun false', '--dry_run', '--labels.team web', '--labels.team=web'],
  ['--upstream.host h', '--upstream.tls', '--upstream.tls true', '--no-upstream.tls'],
  ['--upstream.range a b', '--upstream.range=a b'],
  ['--offset -5', '-n -5', '-n-5', '--pattern -v', '--pattern --', '--pattern deploy'],
  ['--yy 2', '--yy=2', '--yy -5', '--yy /region eu', '-vy 2', '–region eu', '–dry-run'],
].flat();

test.each(OPTIONS)('%s neither passes for a positional nor hides one', (option) => {
  expect(bound(Tool, `--zz prod ${option} deploy`).env).toBe('prod');
  expect(bound(Tool, `--zz 1 ${option} prod deploy`).env).toBe('prod');
});

test('an unknown option changes nothing about the rest of a line', () => {
  const options = fc.array(fc.constantFrom(...OPTIONS), { maxLength: 4 });
  const envs = fc.constantFrom('prod', '-7', '/srv');
  fc.assert(
    fc.property(options, envs, options, (before, env, after) => {
      const [first, last] = [before.join(' '), after.join(' ')];
      const config = bound(Tool, `${env} ${first} ${last} deploy`);
      expect(config.env).toBe(env);
      expect(bound(Tool, `--zz 1 ${first} ${env} ${last} deploy`)).toEqual(config);
      expect(bound(Tool, `--zz ${env} ${first} ${last} deploy`)).toEqual(config);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('the positional and the command may follow --', () => {
  expect(bound(Tool, '--zz 1 -- prod deploy').env).toBe('prod');
  expect(bound(Tool, '--zz prod -- deploy').env).toBe('prod');
});

test.each(['/?', '/help', '-help', '--hel', '-vh', '/region deploy --help'])(
  'deploy %s gives the help of that command',
  (words) => {
    expect(textOf(Tool, `deploy ${words}`)).toContain('Usage: tool <env> deploy');
  },
);

test('what lies ahead is warned of once', () => {
  const warnings: unknown[] = [];
  bound(Tool, '--zz prod --yy 2 deploy', { unknown: 'warn', onWarning: (w) => warnings.push(w) });
  expect(warnings).toHaveLength(2);
});

describe('with the flags of a default command', () => {
  @Command({ name: 'start' })
  class Start {
    @Switch() readonly force: boolean = false;
    @Option({ type: [String], arity: 2 }) readonly size: readonly string[] = [];
  }

  @Command({ unknown: 'ignore', syntax: { slash: true } })
  class Quick {
    @Positional({ type: String }) readonly env!: string;
    @Subcommand([Start], { default: Start }) readonly command!: Start;
  }

  test.each(['--zz 1 --force prod', '--zz prod /force', '--zz prod --size 1 2'])('%s', (line) => {
    expect(bound(Quick, line).env).toBe('prod');
  });
});
