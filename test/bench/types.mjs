// What the compiler spends on the types. Its count of instantiations is exact, where its time is noisy.

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));

const COMPILERS = {
  'TypeScript 7': pathOf('../../node_modules/typescript/bin/tsc'),
  'TypeScript 5.9': pathOf('../tools/node_modules/typescript/bin/tsc'),
};

const FIELDS = [
  (name) => `@Option({ help: 'Text' }) readonly ${name}: string = '';`,
  (name) => `@Option({ type: t.port() }) readonly ${name}: number = 1;`,
  (name) => `@Option({ type: [String] }) readonly ${name}: readonly string[] = [];`,
  (name) => `@Option({ choices: ['a', '${name}'] }) readonly ${name}?: 'a' | '${name}';`,
  (name) => `@Option({ type: Number, validate: (n) => n > 0 }) readonly ${name}?: number;`,
  (name) => `@Switch() @DependsOn('field0') readonly ${name}: boolean = false;`,
];

function largeClass(size) {
  const fields = Array.from({ length: size }, (_, at) => FIELDS[at % FIELDS.length](`field${at}`));
  return `import { DependsOn, Option, Switch, bind, t } from 'optbind';
class Large {\n${fields.join('\n')}\n}
export const first: string = bind(Large, []).field0;\n`;
}

function costOf(tsc, source, experimentalDecorators) {
  const folder = pathOf('dist/types');
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    types: [],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    experimentalDecorators,
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/main.ts`, source);
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ['main.ts'] }));
  const args = [tsc, '-p', folder, '--extendedDiagnostics'];
  const output = execFileSync(process.execPath, args, { encoding: 'utf8' });
  const figure = (name) => new RegExp(`^${name}: +(\\S+)`, 'm').exec(output)[1];
  return `${figure('Instantiations').padStart(7)} instantiations  ${figure('Check time')}`;
}

export function types() {
  const programs = [
    ['300 fields, standard decorators', largeClass(300), false],
    ['300 fields, legacy decorators', largeClass(300), true],
    ['generic helpers', readFileSync(pathOf('../system/types/generic.txt'), 'utf8'), false],
  ];
  for (const [compiler, tsc] of Object.entries(COMPILERS)) {
    console.log(`\nOne type check by ${compiler}`);
    if (!existsSync(tsc)) console.log('  It is not installed; run node scripts/ready.mjs tools');
    else
      for (const [name, source, isLegacy] of programs)
        console.log(`  ${name.padEnd(32)}${costOf(tsc, source, isLegacy)}`);
  }
}
