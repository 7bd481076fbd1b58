// What converts again after an asynchronous bind gets the answers of that bind.

import { Option, bindAsync, occurrencesOf, t, toArgv, toPlain } from 'optbind';
import { expect, test, vi } from 'vitest';

const lookUp = vi.fn(async (text) => text.toUpperCase());

class Peer {
  @Option({ type: t.custom(lookUp) }) readonly host: string = 'HOME';
  @Option() readonly port: number = 80;
}

class Config {
  @Option({ type: t.map(t.object(Peer)), merge: 'deep', env: 'PEERS' }) readonly peers = {
    main: new Peer(),
  };
  @Option({ type: [t.object(Peer)], merge: 'deep', env: 'LIST' }) readonly list = [new Peer()];
  @Option({ type: t.map(t.custom(lookUp)), merge: 'deep' }) readonly names = { a: 'A' };
  @Option({ type: t.set(t.custom(lookUp)) }) readonly hosts?: Set<string>;
  @Option({ type: t.set(t.custom(lookUp)), merge: true }) readonly more = new Set(['Z']);
}

test.each([
  [['--peers=other={"port":1}'], {}],
  [['--peers=other={"host":"b"}'], {}],
  [[], { PEERS_MAIN_PORT: '2' }],
  [[], { LIST_0_PORT: '3' }],
  [['--names=b=x', '--more=y'], {}],
])('toArgv gives %j and %j again', async (argv, env) => {
  const config = await bindAsync(Config, argv, { env });
  expect(toPlain(await bindAsync(Config, toArgv(config)))).toEqual(toPlain(config));
});

test("toArgv does not pass a record's default through its type", async () => {
  const config = await bindAsync(Config, [], { env: { PEERS_MAIN_PORT: '2' } });
  lookUp.mockClear();
  expect(toArgv(config)).toEqual(['--peers=main={"port":"2"}']);
  expect(lookUp).not.toHaveBeenCalled();
});

test('occurrencesOf lists each item of a set, and calls no type again', async () => {
  const config = await bindAsync(Config, ['--hosts=a', '--more=b', '--hosts=A']);
  lookUp.mockClear();
  expect(occurrencesOf(config).map(({ value }) => value)).toEqual(['A', 'B', 'A']);
  expect(lookUp).not.toHaveBeenCalled();
});
