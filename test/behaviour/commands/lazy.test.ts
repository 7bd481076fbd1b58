import {
  Command,
  DefinitionError,
  Option,
  Subcommand,
  bind,
  bindAsync,
  lazy,
  loadCommands,
  renderHelp,
  specOf,
  toArgv,
} from 'optbind';
import { renderMarkdown } from 'optbind/docs';
import { expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { errorOf, mistakeOf, textOf, thrownBy, words } from '../../support/outcomes.js';

/** A new program each time, since a command stays loaded. */
function program() {
  const loaded = [];
  const late = (options, Class) => lazy(options, async () => (loaded.push(options.name), Class));
  class Up {
    @Option() readonly steps: number = 1;
  }
  class Db {
    @Subcommand([late({ name: 'up' }, Up)]) readonly action!: object;
  }
  class Deploy {
    @Option() readonly target: string = 'dev';
  }
  class Status {}
  @Command({ name: 'ship', envPrefix: 'SHIP' })
  class Ship {
    @Option() readonly region: string = 'eu';
    @Subcommand([
      Status,
      late({ name: 'deploy', aliases: ['d'], help: 'Ship a build', group: 'Release' }, Deploy),
      late({ name: 'db', hidden: true }, Db),
    ])
    readonly command!: object;
  }
  return { Ship, Deploy, loaded };
}

function holding(command, options?) {
  class Tool {
    @Subcommand([command], options) readonly command!: object;
  }
  return Tool;
}

test('a bind loads the commands that it names, once', async () => {
  const { Ship, Deploy, loaded } = program();
  const config = await bindAsync(Ship, words('--region us d --target prod'));
  expect(config.command).toBeInstanceOf(Deploy);
  expect(toArgv(config)).toEqual(['--region=us', 'deploy', '--target=prod']);
  await bindAsync(Ship, ['deploy']);
  expect(loaded).toEqual(['deploy']);
  const env = { SHIP_DB_UP_STEPS: '3' };
  expect((await bindAsync(Ship, words('db up'), { env })).command.action.steps).toBe(3);
  expect(loaded).toEqual(['deploy', 'db', 'up']);
});

test("the parent's help and errors load none", async () => {
  const { Ship, loaded } = program();
  expect(textOf(Ship, '-h')).toMatch(/Release:\n {2}deploy, d +Ship a build\n/);
  expect(renderHelp(Ship)).toBe(textOf(Ship, '-h'));
  for (const line of ['--help', '', 'deplyo', '--target x status'])
    await expect(bindAsync(Ship, words(line))).rejects.toThrow(/Usage: ship/);
  expect(loaded).toEqual([]);
});

test('its own help has what lazy says of it', async () => {
  const { Ship } = program();
  await expect(bindAsync(Ship, words('help deploy'))).rejects.toThrow(
    /^Ship a build\n[^]*--target/,
  );
});

test('its keys and variables are passed over until it has loaded', async () => {
  const { Ship, loaded } = program();
  const warnings = [];
  const options = {
    ...reading({ 'c.yaml': 'deploy: {tagret: x}' }),
    env: { SHIP_DEPLOY_TARGTE: 'x', SHIP_REGOIN: 'us' },
    providers: [{ name: 'store', load: () => ({ 'deploy.target': 'x' }) }],
    onWarning: ({ message }) => warnings.push(message),
  };
  await bindAsync(Ship, ['status'], options);
  expect([loaded, warnings]).toEqual([[], [expect.stringContaining('SHIP_REGOIN')]]);
  await expect(bindAsync(Ship, ['deploy'], options)).rejects.toThrow('tagret');
});

test('no line is echoed while any is unloaded', async () => {
  const { Ship } = program();
  expect(errorOf(Ship, 'status --nope --token=hunter2').message).not.toContain('hunter2');
  await loadCommands(Ship);
  expect(errorOf(Ship, 'status --nope').message).toContain('ship status --nope\n');
});

test('synchronous calls and generators need loadCommands', async () => {
  const { Ship } = program();
  for (const call of [() => bind(Ship, ['deploy']), () => specOf(Ship), () => renderMarkdown(Ship)])
    expect(thrownBy(call, DefinitionError).message).toMatch(/deploy is lazy.*await loadCommands/);
  await loadCommands(Ship);
  expect(bind(Ship, words('db up')).command.action.steps).toBe(1);
  expect(specOf(Ship).commands.map(({ name, hidden }) => [name, hidden])).toEqual([
    ['status', false],
    ['deploy', false],
    ['db', true],
  ]);
  expect(renderMarkdown(Ship)).toContain('--target');
});

test('it can be the default', async () => {
  class Serve {
    @Option() readonly port: number = 1;
  }
  const serve = () => lazy({ name: 'serve', deprecated: true }, async () => Serve);
  const Tool = holding(serve(), { default: serve() });
  expect(textOf(Tool, '--help')).toContain('[default] [deprecated]');
  await expect(bindAsync(Tool, ['serv'])).rejects.toThrow("Try 'tool --help'");
  expect((await bindAsync(Tool, words('--port 2'))).command.port).toBe(2);
});

test('a load that fails names the command, and is tried again', async () => {
  class Serve {}
  const cause = new Error('no such file');
  const results = [() => Promise.reject(cause), async () => ({ Serve }), async () => Serve];
  const Tool = holding(lazy({ name: 'serve' }, () => results.shift()()));
  const message = 'cannot load the command serve: no such file';
  await expect(bindAsync(Tool, ['serve'])).rejects.toMatchObject({ message, cause });
  await expect(loadCommands(Tool)).rejects.toThrow(/command serve: expected its class/);
  expect((await bindAsync(Tool, ['serve'])).command).toBeInstanceOf(Serve);
});

test('its name must be that of its class', async () => {
  class Serve {}
  const binding = bindAsync(holding(lazy({ name: 'start' }, async () => Serve)), ['start']);
  await expect(binding).rejects.toThrow(DefinitionError);
  await expect(binding).rejects.toThrow(/"start", but its class Serve is the command "serve"/);
});

test('a signal cancels a load that hangs', async () => {
  const Tool = holding(lazy({ name: 'serve' }, () => new Promise(() => {})));
  await expect(
    bindAsync(Tool, ['serve'], { signal: AbortSignal.timeout(5) }),
  ).rejects.toMatchObject({ name: 'TimeoutError' });
});

test('its options are checked', () => {
  const load = async () => class {};
  expect(mistakeOf(holding(lazy({}, load)))).toContain('lazy takes { name }');
  expect(mistakeOf(holding(lazy({ name: 'a', alias: 'b' }, load)))).toContain('aliases');
});
