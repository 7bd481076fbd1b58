// V8 skims each function when a file loads, and parses it once more on its first call. One that stands
// in brackets is compiled at once, and so read only once. This puts the brackets around those functions
// of the core that a plain bind calls, which it learns from running one.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseAst } from 'rolldown/parseAst';

const PLAIN_BIND = fileURLToPath(new URL('plain-bind.cjs', import.meta.url));

/** Rewrites `function f() {}` as `const f = (function () {})`, at the top, where a declaration is hoisted to. */
export function addCompileHints(file) {
  const ends = new Set(
    JSON.parse(execFileSync(process.execPath, [PLAIN_BIND, file], { encoding: 'utf8' })),
  );
  const code = readFileSync(file, 'utf8');
  const { body } = parseAst(code);
  const start = body.find(({ directive }) => directive === undefined).start;
  let [hinted, others, at] = ['', '', start];
  for (const node of body) {
    if (node.type !== 'FunctionDeclaration' || !ends.has(node.end)) continue;
    const anonymous = code.slice(node.start, node.id.start) + code.slice(node.id.end, node.end);
    hinted += `const ${node.id.name} = (${anonymous});\n`;
    others += code.slice(at, node.start);
    at = node.end;
  }
  writeFileSync(file, code.slice(0, start) + hinted + others + code.slice(at));
}
