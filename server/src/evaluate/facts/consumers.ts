// What takes the result of an expression or command, where it stands.
import type { Assignment, Binary, Expression, Node, Variable } from '../../syntax/tree';

export interface Consumer {
  /**
   * - `tested`: only asked for its truth, or whether it is empty
   * - `discarded`: `[void]`, `$null =`, `| Out-Null`
   * - `member`: a property of it is read, or a method called
   * - `argument`, `piped`: given to a command or method
   * - `run`: it names the command
   * - `text`: put into a longer string, by a template or `+`
   * - `operand`: of any other operator, or of an index
   * - `assigned`: to `variable`; `stored`: in a table, a property or an item
   * - `iterated`: by `foreach` or `switch`
   * - `output`: of the script block, function or script that `node` is
   * - `unknown`: it lies in another file, or its variable is read too often to follow
   */
  readonly kind:
    | 'tested'
    | 'discarded'
    | 'member'
    | 'argument'
    | 'piped'
    | 'run'
    | 'text'
    | 'operand'
    | 'assigned'
    | 'stored'
    | 'iterated'
    | 'output'
    | 'unknown';
  /** The statement, operation, member access or command that takes it. */
  readonly node: Node;
  readonly expression: Node;
  /** What `node` takes: the expression, with the parentheses, cast or list around it. */
  readonly given: Node;
  /** The command, member or operator, as written but in lower case. */
  readonly name: string | undefined;
  readonly variable: Variable | undefined;
}

type Taking = Pick<Consumer, 'kind'> & Partial<Consumer>;

/** The consumer of the last node of a chain in which each is the parent of the next. */
export function consumerIn(chain: readonly Node[]): Consumer {
  const expression = chain.at(-1) as Node;
  let given = expression;
  for (let index = chain.length - 2; index >= 0; index--) {
    const [node, child] = [chain[index] as Node, chain[index + 1] as Node];
    const taking = takingBy(node, child);
    if (taking) return { node, expression, given, name: undefined, variable: undefined, ...taking };
    if (node.kind !== 'commandParameter') given = node;
  }
  return { kind: 'output', node: chain[0] as Node, expression, given, name: undefined, variable: undefined };
}

const truthOperators = new Set(['-not', '!', '-and', '-or', '-xor']);

/** Undefined where the parent only passes the value on. */
function takingBy(parent: Node, child: Node): Taking | undefined {
  switch (parent.kind) {
    case 'if':
      return child.kind === 'block' ? undefined : { kind: 'tested' };
    case 'loop':
      return child === parent.body ? undefined : { kind: child === parent.condition ? 'tested' : 'discarded' };
    case 'ternary':
      return child === parent.condition ? { kind: 'tested' } : undefined;
    case 'unary':
      return { kind: truthOperators.has(parent.operator) ? 'tested' : 'operand', name: parent.operator };
    case 'binary':
      return takingByOperator(parent, child);
    case 'cast':
      if (/^(system\.)?void$/.test(parent.type.key)) return { kind: 'discarded' };
      return /^(system\.)?bool(ean)?$/.test(parent.type.key) ? { kind: 'tested' } : undefined;
    case 'member':
    case 'invocation':
      if (child === parent.receiver) return { kind: 'member', name: parent.key };
      return { kind: parent.key?.startsWith('isnullor') ? 'tested' : 'argument', name: parent.key };
    case 'index':
      return { kind: 'operand', name: '[]' };
    case 'template':
      return parent.parts.length > 1 ? { kind: 'text' } : undefined;
    case 'command':
      return child === parent.name ? { kind: 'run' } : { kind: 'argument', name: parent.key };
    case 'redirection':
      return { kind: 'argument', name: parent.operator };
    case 'pipeline': {
      const next = parent.stages[parent.stages.findIndex((stage) => stage === child) + 1];
      if (next?.kind !== 'command') return undefined;
      return { kind: next.key === 'out-null' ? 'discarded' : 'piped', node: next, name: next.key };
    }
    case 'assignment':
      return takingByAssignment(parent);
    case 'parameter':
      return child === parent.initial ? { kind: 'assigned', variable: parent.variable } : { kind: 'tested' };
    case 'hashtable':
    case 'property':
      return { kind: 'stored' };
    case 'foreach':
      return child === parent.collection ? { kind: 'iterated', variable: parent.variable } : undefined;
    case 'switch':
      return child.kind === 'block' ? undefined : { kind: 'iterated', name: 'switch' };
    case 'jump':
      return parent.keyword === 'return' ? undefined : { kind: 'operand', name: parent.keyword };
    case 'scriptBlock':
      return { kind: 'output' };
    default:
      return undefined;
  }
}

function takingByOperator({ operator: name, left, right }: Binary, child: Node): Taking | undefined {
  if (name === '??') return child === left ? { kind: 'tested', name } : undefined;
  const comparesWithNothing = (name === '-eq' || name === '-ne') && isNothing(child === left ? right : left);
  return { kind: comparesWithNothing || truthOperators.has(name) ? 'tested' : name === '+' ? 'text' : 'operand', name };
}

function isNothing(node: Node): boolean {
  return (node.kind === 'variable' && node.key === 'null') || (node.kind === 'string' && node.value === '');
}

function takingByAssignment({ left }: Assignment): Taking {
  const variable = variableUnder(left);
  if (!variable) return { kind: 'stored' };
  return variable.key === 'null' ? { kind: 'discarded' } : { kind: 'assigned', variable };
}

/** The variable of `[string] $x` or `[ValidateNotNull()] $x`. */
export function variableUnder(target: Expression): Variable | undefined {
  if (target.kind === 'cast' || target.kind === 'attributed') return variableUnder(target.operand);
  return target.kind === 'variable' ? target : undefined;
}
