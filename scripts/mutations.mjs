// Draws small changes of src/ at random. The same seed and the same source give the same ones.

import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseAst } from 'rolldown/parseAst';

const OTHER_OPERATOR = {
  '===': '!==',
  '!==': '===',
  '<': '<=',
  '<=': '<',
  '>': '>=',
  '>=': '>',
  '&&': '||',
  '||': '&&',
  '-': '+',
};

/** The change for one node of the syntax tree, as the range to replace and its new text. */
function changeOf(node, code) {
  const { type, start, end, operator } = node;
  if (node.right !== undefined && Object.hasOwn(OTHER_OPERATOR, operator)) {
    const [left, right] = [node.left, node.right].map((side) => code.slice(side.start, side.end));
    return { start, end, text: `((${left}) ${OTHER_OPERATOR[operator]} (${right}))` };
  }
  if (type === 'UnaryExpression' && operator === '!') return { start, end: start + 1, text: '!!' };
  if (type === 'Literal' && typeof node.value === 'boolean')
    return { start, end, text: String(!node.value) };
  if (type === 'IfStatement') return { start: node.test.start, end: node.test.end, text: 'false' };
  const isCall = type === 'ExpressionStatement' && node.expression.type === 'CallExpression';
  return isCall && node.expression.callee.type !== 'Super' ? { start, end, text: ';' } : undefined;
}

/** Every node below one that runs. Types do not. */
function* nodesOf(node) {
  if (typeof node !== 'object' || node === null) return;
  if (/^TS(Type|Interface|Literal)/.test(node.type)) return;
  if (node.type !== undefined) yield node;
  for (const child of Object.values(node)) yield* nodesOf(child);
}

function mutationsIn(root, file) {
  const code = readFileSync(join(root, file), 'utf8');
  const mutations = [];
  for (const node of nodesOf(parseAst(code, { lang: 'ts' }))) {
    const change = changeOf(node, code);
    if (change === undefined) continue;
    const { start, end, text } = change;
    const line = code.slice(0, start).split('\n').length;
    const brief = (part) => part.replace(/\s+/g, ' ').slice(0, 70);
    mutations.push({
      file,
      title: `${file}:${line}  ${brief(code.slice(start, end))}  ->  ${brief(text)}`,
      code,
      mutated: () => code.slice(0, start) + text + code.slice(end),
    });
  }
  return mutations;
}

/** `count` mutations, drawn evenly from all that the source in `root` allows. */
export function drawMutations(root, seed, count) {
  const files = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' }).filter(
    (name) => name.endsWith('.ts'),
  );
  const all = files.sort().flatMap((name) => mutationsIn(root, `src/${name}`));
  const drawn = [];
  for (let state = seed; drawn.length < count;) {
    // The generator of Park and Miller.
    state = (state * 48_271) % 2_147_483_647;
    drawn.push(...all.splice(state % all.length, 1));
  }
  return drawn;
}
