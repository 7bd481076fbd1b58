// Under an `envSeparator` and with no prefix, a name with levels that nothing reads may still be ours.

import { Command, Nested, Option, t } from 'optbind';
import { expect, test } from 'vitest';
import { bound, oneMessage, warningsOf } from '../../support/outcomes.js';

class Logging {
  @Option() readonly level: string = 'info';
  @Option({ type: [String] }) readonly extraSinks: string[] = [];
}

@Command({ envPrefix: '', envSeparator: '__' })
class Service {
  @Nested(Logging) readonly logging!: Logging;
  @Option() readonly port: number = 80;
  @Option({ type: [String] }) readonly hosts: string[] = [];
  @Option({ type: [String] }) readonly allowedOrigins: string[] = [];
  @Option({ type: t.map(String) }) readonly labels: object = {};
  @Option({ type: t.map(String), merge: 'deep' }) readonly limits: object = {};
}

test.each([
  ['LOGGING_LEVEL', /did you mean LOGGING__LEVEL\?/],
  ['Logging:Level', /^unknown variable Logging:Level; did you mean LOGGING__LEVEL\?/],
  ['logging.level', /did you mean LOGGING__LEVEL\?/],
  ['Limits:Cpu', /did you mean LIMITS__CPU\?/],
  ['Hosts__0', /^unknown variable Hosts__0; set HOSTS as a whole.*merge: 'deep'/],
  ['HOSTS__1', /set HOSTS as a whole/],
  ['Hosts:0', /set HOSTS as a whole/],
  ['AllowedOrigins__0', /set ALLOWED_ORIGINS as a whole/],
  ['Labels__Team', /set LABELS as a whole/],
  ['Logging__ExtraSinks__0', /set LOGGING__EXTRA_SINKS as a whole/],
])('%s warns, and sets nothing', (name, message) => {
  const env = { [name]: 'x' };
  expect(warningsOf(Service, '', { env })).toEqual(oneMessage(message));
  expect(bound(Service, '', { env })).toEqual(bound(Service, ''));
});

test.each([
  { Logging__Level: 'x' },
  { Limits__Cpu: 'x' },
  { 'Logging:Level': 'x', LOGGING__LEVEL: 'x' },
  { 'logging.config': 'x' },
  { 'java.home': 'x' },
  { Port__0: 'x' },
  { Hosts__File: 'x' },
  { Hostsfile__0: 'x' },
  { HOSTS_0: 'x' },
  { Hosts__0: '' },
])('%j is quiet', (env) => {
  expect(warningsOf(Service, '', { env })).toEqual([]);
});
