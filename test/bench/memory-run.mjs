// Binds one large input in a process of its own, whose heap the caller limits.

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, Option, bind, decorate, t } from 'optbind';

const [form, count, cwd] = process.argv.slice(2);
const size = Number(count);
const each = (length, make) => Array.from({ length }, (_, at) => make(at));

class Large {
  m = {};
  list = [];
}
decorate(
  Large,
  {
    m: Option({ type: t.map(Number), merge: 'deep' }),
    list: Option({ type: [Number] }),
  },
  Command({ syntax: { keyFlags: true }, extendsKey: 'extends' }),
);

const BASES = 12;

/** Each base has `size` keys, which are spelled by `keyOf`. */
function bases(keyOf) {
  const names = each(BASES, (at) => `./${at}.json`);
  for (const [at, name] of names.entries()) {
    const members = each(size, (key) => `"${keyOf(at, key)}":${at}`);
    writeFileSync(join(cwd, name), `{"m":{${members.join(',')}}}`);
  }
  writeFileSync(join(cwd, 'top.json'), JSON.stringify({ extends: names }));
  return { files: ['top.json'] };
}

function yamlList() {
  writeFileSync(join(cwd, 'list.yaml'), `list:\n${'- 1\n'.repeat(size)}`);
  return { files: ['list.yaml'] };
}

const FORMS = {
  flags: () => ({ argv: each(size, (at) => `--m.k${at}=1`) }),
  same: () => bases((_base, at) => `k${at}`),
  distinct: () => bases((base, at) => `k${base}_${at}`),
  yaml: yamlList,
};

const { argv = [], files } = FORMS[form]();
const start = process.cpuUsage();
const { m, list } = bind(Large, argv, { cwd, files, onWarning: assert.fail });
const { user, system } = process.cpuUsage(start);
assert.equal(Object.keys(m).length + list.length, form === 'distinct' ? BASES * size : size);
console.log(
  JSON.stringify({ time: (user + system) / 1000, peak: process.resourceUsage().maxRSS / 1024 }),
);
