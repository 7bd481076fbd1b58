// Prints the declarations that the entries of the built package reach. The text names no file and is
// sorted by name, so that moving a declaration does not change it.

import { createRequire } from 'node:module';
import { resolve } from 'node:path';

// TypeScript 7, which builds the package, has no stable API.
const ts = createRequire(resolve('test/tools/package.json'))('typescript');

const printer = ts.createPrinter(
  { removeComments: true, newLine: ts.NewLineKind.LineFeed },
  // The printer would give each item of a tuple a line of its own.
  {
    substituteNode: (_hint, node) =>
      ts.isTupleTypeNode(node) ? ts.setEmitFlags(node, ts.EmitFlags.SingleLine) : node,
  },
);

/** What a name stands for, past any imports and re-exports. */
const targetOf = (checker, symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** The package's own top-level declarations of a symbol. */
function declarationsOf(program, symbol) {
  const isTopLevel = (node) =>
    ts.isVariableDeclaration(node) || (node.parent !== undefined && ts.isSourceFile(node.parent));
  return (symbol.declarations ?? []).filter(
    (node) => isTopLevel(node) && !program.isSourceFileDefaultLibrary(node.getSourceFile()),
  );
}

/** The symbols, and all that their declarations name in turn. */
function reachedFrom(program, symbols) {
  const checker = program.getTypeChecker();
  const reached = new Set(symbols);
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (symbol !== undefined) reached.add(targetOf(checker, symbol));
    ts.forEachChild(node, visit);
  };
  // The loop also meets the symbols that are added while it runs.
  for (const symbol of reached) declarationsOf(program, symbol).forEach(visit);
  return [...reached].filter((symbol) => declarationsOf(program, symbol).length > 0);
}

/** A declaration without what depends on its file: `export`, and the path in `import('…').Name`. */
function textOf(node) {
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  return (ts.isVariableDeclaration(node) ? `const ${text};` : text)
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\(["']\.[^)]*\)\./g, '');
}

/** A line for each export of an entry, with the name of its declaration where that is another. */
function exportLines(checker, exported) {
  const lines = exported.map((symbol) => {
    const { name } = targetOf(checker, symbol);
    return name === symbol.name ? name : `${symbol.name} (${name})`;
  });
  return lines.sort();
}

/** What each entry exports to `import` and to `require`, and then the declarations. */
export function reportOf(entries) {
  const options = { module: ts.ModuleKind.NodeNext, types: [] };
  const modes = { import: ts.ModuleKind.ESNext, require: ts.ModuleKind.CommonJS };
  const fileOf = (entry, mode) =>
    ts.resolveModuleName(entry, resolve('main.ts'), options, ts.sys, undefined, undefined, mode)
      .resolvedModule.resolvedFileName;
  const ways = entries.flatMap((entry) =>
    Object.entries(modes).map(([way, mode]) => ({ entry, way, file: fileOf(entry, mode) })),
  );
  const program = ts.createProgram(
    ways.map(({ file }) => file),
    options,
  );
  const checker = program.getTypeChecker();

  const sections = [];
  const roots = [];
  for (const { entry, way, file } of ways) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    const whole = module.exports.get('export=');
    const exported = whole === undefined ? checker.getExportsOfModule(module) : [whole];
    roots.push(...exported.map((symbol) => targetOf(checker, symbol)));
    sections.push([`// ${entry}, by ${way}`, ...exportLines(checker, exported)].join('\n'));
  }

  // Overloads keep their order, which matters to callers. Two types of one name sort by their text.
  const declarations = reachedFrom(program, roots)
    .map((symbol) => `${symbol.name}\n${declarationsOf(program, symbol).map(textOf).join('\n')}`)
    .sort()
    .map((named) => named.slice(named.indexOf('\n') + 1));
  return `${[...sections, '// The declarations', ...declarations].join('\n\n')}\n`;
}
