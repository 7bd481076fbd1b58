import { expect, test } from 'vitest';
import { node } from '../support/processes.js';

const OPTBIND = "const { Option, bind } = require('optbind');";

// What tsc emits for `@Option() port!: number`, and for a class decorator that replaces its class.
const DECLARE = `
  class Config {}
  Reflect.decorate([Option(), Reflect.metadata('design:type', Number)], Config.prototype, 'port', undefined);
  const Wrapped = Reflect.decorate([Reflect.metadata('mark', 1), (Base) => class extends Base {}], Config);`;

const REPORT = `
  Reflect.defineMetadata('late', 2, Config);
  console.log(
    bind(Config, ['--port=1']).port,
    Reflect.getMetadata('design:type', Wrapped.prototype, 'port').name,
    Reflect.getMetadataKeys(Wrapped).join(),
  );`;

const FULL = "require('reflect-metadata');";
const LITE = "require('reflect-metadata/lite');";

test.each([
  ['optbind alone', [OPTBIND, DECLARE]],
  ['its own reflect-metadata first', [FULL, OPTBIND, DECLARE]],
  ['its own before the class', [OPTBIND, FULL, DECLARE]],
  ['its own after the class', [OPTBIND, DECLARE, FULL]],
  ['the lite build after the class', [OPTBIND, DECLARE, LITE]],
  ['a patched function', [OPTBIND, DECLARE, 'Reflect.hasMetadata = () => true;']],
  [
    'thousands of classes',
    [OPTBIND, DECLARE, "for (let n = 0; n < 3000; n++) Reflect.metadata('k', n)(class {});"],
  ],
])('a program with %s has all its metadata', (_, steps) => {
  expect(node(['-e', [...steps, REPORT].join('\n')])).toEqual({
    status: 0,
    stdout: '1 Number mark,late\n',
    stderr: '',
  });
});

test('a reflected type binds without loading reflect-metadata', () => {
  const report =
    "console.log(bind(Config, ['--port=1']), /reflect-metadata/.test(Object.keys(require.cache)));";
  expect(node(['-e', OPTBIND + DECLARE + report]).stdout).toBe('Config { port: 1 } false\n');
});
