import { countWhile } from './bisect';
import type { Attribute, Block, Command, Loop, Node, ScriptBlock, Switch } from './tree';

type Visit = (child: Node) => void;

/** Visits the direct children in source order. The arguments of an attribute are children of what it stands on. */
export function forEachChild(node: Node, visit: Visit): void {
  switch (node.kind) {
    case 'string':
    case 'variable':
    case 'number':
    case 'templateText':
    case 'type':
    case 'broken':
      return;
    case 'command':
      return visitCommand(node, visit);
    case 'commandParameter':
      return visitOptional(node.argument, visit);
    case 'block':
    case 'subexpression':
    case 'arrayExpression':
      return visitAll(node.statements, visit);
    case 'scriptBlock':
      return visitScriptBlock(node, visit);
    case 'assignment':
    case 'binary':
    case 'chain':
      visit(node.left);
      return visit(node.right);
    case 'member':
      visit(node.receiver);
      return visit(node.member);
    case 'invocation':
      visit(node.receiver);
      visit(node.member);
      return visitAll(node.args, visit);
    case 'index':
      visit(node.receiver);
      return visit(node.index);
    case 'template':
      return visitAll(node.parts, visit);
    case 'pipeline':
      return visitAll(node.stages, visit);
    case 'parentheses':
      return visit(node.inner);
    case 'array':
      return visitAll(node.elements, visit);
    case 'hashtable':
      for (const entry of node.entries) {
        visit(entry.key);
        visit(entry.value);
      }
      return;
    case 'cast':
    case 'unary':
      return visit(node.operand);
    case 'attributed':
      visitAttribute(node.attribute, visit);
      return visit(node.operand);
    case 'ternary':
      visit(node.condition);
      visit(node.whenTrue);
      return visit(node.whenFalse);
    case 'parameter':
      for (const attribute of node.attributes) visitAttribute(attribute, visit);
      visit(node.variable);
      return visitOptional(node.initial, visit);
    case 'redirection':
      return visitOptional(node.file, visit);
    case 'redirected':
      visit(node.expression);
      return visitAll(node.redirections, visit);
    case 'if':
      for (const clause of node.clauses) {
        visit(clause.condition);
        visit(clause.body);
      }
      return visitOptional(node.otherwise, visit);
    case 'switch':
      return visitSwitch(node, visit);
    case 'foreach':
      visit(node.variable);
      visit(node.collection);
      return visit(node.body);
    case 'loop':
      return visitLoop(node, visit);
    case 'try':
      visit(node.body);
      for (const clause of node.catches) visit(clause.body);
      return visitOptional(node.finallyBlock, visit);
    case 'jump':
      return visitOptional(node.value, visit);
    case 'function':
    case 'section':
      return visit(node.body);
    case 'class':
      return visitAll(node.members, visit);
    case 'property':
      visit(node.variable);
      return visitOptional(node.initial, visit);
    case 'method':
      if (node.baseArgs) visitAll(node.baseArgs, visit);
      return visit(node.body);
    case 'enum':
      for (const member of node.members) visitOptional(member.value, visit);
      return;
    default:
      return node satisfies never;
  }
}

/** Visits a node and all below it, parents first. Return `false` to skip a node's children. */
export function walk(node: Node, visit: (node: Node) => boolean | void): void {
  const step = (current: Node): void => {
    if (visit(current) !== false) forEachChild(current, step);
  };
  step(node);
}

export function holdsAny(code: readonly Node[], passes: (node: Node) => boolean): boolean {
  let isFound = false;
  for (const root of code) walk(root, (node) => !(isFound ||= passes(node)));
  return isFound;
}

