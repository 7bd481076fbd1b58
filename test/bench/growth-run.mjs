// Runs one job whose work could grow faster than its input, in a process of its own, whose heap the caller limits.

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, Option, bind, decorate, t, tryBind } from 'optbind';
import { renderConfigExample } from 'optbind/docs';

const [form, count, cwd] = process.argv.slice(2);
const size = Number(count);
const each = (length, make) => Array.from({ length }, (_, at) => make(at));

const classOf = (fields, settings = {}) => decorate(class Large {}, fields, Command(settings));

function manyFields(settings) {
  const fields = each(size, (at) => [`setting${at}`, Option({ type: Number, help: 'A setting' })]);
  return classOf(Object.fromEntries(fields), settings);
}

const issuesOf = (Class, argv, options) => tryBind(Class, argv, { cwd, ...options }).error.issues;

function checkLimit(issues, message) {
  assert.equal(issues.at(-1).code, 'limit');
  assert.match(issues.at(-1).message, message);
}

/** Only the last variable is near a declared one, so all are looked at. */
function variables() {
  const Large = manyFields({ envPrefix: 'APP' });
  const env = Object.fromEntries(each(size, (at) => [`APP_UNKNOWN${at}`, '1']));
  env.APP_SETING7 = '1';
  return () => {
    const meant = [];
    bind(Large, [], { env, onWarning: ({ suggestions }) => meant.push(...suggestions) });
    assert.deepEqual(meant, ['APP_SETTING7']);
  };
}

function example() {
  const Large = manyFields();
  return () => assert.ok(renderConfigExample(Large, 'yaml').includes(`setting${size - 1}`));
}

/** The messages are the program's own, so each is searched for parts of the file's text. */
function errors() {
  const lines = each(size / 10, (at) => ((at * 2654435761) % 36 ** 9).toString(36).padEnd(9, 'x'));
  writeFileSync(join(cwd, 'key.pem'), lines.join('\n'));
  const refusing = t.custom((text) => {
    throw new Error(`there is no region named ${text}`);
  });
  const Large = classOf({
    key: Option({ type: t.fileText() }),
    region: Option({ type: [refusing] }),
  });
  const argv = ['--key=key.pem', ...each(100, (at) => `--region=north-${at}`)];
  return () => assert.equal(issuesOf(Large, argv).length, 100);
}

function bases() {
  const names = each(size, (at) => `./${at.toString(36)}.yml`);
  writeFileSync(join(cwd, 'top.json'), JSON.stringify({ extends: names }));
  const Large = classOf({}, { extendsKey: 'extends' });
  return () => checkLimit(issuesOf(Large, [], { files: ['top.json'] }), /files/);
}

/** Each level holds the one below it twice, so that there are at least `size` paths. */
function shared() {
  let data = { leaf: 1 };
  for (let paths = 1; paths < size; paths *= 2) data = { left: data, right: data };
  writeFileSync(join(cwd, 'shared.code'), '');
  const Large = classOf({ data: Option({ type: t.json() }) });
  const options = { files: ['shared.code'], loaders: { '.code': () => ({ data }) } };
  return () => checkLimit(issuesOf(Large, [], options), /shares/);
}

const job = { variables, example, errors, bases, shared }[form]();
const start = process.cpuUsage();
job();
const { user, system } = process.cpuUsage(start);
console.log(
  JSON.stringify({ time: (user + system) / 1000, peak: process.resourceUsage().maxRSS / 1024 }),
);
