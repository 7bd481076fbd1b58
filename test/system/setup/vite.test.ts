import { resolve } from 'node:path';
import optbind from 'optbind/vite';
import { parseAst } from 'rolldown/parseAst';
import { expect, test } from 'vitest';
import { linkProject } from '../../support/compiler.js';
import { folderWith } from '../../support/folders.js';
import { node } from '../../support/processes.js';

const TEST = `
  import { Command, Option, bind } from 'optbind';
  import { expect, test } from 'vitest';

  @Command({ name: 'app' })
  export class Config {
    @Option() readonly port: number = 1;
    @Option({ required: true }) readonly count!: number;
  }

  test('prints', () => console.log(JSON.stringify(bind(Config, ['--port=2', '--count=3']))));
  test('fails on line 12', () => expect(Config.name).toBe('Other'));`;

function vitestWith(compilerOptions, plugin = 'optbind()') {
  const files = {
    'a.test.ts': TEST,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'vitest.config.mjs': `import optbind from 'optbind/vite';
      export default { plugins: [${plugin}], test: { server: { deps: { external: [/dist/] } } } };`,
  };
  const cwd = linkProject(folderWith(files), ['vitest']);
  const env = { NO_COLOR: '1' };
  const { stdout, stderr } = node([resolve('node_modules/vitest/vitest.mjs'), 'run'], { cwd, env });
  return stdout + stderr;
}

test.each(['esnext', 'es2022', 'es2017'])('standard decorators run for the target %s', (target) => {
  const output = vitestWith({ target });
  expect(output).toContain('{"port":2,"count":"3"}');
  expect(output).toMatch(/expected 'Config' to be 'Other'[^]*a\.test\.ts:12:/);
});

test('legacy decorators are left alone, and so keep their reflected types', () => {
  const output = vitestWith({ experimentalDecorators: true, emitDecoratorMetadata: true });
  expect(output).toContain('{"port":2,"count":3}');
});

test('the plug-in also works where it is not called', () => {
  expect(vitestWith({}, 'optbind')).toContain('{"port":2,');
});

test('a file that has an @ and no decorator is left alone', async () => {
  const transformed = (code) => optbind().transform.call({ parse: parseAst }, code, '/app/a.js');
  expect(await transformed("import '@scope/name'; /** @deprecated */ class A {}")).toBeUndefined();
  expect((await transformed('const mark = () => {}; @mark class A {}')).code).not.toContain(
    '@mark',
  );
});