/** The nodes that contain a range, outermost first. Of two that touch at a cursor, the one that starts there wins. */
export function nodesAt(root: Node, start: number, end = start): Node[] {
  const chain: Node[] = [];
  let next: Node | undefined;
  const consider = (node: Node): void => {
    if (node.start <= start && end <= node.end) next = node;
  };
  consider(root);
  while (next) {
    const parent: Node = next;
    chain.push(parent);
    next = undefined;
    if (parent.kind === 'block') {
      const count = countWhile(parent.statements, (statement) => statement.start <= start);
      visitOptional(parent.statements[count - 1], consider);
    } else {
      forEachChild(parent, consider);
    }
    // A constructor's base arguments lie inside its body's span, which starts at the parameters.
    if (parent.kind === 'method' && parent.baseArgs) visitAll(parent.baseArgs, consider);
  }
  return chain;
}

/** The innermost node of a kind at each match of a global pattern. For a rare word, this is far quicker than a walk. */
export function* nodesMatching<Kind extends Node['kind']>(
  root: Node,
  pattern: RegExp,
  kind: Kind,
): Generator<Node & { kind: Kind }> {
  const seen = new Set<Node>();
  for (const { index } of root.source.text.matchAll(pattern)) {
    const node = nodesAt(root, index, index + 1).findLast((one): one is Node & { kind: Kind } => one.kind === kind);
    if (node && !seen.has(node)) yield node;
    if (node) seen.add(node);
  }
}

function visitAll(nodes: readonly Node[], visit: Visit): void {
  for (let i = 0; i < nodes.length; i++) visit(nodes[i] as Node);
}

function visitOptional(node: Node | undefined, visit: Visit): void {
  if (node) visit(node);
}

function visitCommand(command: Command, visit: Visit): void {
  const { elements, redirections } = command;
  visit(command.name);
  if (redirections.length === 0) return visitAll(elements, visit);
  let next = 0;
  for (const redirection of redirections) {
    for (let element = elements[next]; element && element.start < redirection.start; element = elements[++next]) visit(element);
    visit(redirection);
  }
  while (next < elements.length) visitOptional(elements[next++], visit);
}

function visitAttribute(attribute: Attribute, visit: Visit): void {
  const { positional } = attribute;
  let next = 0;
  for (const { value } of attribute.named) {
    if (!value) continue;
    for (let argument = positional[next]; argument && argument.start < value.start; argument = positional[++next])
      visit(argument);
    visit(value);
  }
  while (next < positional.length) visitOptional(positional[next++], visit);
}

function visitScriptBlock(node: ScriptBlock, visit: Visit): void {
  for (const attribute of node.attributes) visitAttribute(attribute, visit);
  visitAll(node.parameters, visit);
  // Named blocks may be written in any order.
  for (let block = blockAfter(node, -1); block; block = blockAfter(node, block.start)) visit(block);
}

function blockAfter(node: ScriptBlock, offset: number): Block | undefined {
  let first = earlier(undefined, node.dynamicParamBlock, offset);
  first = earlier(first, node.beginBlock, offset);
  first = earlier(first, node.processBlock, offset);
  first = earlier(first, node.endBlock, offset);
  return earlier(first, node.cleanBlock, offset);
}

function earlier(best: Block | undefined, block: Block | undefined, after: number): Block | undefined {
  return block && block.start > after && (!best || block.start < best.start) ? block : best;
}

function visitSwitch(node: Switch, visit: Visit): void {
  visit(node.subject);
  let otherwise = node.otherwise;
  for (const clause of node.clauses) {
    if (otherwise && otherwise.start <= clause.pattern.start) {
      visit(otherwise);
      otherwise = undefined;
    }
    visit(clause.pattern);
    visit(clause.body);
  }
  visitOptional(otherwise, visit);
}

function visitLoop(node: Loop, visit: Visit): void {
  const bodyFirst = node.form === 'doWhile' || node.form === 'doUntil';
  if (bodyFirst) visit(node.body);
  visitOptional(node.initializer, visit);
  visitOptional(node.condition, visit);
  visitOptional(node.iterator, visit);
  if (!bodyFirst) visit(node.body);
}
