// Every export is a promise. Change these lists only on purpose.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as main from 'optbind';
import * as docs from 'optbind/docs';
import { expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const setOf = (names) => new Set(names.trim().split(/\s+/));

/** The names of the types that a file of declarations exports. */
function typesOf(entry) {
  const lists = [
    ...readFileSync(`dist/types/${entry}.d.ts`, 'utf8').matchAll(/^export (type )?\{([^}]*)\}/gm),
  ];
  return lists.flatMap(
    ([, areTypes, list]) => list.match(areTypes ? /\w+/g : /(?<=\btype )\w+/g) ?? [],
  );
}

test.each([
  [
    'optbind',
    main,
    `BindError Command ConfigFile ConflictsWith Constraint DefinitionError DependsOn ExitRequest Extra Group
     Implies Nested Option Positional RequiredIf Rest Subcommand Switch allOf anyOf bind bindCall bindEnv bindEnvAsync bindObject
     bindOrExit explain is noneOf oneOf redact renderHelp sourceOf specOf sweep t toArgv toPlain tryBind when
     bindAsync bindOrExitAsync watch dispatch run tryRun lazy loadCommands occurrencesOf decorate`,
  ],
  [
    'optbind/docs',
    docs,
    'describe renderCompletion renderConfigExample renderEnvExample renderHtml renderMan renderMarkdown toJsonSchema',
  ],
])('%s exports these values, the same ones to import and require', (entry, imported, names) => {
  expect(new Set(Object.keys(imported))).toEqual(setOf(names));
  expect(Object.values(imported)).not.toContain(undefined);
  expect(require(entry)).toEqual({ ...imported });
});

test.each([
  [
    'index',
    `BindOptions BindOrExitOptions BindResult Bound CommandOptions CommandSpec Condition ConditionSpec ConfigClass
     FieldSpec HelpOptions Issue IssueCode Plain Sweep Syntax ToArgvOptions Type ValueSource Warning
     BindAsyncOptions BindOrExitAsyncOptions Provider WatchOptions Watched
     DispatchOptions Lazy LazyOptions Occurrence RunContext Runnable`,
  ],
  [
    'tools/docs/index',
    'JsonSchema Shell Description CommandDescription FieldDescription TypeDescription',
  ],
])('%s exports these types', (entry, names) => {
  expect(new Set(typesOf(entry))).toEqual(setOf(names));
});

test('the reference lists every exported type, and no other', () => {
  const [section] = /^## Exported types\n[^]*?^## /m.exec(
    readFileSync('docs/reference.md', 'utf8'),
  );
  const listed = section
    .match(/^\|[^|]*/gm)
    .join('')
    .match(/(?<=`)\w+/g);
  expect(new Set(listed)).toEqual(new Set(['index', 'tools/docs/index'].flatMap(typesOf)));
});

test('t has these types', () => {
  expect(new Set(Object.keys(main.t))).toEqual(
    setOf(`bigint boolean bytes custom date duration enum fileText function instanceOf int json list map number object path
           port regexp set string transformed union unknown url withMethods`),
  );
});
