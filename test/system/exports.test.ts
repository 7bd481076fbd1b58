// Every export is a promise. Change these lists only on purpose.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as main from 'optbind';
import * as docs from 'optbind/docs';
import { expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const setOf = (names) => new Set(names.trim().split(/\s+/));

test.each([
  [
    'optbind',
    main,
    `BindError Command ConfigFile ConflictsWith Constraint DefinitionError DependsOn ExitRequest Extra Group
     Implies Nested Option Positional RequiredIf Rest Subcommand Switch allOf anyOf bind bindCall bindObject
     bindOrExit explain is noneOf oneOf renderHelp sourceOf specOf sweep t toArgv toPlain tryBind when
     bindAsync bindOrExitAsync watch dispatch run lazy loadCommands occurrencesOf decorate`,
  ],
  [
    'optbind/docs',
    docs,
    'renderCompletion renderConfigExample renderEnvExample renderHtml renderMan renderMarkdown toJsonSchema',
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
  ['tools/docs/index', 'JsonSchema Shell'],
])('%s exports these types', (entry, names) => {
  const lists = [
    ...readFileSync(`dist/types/${entry}.d.ts`, 'utf8').matchAll(/^export (type )?\{([^}]*)\}/gm),
  ];
  const types = lists.flatMap(
    ([, areTypes, list]) => list.match(areTypes ? /\w+/g : /(?<=\btype )\w+/g) ?? [],
  );
  expect(new Set(types)).toEqual(setOf(names));
});

test('t has these types', () => {
  expect(new Set(Object.keys(main.t))).toEqual(
    setOf(`bigint boolean bytes custom date duration enum fileText function instanceOf int json list map number object path
           port regexp set string transformed union unknown url withMethods`),
  );
});
