// Prints a program that reads every member of every type that a built package exports:
//   node test/system/types/members.mjs FOLDER > test/system/types/members/VERSION-COMMIT.txt
// Later builds must compile it. A member may gain literals, but may not change its primitive type.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

// TypeScript 7 has no stable API.
const ts = createRequire(resolve('test/tools/package.json'))('typescript');
const { TypeFlags: Flags } = ts;

const folder = resolve(process.argv[2]);
const { exports } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
const fileOf = (entry) => resolve(folder, exports[entry].require.types);
const ENTRIES = { main: fileOf('.'), docs: fileOf('./docs') };
const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [] };
const program = ts.createProgram(Object.values(ENTRIES), options);
const checker = program.getTypeChecker();

const HEAD = `// Made by ../members.mjs from a release. Never edit it.
import type * as main from 'optbind';
import type * as docs from 'optbind/docs';

declare function a<T>(): T;
declare function object<T>(value: T): Exclude<Extract<T, object>, readonly unknown[] | Function>;
declare function item<T>(value: T): T extends readonly (infer Item)[] ? Item : never;
declare function input<T, At extends number>(value: T, at: At): T extends (...args: infer Args) => unknown ? Args[At] : never;
declare function output<T>(value: T): T extends (...args: never[]) => infer Result ? Awaited<Result> : never;
declare function is<T>(): <Found extends T>(value: Found, ...lost: [Found] extends [never] ? [never] : []) => void;
`;

const WIDE = [
  [Flags.StringLike, 'string'],
  [Flags.NumberLike, 'number'],
  [Flags.BooleanLike, 'boolean'],
  [Flags.Null, 'null'],
  [Flags.Undefined, 'undefined'],
  [Flags.Object, 'object'],
];

const partsOf = (type) => (type.isUnion() ? type.types : [type]);
const isList = (type) => checker.isArrayType(type) || checker.isTupleType(type);
const isOurs = (member) =>
  member.declarations?.some((node) => node.getSourceFile().fileName.startsWith(`${folder}/dist`));
const isReadable = (member) => isOurs(member) && /^[a-z]\w*$/i.test(member.name);

function wideName(type) {
  const names = partsOf(type).map((part) => WIDE.find(([flag]) => part.flags & flag)?.[1]);
  return names.includes(undefined) ? 'unknown' : [...new Set(names)].join(' | ');
}

const lines = [];
const seen = new Set();
const queue = [];

function readMembers(type, expression, guard = '') {
  const members = checker.getPropertiesOfType(type).filter(isReadable);
  if (members.length === 0) return;
  const name = `v${lines.length}`;
  const reads = members.map((member) => {
    const held = checker.getTypeOfSymbol(member);
    queue.push([held, `${name}.${member.name}`]);
    return `is<${wideName(held)}>()(${name}.${member.name});`;
  });
  const check = guard && `if (!(${guard.replace('$', name)})) throw 0; `;
  lines.push(`const ${name} = ${expression}; ${check}${reads.join(' ')}`);
}

/** How a program tells one member of a union from the others: by a literal, or else by a key. */
function guardOf(variant, variants) {
  const members = checker.getPropertiesOfType(variant).filter(isReadable);
  const isShared = ({ name }) => variants.every((other) => other.getProperty(name));
  for (const member of members.filter(isShared)) {
    const [first] = partsOf(checker.getTypeOfSymbol(member));
    if (first.isStringLiteral()) return `$.${member.name} === '${first.value}'`;
  }
  const own = members.find(
    (member) => !isShared(member) && !(member.flags & ts.SymbolFlags.Optional),
  );
  return own && `'${own.name}' in $`;
}

function readObjects(variants, expression) {
  readMembers(checker.getUnionType(variants), `object(${expression})`);
  if (variants.length === 1) return;
  for (const variant of variants) {
    const guard = guardOf(variant, variants);
    if (guard !== undefined) readMembers(variant, `object(${expression})`, guard);
  }
}

function readSignature(signature, expression) {
  // What a generic function takes and gives depends on the call; the other programs make those calls.
  if (signature.typeParameters !== undefined) return;
  for (const [at, parameter] of signature.parameters.entries())
    queue.push([checker.getTypeOfSymbol(parameter), `input(${expression}, ${at})`]);
  queue.push([checker.getAwaitedType(signature.getReturnType()), `output(${expression})`]);
}

function read(type, expression) {
  const parts = partsOf(type).filter((part) => part.flags & (Flags.Object | Flags.Intersection));
  if (parts.length === 0 || seen.has(checker.getUnionType(parts))) return;
  seen.add(checker.getUnionType(parts));
  const objects = [];
  for (const part of parts) {
    const [signature] = part.getCallSignatures();
    if (isList(part)) queue.push([part.getNumberIndexType(), `item(${expression})`]);
    else if (signature !== undefined) readSignature(signature, expression);
    else objects.push(part);
  }
  if (objects.length > 0) readObjects(objects, expression);
}

const named = [];
for (const [entry, file] of Object.entries(ENTRIES)) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  for (const exported of checker.getExportsOfModule(module)) {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!(symbol.flags & ts.SymbolFlags.Type)) continue;
    const needed = (symbol.declarations[0].typeParameters ?? []).filter((node) => !node.default);
    const args = needed.length > 0 ? `<${needed.map(() => 'object').join(', ')}>` : '';
    const expression = `a<${entry}.${exported.name}${args}>()`;
    named.push(`${expression};`);
    queue.push([checker.getDeclaredTypeOfSymbol(symbol), expression]);
  }
}
// The loop also meets what is added while it runs.
for (const [type, expression] of queue) read(type, expression);
console.log([HEAD, named.join(' '), ...lines].join('\n'));
