// The classes of one file, with the decorators that each has by syntax or by `decorate`.

import { declarationOf, importedName, typeCalledBy, valueOf } from './imports.js';
import {
  literalMembers,
  membersOf,
  propertyKeyOf,
  withoutCasts,
  type Node,
  type RuleContext,
} from './syntax.js';

/** A call of one of our decorators. */
export interface DecoratorCall {
  readonly name: string;
  readonly call: Node;
}

/** A field that has decorators of ours. */
export interface LintField {
  readonly name: string | undefined;
  /** Its declaration. A field that only `decorate` names has none. */
  readonly node: Node | undefined;
  readonly decorators: DecoratorCall[];
}

/** What one file shows of a class. */
export interface LintClass {
  readonly node: Node;
  readonly decorators: DecoratorCall[];
  readonly fields: LintField[];
  /** Its base class, if that is in this file. */
  base?: LintClass | undefined;
  readonly subclasses: LintClass[];
  /** The classes that have it as a nested class, a subcommand or a record. */
  readonly holders: LintClass[];
  /** This file passes it to `bind` or its kin. */
  isBound: boolean;
}

type Classes = ReadonlyMap<Node | undefined, LintClass>;

const BINDS = /^(bind|tryBind|run$|sweep$|watch$)/;

/** The call of one of these decorators on a class or a field. */
export function decoratorOn(
  { decorators }: LintClass | LintField,
  ...names: readonly string[]
): Node | undefined {
  return decorators.find(({ name }) => names.includes(name))?.call;
}

/** A class, and then its base classes in this file. */
export function lineageOf(start: LintClass): LintClass[] {
  const lineage: LintClass[] = [];
  for (let at: LintClass | undefined = start; at && !lineage.includes(at); at = at.base)
    lineage.push(at);
  return lineage;
}

/** Whether a class, or a base class of it in this file, has decorators of ours. */
export function isConfigClass(start: LintClass): boolean {
  return lineageOf(start).some(({ decorators, fields }) => decorators.length + fields.length > 0);
}

/** Our decorators among these expressions, each of which may be a list. */
function decoratorsIn(
  expressions: readonly (Node | null | undefined)[],
  context: RuleContext,
): DecoratorCall[] {
  return expressions.flatMap((expression) => {
    if (!expression) return [];
    const call = withoutCasts(expression);
    if (call.elements) return decoratorsIn(call.elements, context);
    const name = importedName(call.callee, context);
    return name === undefined ? [] : [{ name, call }];
  });
}

function writtenDecorators({ decorators = [] }: Node, context: RuleContext): DecoratorCall[] {
  const expressions = decorators.map(({ expression }) => expression);
  return decoratorsIn(expressions, context);
}

function readClass(node: Node, context: RuleContext): LintClass {
  const fields = membersOf(node)
    .map((member) => ({
      name: propertyKeyOf(member),
      node: member,
      decorators: writtenDecorators(member, context),
    }))
    .filter(({ decorators }) => decorators.length > 0);
  const decorators = writtenDecorators(node, context);
  return { node, decorators, fields, subclasses: [], holders: [], isBound: false };
}

/** The node that declares the class which an expression stands for. */
function classNodeOf(expression: Node | null | undefined, context: RuleContext): Node | undefined {
  if (!expression) return undefined;
  let node = valueOf(expression, context);
  const [decorated] = node.arguments ?? [];
  if (decorated && importedName(node.callee, context) === 'decorate')
    node = valueOf(decorated, context);
  return node.type === 'Identifier' ? declarationOf(node, context) : node;
}

/** Adds the decorators of a call of `decorate` to its class. */
function readDecorate(call: Node, owner: LintClass, context: RuleContext): void {
  const [, fields, ...classDecorators] = call.arguments ?? [];
  owner.decorators.push(...decoratorsIn(classDecorators, context));
  for (const property of (fields && withoutCasts(fields).properties) ?? []) {
    const name = propertyKeyOf(property);
    if (name === undefined) continue;
    const decorators = decoratorsIn([property.value as Node], context);
    const known = owner.fields.find((field) => field.name === name);
    const node = membersOf(owner.node).find(
      (member) => !member.static && propertyKeyOf(member) === name,
    );
    if (known) known.decorators.push(...decorators);
    else owner.fields.push({ name, node, decorators });
  }
}

/** The parts of a list, of an object, or of a function such as `() => Db`. */
function partsOf(node: Node): readonly (Node | null | undefined)[] {
  if (node.type === 'ArrowFunctionExpression') return [node.body as Node];
  return node.elements ?? node.properties?.map(({ value }) => value as Node | undefined) ?? [];
}

/** The expressions that may name a class which a field holds. */
function heldBy({ name, call }: DecoratorCall, context: RuleContext): Node[] {
  const held = new Set<Node>();
  const seen = new Set<Node>();
  function visit(expression: Node | null | undefined, namesClass: boolean): void {
    if (!expression || seen.has(expression)) return;
    seen.add(expression);
    if (namesClass) held.add(expression);
    const node = valueOf(expression, context);
    const type = typeCalledBy(node, context);
    if (type === undefined) for (const part of partsOf(node)) visit(part, namesClass);
    else for (const argument of node.arguments ?? []) visit(argument, type === 'object');
  }
  const [first] = call.arguments ?? [];
  if (name === 'Nested' || name === 'Subcommand') visit(first, true);
  else visit(literalMembers(first)?.get('type'), false);
  return [...held];
}

/** Tells a class its base class, and tells that and each class that it holds about it. */
function link(owner: LintClass, classes: Classes, context: RuleContext): void {
  owner.base = classes.get(classNodeOf(owner.node.superClass, context));
  owner.base?.subclasses.push(owner);
  for (const decorator of owner.fields.flatMap(({ decorators }) => decorators))
    for (const held of heldBy(decorator, context))
      classes.get(classNodeOf(held, context))?.holders.push(owner);
}

/** Reads the classes of a file, from their nodes and those of all its calls. */
export function readClasses(
  classNodes: readonly Node[],
  calls: readonly Node[],
  context: RuleContext,
): LintClass[] {
  const classes: Classes = new Map(classNodes.map((node) => [node, readClass(node, context)]));
  for (const call of calls) {
    const callee = importedName(call.callee, context);
    const owner = callee && classes.get(classNodeOf(call.arguments?.[0], context));
    if (!owner) continue;
    if (callee === 'decorate') readDecorate(call, owner, context);
    if (BINDS.test(callee)) owner.isBound = true;
  }
  for (const owner of classes.values()) link(owner, classes, context);
  return [...classes.values()];
}
