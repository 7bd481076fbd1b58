import {
  propertyKeyOf,
  withoutCasts,
  type Node,
  type RuleContext,
  type LintScope,
} from './syntax.js';

/** The node that declares the variable which an identifier names. */
export function declarationOf(identifier: Node, context: RuleContext): Node | undefined {
  let scope: LintScope | null = context.sourceCode.getScope(identifier);
  for (; scope !== null; scope = scope.upper) {
    const variable = scope.set.get(identifier.name ?? '');
    if (variable !== undefined) return variable.defs[0]?.node;
  }
  return undefined;
}

/** What an identifier stands for: an export of a module, or without a name the whole module. */
interface Binding {
  readonly module: unknown;
  readonly name?: string;
}

function requiredBinding(identifier: Node, { id, init }: Node): Binding | undefined {
  if (init?.callee?.name !== 'require') return undefined;
  const module = init.arguments?.[0]?.value;
  if (id?.type === 'Identifier') return { module };
  const picked = id?.properties?.find(({ value }) => (value as Node)?.name === identifier.name);
  return picked && { module, name: propertyKeyOf(picked) };
}

function bindingOf(identifier: Node | undefined, context: RuleContext): Binding | undefined {
  if (identifier?.type !== 'Identifier') return undefined;
  const declaration = declarationOf(identifier, context);
  if (declaration?.type === 'VariableDeclarator') return requiredBinding(identifier, declaration);
  if (!declaration?.type.startsWith('Import')) return undefined;
  return { module: declaration.parent?.source?.value, name: declaration.imported?.name };
}

/** The export of one of the modules that an expression names, under whatever local name. */
export function importedName(
  node: Node | undefined,
  context: RuleContext,
  modules: readonly unknown[] = ['optbind'],
): string | undefined {
  const isMember = node?.type === 'MemberExpression';
  const binding = bindingOf(isMember ? node.object : node, context);
  if (binding === undefined || !modules.includes(binding.module)) return undefined;
  if (!isMember) return binding.name;
  return binding.name === undefined ? propertyKeyOf(node) : undefined;
}

/** The expression that a constant stands for; any other expression as it is. */
export function valueOf(expression: Node, context: RuleContext): Node {
  const node = withoutCasts(expression);
  const declaration = node.type === 'Identifier' ? declarationOf(node, context) : undefined;
  const isConstant = declaration?.parent?.kind === 'const' && declaration.id?.type === 'Identifier';
  return isConstant && declaration.init ? withoutCasts(declaration.init) : node;
}

/** The name in a call such as `t.port()`. */
export function typeCalledBy(call: Node, context: RuleContext): string | undefined {
  const { callee } = call;
  return callee && importedName(callee.object, context) === 't' ? propertyKeyOf(callee) : undefined;
}
