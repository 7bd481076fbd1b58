import Ajv from 'ajv/dist/2020.js';
import fc from 'fast-check';
import {
  Command,
  Constraint,
  DependsOn,
  Implies,
  Option,
  Positional,
  RequiredIf,
  Switch,
  is,
  noneOf,
  renderHelp,
  t,
} from 'optbind';
import * as docs from 'optbind/docs';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { SHELL_NAMES } from '../../support/shells.js';

const GENERATORS = {
  help: (Class) => renderHelp(Class, { long: true }),
  man: docs.renderMan,
  markdown: docs.renderMarkdown,
  html: docs.renderHtml,
  env: docs.renderEnvExample,
  yaml: (Class) => docs.renderConfigExample(Class, 'yaml'),
  toml: (Class) => docs.renderConfigExample(Class, 'toml'),
  schema: (Class) => JSON.stringify(docs.toJsonSchema(Class)),
  json: (Class) => JSON.stringify(docs.describe(Class)),
  ...Object.fromEntries(
    SHELL_NAMES.map((name) => [name, (Class) => docs.renderCompletion(Class, name)]),
  ),
};

/** A class that has this text in every place where a class can hold a value. */
function classWith(text) {
  class Peer {
    @Option() readonly url: string = text;
  }
  @Command({ name: 'app', envPrefix: 'APP' })
  @Constraint(noneOf(is('plain', text)))
  class App {
    @Option() readonly plain: string = text;
    @Option({ defaultText: text }) readonly told: string = '';
    @Option({ type: t.url() }) readonly url: URL = new URL(URL.canParse(text) ? text : 'db://h');
    @Option() readonly list: readonly string[] = ['a', text];
    @Option({ type: t.map(String) }) readonly map = { a: text, [text]: 'b' };
    @Option({ type: t.json() }) readonly json: unknown = { inner: [text] };
    @Option({ type: t.object(Peer) }) readonly peer: Peer = new Peer();
    @Option({ type: z.enum(['a', text]).default(text) }) readonly checked: string = text;
    @Option({ type: t.custom(String) }) readonly custom: string = text;
    @Option({ bare: text }) readonly bare: string = '';
    @Option({ choices: ['a', text], choiceHelp: { [text]: 'Ours' } }) readonly choice: string = 'a';
    @Option({ type: [t.enum(['a', text])] }) readonly choices: readonly string[] = [];
    @Option({ type: t.union(t.enum([text]), Number) }) readonly either: unknown = 1;
    @Option() @DependsOn(is('choice', text)) @RequiredIf(is('bare', text)) readonly ruled?: string;
    @Switch() @Implies({ bare: text }) readonly local: boolean = false;
    @Positional({ type: t.enum([text]) }) readonly target: string = text;
  }
  return App;
}

test('no generator shows a password', () => {
  const forms = fc.constantFrom(
    (password) => `postgres://u:${password}@h/d`,
    (password) => `redis://:${password}@h:6379`,
    (password) => `https://h/d?user=u&password=${password}`,
    (password) => `Server=h;Pwd=${password};`,
    (password) => `host=h password=${password}`,
  );
  const middles = fc.stringMatching(/^[a-z\d!$*+,._~%-]{0,8}$/);
  const check = (form, middle) => {
    const App = classWith(form(`zqx${middle}xqz`));
    for (const [name, generate] of Object.entries(GENERATORS))
      expect([name, generate(App).match(/.{0,60}(zqx|xqz)/g)]).toEqual([name, null]);
  };
  fc.assert(fc.property(forms, middles, check), { seed: 29, numRuns: 40 });
});

test.each(['help', 'env', 'yaml', 'toml', 'schema'])(
  '%s shows the rest of such a default',
  (name) => {
    @Command({ envPrefix: 'APP' })
    class App {
      @Option() readonly db: string = 'postgres://u:hunter2@h/d';
    }
    expect(GENERATORS[name](App)).toMatch(/default: postgres:\/\/u:\[secret\]@h\/d/i);
  },
);

test.each(['https://h:8080/@scope/a', 'ssh://git@h/repo', 'postgres://u:${PASSWORD}@h/d'])(
  '%s has no password, and is shown as it is',
  (text) => {
    const App = classWith(text);
    for (const name of ['help', 'env', 'yaml', 'toml', 'bash'])
      expect(GENERATORS[name](App)).toContain(text);
    expect(docs.toJsonSchema(App).properties.plain.default).toBe(text);
  },
);

test('the schema still accepts a choice that it does not show', () => {
  const text = 'postgres://u:hunter2@h/d';
  const isValid = new Ajv({ strict: true }).compile(docs.toJsonSchema(classWith(text)));
  expect(isValid({ choice: text, choices: [text], checked: text, either: text })).toBe(true);
});
