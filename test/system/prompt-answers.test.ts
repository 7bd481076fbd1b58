import { describe, expect, test } from 'vitest';
import { compiledProgram } from '../support/compiler.js';
import { commandOf, lacksTerminal, terminalOf } from '../support/terminal.js';

const program = compiledProgram(`
  import { Command, Option, Switch, bindOrExitAsync, sourceOf, t, watch } from 'optbind';
  const calls: string[] = [];
  let made = 0;
  const level = { '~standard': { version: 1, vendor: 'test', validate: (value: unknown) => ({ value: value ?? 'info' }) } } as const;

  class Confirm {
    @Switch({ prompt: 'Overwrite?' }) readonly force!: boolean;
    @Switch({ prompt: 'Colour?' }) readonly color: boolean = true;
    @Option({ type: Boolean, required: true, prompt: 'Public?' }) readonly open!: boolean;
  }
  class Licence {
    @Switch({ required: true, prompt: 'Accept?' }) readonly accept!: boolean;
  }
  @Command({ strict: true })
  class Defaults {
    @Option({ type: String, prompt: 'Title', derive: (config) => config.id.toUpperCase() }) readonly title!: string;
    @Option({ prompt: 'Id' }) readonly id: string = 'id' + made++;
    @Option({ type: level, prompt: 'Level' }) readonly level!: unknown;
    @Option({ prompt: 'Token', secret: true }) readonly token: string = 'hunter2';
  }
  class Port {
    @Option({ prompt: 'Port', validate: (port) => port !== 22 || 'is for ssh' }) readonly port: number = 22;
    @Option({ prompt: 'Host', required: true }) readonly host: string = 'unused';
  }
  class Checked {
    @Option({ type: String, required: true, prompt: 'Name', validate: async (name) => (calls.push(name), name !== 'root' || 'is taken') })
    readonly name!: string;
    @Option({ type: String, required: true, prompt: 'Again', validate: (again, { name }) => again === name || 'differs' })
    readonly again!: string;
    @Option({ type: Number, required: true, prompt: 'Low', validate: async (low, config) => (await null, calls.push('low' + config.high), low < config.high || 'is too high') })
    readonly low!: number;
    @Option({ type: Number, required: true, prompt: 'Step', after: ['high'], validate: () => void calls.push('step') })
    readonly step!: number;
    @Option({ prompt: 'High' }) readonly high: number = 1;
  }
  class Server {
    @Option({ validate: (port) => port !== 22 || 'is for ssh' }) readonly port: number = 80;
  }
  class Recorded {
    @Option({ type: t.object(Server), required: true, prompt: 'Server' }) readonly server!: Server;
  }

  const Class: new () => object = { Confirm, Licence, Defaults, Port, Checked, Recorded }[process.env.CLASS!]!;
  const config = await bindOrExitAsync(Class, JSON.parse(process.env.OPTIONS!));
  console.log('got', JSON.stringify({ ...config }), calls.join());
  if (config instanceof Defaults) console.log(sourceOf(config, 'id').kind, 'reloaded', (await watch(config).reload()).id);`);

const onTerminal = (CLASS, args = '', options = {}) =>
  terminalOf(`${commandOf(program)} ${args}`, { CLASS, OPTIONS: JSON.stringify(options) });

describe.skipIf(lacksTerminal)('yes or no', () => {
  test('a switch or a boolean takes y and n', async () => {
    const { answer, rest } = onTerminal('Confirm');
    await answer(/Overwrite\? \[y\/n\] \(default: n\): /, 'y\r');
    await answer(/Colour\? \[y\/n\] \(default: y\): /, 'N\r');
    await answer(/Public\? \[y\/n\]: /, 'maybe\r');
    await answer(/error: [^]*Public\? /, 'n\r');
    expect(await rest()).toContain('{"force":true,"color":false,"open":false}');
  });

  test('a switch that is turned off is not asked for', async () => {
    const { answer, rest } = onTerminal('Confirm', '--no-force --open no');
    expect(await answer(/Colour\? /, '\r')).not.toContain('Overwrite');
    expect(await rest()).toContain('{"force":false,"color":true,"open":false}');
  });

  test('a required switch needs a yes', async () => {
    const { answer, rest } = onTerminal('Licence');
    await answer(/Accept\? \[y\/n\]: /, 'n\r');
    expect(await rest()).toMatch(/--accept[^]*status 2/);
  });
});

