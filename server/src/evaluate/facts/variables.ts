// Which places in a script's text set and read each variable, whether or not the evaluator got there.
import { countWhile } from '../../syntax/bisect';
import { contains } from '../../syntax/positions';
import type { Block, Expression, Node, Script, ScriptBlock, Variable } from '../../syntax/tree';
import { forEachChild } from '../../syntax/walk';
import { addTo } from '../../values/groups';
import { variableUnder } from './consumers';
import { perObject } from './memo';

export interface Occurrence {
  readonly variable: Variable;
  /** `update` is the left side of `+=` or `??=`, or a `[ref]`. */
  readonly role: 'read' | 'assignment' | 'update' | 'parameter' | 'loop';
  /** The assignment, parameter or loop, where it sets the variable. */
  readonly by: Node | undefined;
  /** The body of the function or method, or of the script. */
  readonly owner: ScriptBlock;
  readonly block: Block | undefined;
  /** The outermost loop or script block around it in its owner: code that may run again. */
  readonly repeated: Node | undefined;
}

type Place = Pick<Occurrence, 'owner' | 'block' | 'repeated'>;

export function keyOfVariable({ scope, key }: Variable): string {
  return scope === 'env' ? `env:${key}` : key;
}

/** By `keyOfVariable`, in the order of the text. */
export const occurrencesIn = perObject(({ body }: Script): ReadonlyMap<string, readonly Occurrence[]> => {
  const all = new Map<string, Occurrence[]>();
  const setters = new Map<Node, Pick<Occurrence, 'role' | 'by'>>();
  const noteSetter = (target: Expression, role: Occurrence['role'], by: Node): void => {
    if (target.kind === 'array') for (const element of target.elements) noteSetter(element, role, by);
    else setters.set(variableUnder(target) ?? target, { role, by });
  };
  let place: Place = { owner: body, block: undefined, repeated: undefined };
  const visit = (node: Node): void => {
    if (node.kind === 'variable') {
      const { role = 'read', by } = setters.get(node) ?? {};
      const { owner, block, repeated } = place;
      return addTo(all, keyOfVariable(node), { variable: node, role, by, owner, block, repeated });
    }
    if (node.kind === 'assignment') noteSetter(node.left, node.operator === '=' ? 'assignment' : 'update', node);
    else if (node.kind === 'parameter' || node.kind === 'property') noteSetter(node.variable, 'parameter', node);
    else if (node.kind === 'foreach') noteSetter(node.variable, 'loop', node);
    else if (node.kind === 'cast' && node.type.key === 'ref') noteSetter(node.operand, 'update', node);
    const outer = place;
    place = placeInside(node, outer);
    forEachChild(node, visit);
    place = outer;
  };
  visit(body);
  return all;
});

function placeInside(node: Node, outer: Place): Place {
  if (node.kind === 'function' || node.kind === 'method') return { owner: node.body, block: undefined, repeated: undefined };
  if (node.kind === 'block') return { ...outer, block: node };
  const mayRepeat = node.kind === 'loop' || node.kind === 'foreach' || (node.kind === 'scriptBlock' && node !== outer.owner);
  return mayRepeat && !outer.repeated ? { ...outer, repeated: node } : outer;
}

/** A script may mention one variable thousands of times, and a rule may ask at each. */
export const maxOccurrences = 200;

/** The reads that may get the value which `target` is given; undefined if there are too many to tell. */
export function readsOf(script: Script, target: Variable): readonly Variable[] | undefined {
  const found = readsByTarget(script);
  if (!found.has(target)) found.set(target, findReads(script, target));
  return found.get(target);
}

const readsByTarget = perObject<Script, Map<Variable, readonly Variable[] | undefined>>(() => new Map());

function findReads(script: Script, target: Variable): Variable[] | undefined {
  const all = occurrencesIn(script).get(keyOfVariable(target)) ?? [];
  const own = all[countWhile(all, ({ variable }) => variable.start < target.start)];
  if (own?.variable !== target || all.length > maxOccurrences) return undefined;
  const isShared = target.scope === 'script' || target.scope === 'global' || target.scope === 'env';
  const from = own.role === 'loop' ? target.end : (own.by ?? target).end;
  const setters = all.filter(({ role }) => role !== 'read' && role !== 'update');
  const isHidden = (read: Occurrence): boolean =>
    setters.some((other) => other !== own && hides(other, read) && (read.owner !== own.owner || other.variable.start > from));
  const isReached = (read: Occurrence): boolean => {
    if (read.owner !== own.owner) return isShared || contains(own.owner, read.owner);
    return read.variable.start >= from || isShared || contains(own.repeated ?? target, read.variable);
  };
  return all
    .filter((one) => (one.role === 'read' || one.role === 'update') && isReached(one) && !isHidden(one))
    .map(({ variable }) => variable);
}

/** Whether a setter has always run, in the same scope, before a read. */
function hides({ role, by, owner, block }: Occurrence, read: Occurrence): boolean {
  if (!by || owner !== read.owner) return false;
  if (by.kind === 'foreach') return contains(by.body, read.variable);
  if (role === 'parameter') return !block && !read.variable.scope;
  return by.end <= read.variable.start && block !== undefined && contains(block, read.variable);
}

/** Whether the text of a statement sets the variable. */
export function isSetIn(script: Script, variable: Variable, statement: Node): boolean {
  const all = occurrencesIn(script).get(keyOfVariable(variable)) ?? [];
  const [from, to] = [statement.start, statement.end].map((offset) => countWhile(all, (one) => one.variable.start < offset));
  return all.slice(from, to).some(({ role }) => role !== 'read');
}
