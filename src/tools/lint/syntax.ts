// The few parts of ESTree and of ESLint's rule interface that the rules use. oxlint has the same.

/** A node of the syntax tree. Which properties it has depends on its `type`. */
export interface Node {
  readonly type: string;
  readonly parent?: Node | null;
  readonly name?: string;
  readonly computed?: boolean;
  readonly static?: boolean;
  readonly definite?: boolean;
  readonly optional?: boolean;
  readonly readonly?: boolean;
  readonly accessibility?: string | null;
  readonly kind?: string;
  readonly operator?: string;
  readonly left?: Node;
  readonly parameter?: Node;
  readonly params?: readonly Node[];
  readonly key?: Node;
  readonly value?: unknown;
  readonly id?: Node;
  readonly init?: Node | null;
  readonly object?: Node;
  readonly property?: Node;
  readonly callee?: Node;
  readonly argument?: Node;
  readonly expression?: Node;
  readonly imported?: Node;
  readonly source?: Node;
  readonly superClass?: Node | null;
  readonly typeAnnotation?: Node | null;
  readonly typeName?: Node;
  readonly body?: { readonly body?: readonly Node[] };
  readonly types?: readonly Node[];
  readonly elements?: readonly (Node | null)[];
  readonly arguments?: readonly Node[];
  readonly properties?: readonly Node[];
  readonly decorators?: readonly Node[];
}

/** The variables that are declared in one block or function. */
export interface LintScope {
  readonly upper: LintScope | null;
  readonly set: ReadonlyMap<string, { readonly defs: readonly { readonly node: Node }[] }>;
}

/** What the linter hands to a rule. */
export interface RuleContext {
  readonly filename: string;
  readonly sourceCode: { getScope(node: Node): LintScope };
  report(problem: { node: Node; messageId: string; data?: Record<string, string> }): void;
}

/** A rule, as both linters load it. */
export interface Rule {
  readonly meta: {
    readonly type: 'problem';
    readonly docs: { readonly description: string };
    readonly messages: Record<string, string>;
    readonly schema: [];
  };
  // The linters' own types for these differ from each other, and from version to version.
  create(context: unknown): Record<string, (node: unknown) => void>;
}

/** Makes a rule that has one message, and looks at nodes of one type. */
export function defineRule(
  description: string,
  message: string,
  nodeType: string,
  check: (node: Node, context: RuleContext) => void,
): Rule {
  return {
    meta: { type: 'problem', docs: { description }, messages: { problem: message }, schema: [] },
    create: (context) => ({ [nodeType]: (node) => check(node as Node, context as RuleContext) }),
  };
}

/** The name in `a.name`, `a['name']`, `{ name: 1 }` or a field `name`, if it is written out. */
export function propertyKeyOf(node: Node): string | undefined {
  const key = node.key ?? node.property;
  if (key?.type === 'Literal') return String(key.value);
  return key?.type === 'Identifier' && !node.computed ? key.name : undefined;
}

const CASTS = new Set(['TSAsExpression', 'TSSatisfiesExpression', 'TSNonNullExpression']);

/** The expression inside any `as`, `satisfies` and `!`. */
export function withoutCasts(node: Node): Node {
  return CASTS.has(node.type) && node.expression ? withoutCasts(node.expression) : node;
}

/** The values of an object literal by key; nothing if a part of it is not written out. */
export function literalMembers(node: Node | undefined): Map<string, Node> | undefined {
  const members = new Map<string, Node>();
  if (node === undefined) return members;
  const literal = withoutCasts(node);
  if (literal.type !== 'ObjectExpression') return undefined;
  for (const property of literal.properties ?? []) {
    const key = propertyKeyOf(property);
    if (key === undefined) return undefined;
    members.set(key, withoutCasts(property.value as Node));
  }
  return members;
}

/** The fields and methods of a class. */
export function membersOf(classNode: Node): readonly Node[] {
  return classNode.body?.body ?? [];
}

/** Whether a field has an initial value other than `undefined`. */
export function hasInitialValue(field: Node): boolean {
  const initial = field.value as Node | null;
  return initial !== null && initial.name !== 'undefined';
}