describe.skipIf(lacksTerminal)('defaults', () => {
  test('Enter takes the very value that is shown, and a secret is not shown', async () => {
    const { answer, rest } = onTerminal('Defaults');
    const [, id] = /default: (id\d+)/.exec(await answer(/Id \(default: id\d+\): /, '\r'));
    await answer(new RegExp(`Title \\(default: ${id.toUpperCase()}\\): `), '\r');
    await answer(/Level \(default: info\): /, '\r');
    expect(await answer(/Token: /, '\r')).not.toContain('hunter');
    const config = { title: id.toUpperCase(), id, level: 'info', token: 'hunter2' };
    expect(await rest()).toContain(`${JSON.stringify(config)} \r\ndefault reloaded ${id}`);
  });

  test('a default is validated, and a required field needs an answer', async () => {
    const { answer, rest } = onTerminal('Port');
    await answer(/Port \(default: 22\): /, '\r');
    await answer(/is for ssh[^]*Port /, '80\r');
    await answer(/Host: /, '\r');
    await answer(/Host: /, 'h\r');
    expect(await rest()).toContain('{"port":80,"host":"h"}');
  });

  test('the defaults of the call are offered', async () => {
    const { answer, rest } = onTerminal('Port', '', { defaults: { port: 81, host: 'a' } });
    await answer(/Port \(default: 81\): /, '82\r');
    await answer(/Host \(default: a\): /, '\r');
    expect(await rest()).toContain('{"port":82,"host":"a"}');
  });

  test('the end of input leaves the defaults', async () => {
    const { answer, rest } = onTerminal('Confirm', '--open yes');
    await answer(/Overwrite\? /, '\u0004');
    expect(await rest()).toContain('{"force":false,"color":true,"open":true}');
  });

  test.each([
    ['with no terminal', '--open no < /dev/null', {}],
    ['under missing', '--open no', { missing: 'ignore' }],
  ])('%s they are simply the defaults', async (_when, args, options) => {
    expect(await onTerminal('Confirm', args, options).rest()).toMatch(
      /^got {"force":false,"color":true/,
    );
  });
});

describe.skipIf(lacksTerminal)('validators', () => {
  test('each runs at once if it can, and once for each value', async () => {
    const { answer, rest } = onTerminal('Checked');
    await answer(/Name: /, 'root\r');
    await answer(/is taken[^]*Name: /, 'root\r');
    await answer(/is taken[^]*Name: /, 'ada\r');
    await answer(/Again: /, 'eve\r');
    await answer(/differs[^]*Again: /, 'ada\r');
    await answer(/Low: /, '5\r');
    await answer(/Step: /, '1\r');
    await answer(/High /, '9\r');
    expect(await rest()).toMatch(/"high":9} root,ada,step,low9\s+status 0/);
  });

  test('one that needed a later answer ends the program', async () => {
    const { answer, rest } = onTerminal('Checked', '--name a --again a --step 1');
    await answer(/Low: /, '5\r');
    await answer(/High /, '2\r');
    expect(await rest()).toMatch(/is too high[^]*status 2 echo/);
  });

  test('a record that is entered again is checked again', async () => {
    const { answer, rest } = onTerminal('Recorded');
    await answer(/Server: /, '{"port": 22}\r');
    await answer(/is for ssh[^]*Server: /, '{"port": 23}\r');
    expect(await rest()).toContain('{"server":{"port":23}}');
  });
});
