import { Command, Option, bind, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { bound, warningsOf } from '../../support/outcomes.js';

class Db {
  @Option() readonly host: string = 'h';
  @Option() readonly port: number = 1;
}

@Command({ envPrefix: 'APP', expand: true })
class Config {
  @Option({ type: t.object(Db), merge: 'deep' }) readonly redis: Db = bind(Db, []);
  @Option({ type: t.map(String), merge: 'deep' }) readonly levels: object = {};
}

describe('a variable that looks like part of a service link', () => {
  const link = { APP_REDIS_SERVICE_HOST: '10.0.0.1', APP_REDIS_SERVICE_PORT: '80' };

  test('is read when the user has set it', () => {
    const env = { ...link, APP_REDIS_PORT_80_TCP: 'tcp://10.0.0.1:80', APP_REDIS_PORT: '6380' };
    expect(bound(Config, '', { env }).redis.port).toBe(6380);
    expect(warningsOf(Config, '', { env })).toEqual([]);
  });

  test('is read when there is no link', () => {
    const env = { APP_LEVELS_SERVICE_HOST: 'a', APP_LEVELS_SERVICE_PORT: 'b' };
    expect(bound(Config, '', { env }).levels).toEqual({ service_host: 'a', service_port: 'b' });
  });
});
