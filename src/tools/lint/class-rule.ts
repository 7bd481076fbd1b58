import { readClasses, type LintClass } from './classes.js';
import type { Node, Rule, RuleContext } from './syntax.js';

/** A rule that looks at each class of a file. */
interface ClassRule {
  readonly description: string;
  readonly messages: Record<string, string>;
  /** The types of the further nodes that it needs. `check` gets all those of the file. */
  readonly nodeTypes?: readonly string[];
  check(owner: LintClass, context: RuleContext, nodes: readonly Node[]): void;
}

/** Makes a rule that runs at the end of a file, as a later class or call can change what a class means. */
export function defineClassRule(rule: ClassRule): Rule {
  const { description, messages, nodeTypes = [] } = rule;
  function create(context: RuleContext): Record<string, (node: unknown) => void> {
    const classNodes: Node[] = [];
    const calls: Node[] = [];
    const nodes: Node[] = [];
    const addTo = (list: Node[]) => (node: unknown) => void list.push(node as Node);
    return {
      ...Object.fromEntries(nodeTypes.map((type) => [type, addTo(nodes)])),
      ClassDeclaration: addTo(classNodes),
      ClassExpression: addTo(classNodes),
      CallExpression: addTo(calls),
      'Program:exit'() {
        for (const owner of readClasses(classNodes, calls, context))
          rule.check(owner, context, nodes);
      },
    };
  }
  return { meta: { type: 'problem', docs: { description }, messages, schema: [] }, create };
}
