import { declarationOf, importedName } from './imports.js';
import {
  defineRule,
  propertyKeyOf,
  withoutCasts,
  type Node,
  type Rule,
  type RuleContext,
} from './syntax.js';

const TAKE_WORDS = new Set(['bind', 'tryBind', 'bindAsync', 'sweep']);
const TAKE_OPTIONS = new Set(['bindOrExit', 'bindOrExitAsync', 'run']);

function isProcessArgv(given: Node, context: RuleContext): boolean {
  const node = withoutCasts(given);
  const copied = node.elements?.[0]?.type === 'SpreadElement' && node.elements[0].argument;
  if (copied) return isProcessArgv(copied, context);
  if (importedName(node, context, ['process', 'node:process']) === 'argv') return true;
  const { object } = node;
  const isGlobal = object?.name === 'process' && declarationOf(object, context) === undefined;
  return isGlobal && propertyKeyOf(node) === 'argv';
}

/** The expression that a call of ours takes as its command line. */
function argvArgumentOf(call: Node, context: RuleContext): Node | undefined {
  const second = call.arguments?.[1];
  const callee = second && importedName(call.callee, context);
  if (second === undefined || callee === undefined) return undefined;
  if (TAKE_WORDS.has(callee)) return second;
  if (!TAKE_OPTIONS.has(callee)) return undefined;
  const argv = withoutCasts(second).properties?.find(
    (property) => propertyKeyOf(property) === 'argv',
  );
  return argv?.value as Node | undefined;
}

/** The paths of Node and of the script would be bound as positionals. */
export const noWholeArgv: Rule = defineRule(
  'process.argv is not passed whole',
  'process.argv starts with the paths of Node and of the script; pass process.argv.slice(2), or let bindOrExit read it',
  'CallExpression',
  (call, context) => {
    const words = argvArgumentOf(call, context);
    if (words !== undefined && isProcessArgv(words, context))
      context.report({ node: words, messageId: 'problem' });
  },
);
