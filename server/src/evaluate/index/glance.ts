// The index cannot afford to run a script. It evaluates one expression, with only the assignments that lead up to it.
import { countWhile } from '../../syntax/bisect';
import { contains } from '../../syntax/positions';
import type { Command, Node, Script, Statement, Variable } from '../../syntax/tree';
import { nodesAt, walk } from '../../syntax/walk';
import type { Target } from '../../paths/target';
import { unionOf } from '../../values/choice';
import { addTo } from '../../values/groups';
import { unknown } from '../../values/holes';
import { singlesIn, type Text, type Value } from '../../values/value';
import type { CommandCall } from '../facts/facts';
import { evaluate } from '../language/expressions';
import { toTexts } from '../language/strings';
import { writeVariable } from '../language/variables';
import { emptyProject } from '../loading/project';
import { Machine } from '../state/machine';

const maxSteps = 600;
const maxDepth = 8;
/** How many earlier assignments to a variable count as its alternatives. */
const maxDefinitions = 4;

interface Definition {
  readonly from: Statement | undefined;
  /** Where the value can first be read. */
  readonly end: number;
  readonly isLoop: boolean;
  /** The function that it is local to, or the script. */
  readonly owner: Node;
}

const definitionsByScript = new WeakMap<Script, ReadonlyMap<string, readonly Definition[]>>();

export class Glance {
  private readonly m: Machine;
  private readonly values = new Map<Statement, Value>();

  constructor(
    private readonly script: Script,
    target: Target = 'pwsh-windows',
  ) {
    this.m = new Machine(emptyProject(), script, target, {});
    this.m.stepLimit = maxSteps;
  }

  /** The commands that went into the values so far, and those that were asked about. */
  get calls(): readonly CommandCall[] {
    return this.m.facts.commands;
  }

  valueOf(node: Statement, depth = 0): Value {
    const { m } = this;
    const known = this.values.get(node);
    if (known || depth > maxDepth || m.steps > maxSteps) return known ?? unknown('limit', node);
    const inputs = freeVariables(node).map((variable) => [variable, this.read(variable, depth + 1)] as const);
    let value: Value = unknown('limit', node);
    m.speculate(() => {
      for (const [variable, input] of inputs) {
        if (input && isCurrentItem(variable)) m.current = input;
        else if (input) writeVariable(m, variable, input, variable);
      }
      value = evaluate(m, node);
    });
    this.values.set(node, value);
    return value;
  }

  /** The command with its arguments, once splats are spread. */
  callOf(command: Command): CommandCall | undefined {
    this.valueOf(command);
    return this.calls.findLast(({ node }) => node === command);
  }

  textsOf(value: Value | undefined): Text[] {
    return (value ? singlesIn(value) : []).flatMap((one) => (one.kind === 'null' ? [] : toTexts(this.m, one, this.script.body)));
  }

  private read(variable: Variable, depth: number): Value | undefined {
    const itemOf = (value: Value): Value => {
      const items = singlesIn(value);
      return items.length > 0 ? unionOf(items) : unknown('input', variable);
    };
    if (isCurrentItem(variable)) {
      const piped = pipedTo(this.script, variable);
      return piped && itemOf(this.valueOf(piped, depth));
    }
    const values = reaching(this.script, variable).map(({ from, isLoop }) => {
      const value = from ? this.valueOf(from, depth) : unknown('input', variable);
      return isLoop ? itemOf(value) : value;
    });
    return values.length > 0 ? unionOf(values) : undefined;
  }
}

function isCurrentItem({ key }: Variable): boolean {
  return key === '_' || key === 'psitem';
}

/** One of each name. A block has a `$_` of its own. */
function freeVariables(root: Statement): Variable[] {
  const variables = new Map<string, Variable>();
  walk(root, (node) => {
    if (node.kind === 'variable' && node.scope !== 'env' && !variables.has(node.key)) variables.set(node.key, node);
    return node.kind !== 'scriptBlock';
  });
  return [...variables.values()];
}

/** What the block around a `$_` is fed with. */
function pipedTo({ body }: Script, variable: Variable): Statement | undefined {
  const chain = nodesAt(body, variable.start, variable.end);
  const block = chain.findLastIndex(({ kind }) => kind === 'scriptBlock');
  const taker = chain[block - 1];
  if (taker?.kind === 'invocation') return taker.receiver;
  const pipeline = chain[block - 2];
  if (pipeline?.kind !== 'pipeline') return undefined;
  const stages = pipeline.stages.filter(({ end }) => end <= variable.start);
  return stages.length > 1 ? { ...pipeline, stages } : stages[0];
}

/** The latest assignments above a read, in its own function or else in one around it. */
function reaching(script: Script, variable: Variable): Definition[] {
  const all = definitionsIn(script).get(variable.key) ?? [];
  const count = countWhile(all, ({ end }) => end <= variable.start);
  const visible = all.slice(Math.max(0, count - 50), count).filter(({ owner }) => contains(owner, variable));
  const latest = visible.at(-1);
  return latest?.isLoop
    ? [latest]
    : visible.filter(({ owner, isLoop }) => owner === latest?.owner && !isLoop).slice(-maxDefinitions);
}

function definitionsIn(script: Script): ReadonlyMap<string, readonly Definition[]> {
  const known = definitionsByScript.get(script);
  if (known) return known;
  const definitions = new Map<string, Definition[]>();
  const collect = (owner: Node): void =>
    walk(owner, (node) => {
      const define = (target: Node, from: Statement | undefined, isLoop = false): void => {
        if (target.kind === 'cast' || target.kind === 'attributed') return define(target.operand, from);
        if (target.kind !== 'variable' || target.scope === 'env') return;
        addTo(definitions, target.key, { from, end: (from ?? target).end, isLoop, owner: target.scope ? script.body : owner });
      };
      if (node.kind === 'assignment') define(node.left, node.operator === '=' ? node.right : node);
      else if (node.kind === 'parameter') define(node.variable, node.initial);
      else if (node.kind === 'foreach') define(node.variable, node.collection, true);
      else if (node.kind === 'function') collect(node.body);
      return node.kind !== 'function';
    });
  collect(script.body);
  for (const list of definitions.values()) list.sort((a, b) => a.end - b.end);
  definitionsByScript.set(script, definitions);
  return definitions;
}
