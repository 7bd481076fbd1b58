import { Command, ConfigFile, Option, explain } from 'optbind';
import { describe, expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { bound, errorOf } from '../../support/outcomes.js';

@Command({ envPrefix: 'APP', expand: true })
class Config {
  @ConfigFile({ type: String }) readonly config?: string;
  @Option({ type: String, secret: true }) readonly password?: string;
  @Option() readonly dsn: string = '';
}

describe('the variable of a secret stays masked', () => {
  const env = { PW: 'hunter2' };

  test.each([
    ['behind a default', '', 'password: ${A:-${PW}}', ''],
    ['behind another variable', '', 'password: ${MID}', 'MID=${PW}'],
    ['when the secret is overridden', '--password x', 'password: ${PW}', ''],
  ])('%s', (_, line, yaml, dotenv) => {
    const files = reading({ 'c.yaml': `${yaml}\ndsn: db/\${PW}`, '.env': dotenv });
    const config = bound(Config, line, { ...files, env });
    expect(config.dsn).toBe('db/hunter2');
    expect(explain(config)).not.toContain('hunter2');
  });

  test('in the path of a file that is not there', () => {
    const files = reading({ 'c.yaml': 'password: ${PW}\nconfig: ${PW}.yaml' });
    expect(errorOf(Config, '', { ...files, env }).message).not.toContain('hunter2');
  });
});
