// Whether a function can change the disk at a path that it is given, read off its text: for the calls that were not followed.
import { builtInAlias } from '../../catalog/aliases';
import { findCmdlet } from '../../catalog/cmdlets';
import { staticMember } from '../../catalog/dotnet';
import type { Command, Invocation, Node, ScriptBlock } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { typeKeyIn } from '../loading/type-keys';
import { changeByCmdlet, computingTypes, onlyComputes } from './disk-changes';
import { perObject } from './memo';
import { signatureOf } from './signatures';

/** The functions that a name may call; none where that is not known. */
export type Definitions = (key: string) => readonly ScriptBlock[];

interface Flow {
  /** The value reaches something that writes, deletes or runs, or a method that is not known. */
  readonly isHarmful: boolean;
  /** The commands outside the catalogue that get it, with the parameter where the call names it. */
  readonly takers: readonly { readonly key: string; readonly name: string | undefined }[];
}

/** `name` is the parameter as a call spells it; without one, any may get the path. */
export function mayChangePath(
  definitions: Definitions,
  body: ScriptBlock,
  name: string | undefined,
  seen = new Set<Flow>(),
): boolean {
  const flow = flowFrom(body, parameterOf(body, name));
  if (seen.has(flow)) return false;
  seen.add(flow);
  return (
    flow.isHarmful ||
    flow.takers.some((taker) => {
      const bodies = definitions(taker.key);
      return bodies.length === 0 || bodies.some((one) => mayChangePath(definitions, one, taker.name, seen));
    })
  );
}

function parameterOf(body: ScriptBlock, name: string | undefined): string | undefined {
  const fitting = signatureOf(body).parameters.filter(({ key, aliases }) =>
    [key, ...aliases].some((one) => one.startsWith(name ?? '\0')),
  );
  return (fitting.length === 1 ? fitting[0] : fitting.find(({ key }) => key === name))?.key;
}

const flows = perObject<ScriptBlock, Map<string | undefined, Flow>>(() => new Map());

function flowFrom(body: ScriptBlock, parameter: string | undefined): Flow {
  const flow = flows(body).get(parameter) ?? readFlow(body, holdersOf(body, parameter));
  flows(body).set(parameter, flow);
  return flow;
}

/** The variables that an expression reads, but for those in its script blocks. */
function readsOf(nodes: readonly Node[]): string[] {
  const keys: string[] = [];
  for (const top of nodes)
    walk(top, (node) => {
      if (node.kind === 'variable') keys.push(node.key === 'psitem' ? '_' : node.key);
      return node.kind !== 'scriptBlock';
    });
  return keys;
}

/** Each way in which a value gets from some variables into others. */
const copiesIn = perObject((body: ScriptBlock) => {
  const copies: { readonly from: string[]; readonly to: string[] }[] = [];
  const note = (from: readonly Node[], to: string[]): void => void copies.push({ from: readsOf(from), to });
  walk(body, (node) => {
    if (node.kind === 'assignment')
      note(
        [node.right],
        readsOf([node.left]).filter((key) => key !== 'null'),
      );
    else if (node.kind === 'parameter' && node.initial) note([node.initial], [node.variable.key]);
    else if (node.kind === 'foreach') note([node.collection], [node.variable.key]);
    else if (node.kind === 'switch') note([node.subject], ['_']);
    else if (node.kind === 'pipeline') note(node.stages.slice(0, -1), ['_']);
    else if (node.kind === 'binary' && node.operator.endsWith('match')) note([node.left], ['matches']);
    else if (node.kind === 'invocation' && /^(foreach|where)$/.test(node.key ?? '')) note([node.receiver], ['_']);
    else if (node.kind === 'invocation' && /^(add|append|push|enqueue|insert)/.test(node.key ?? ''))
      note(node.args, readsOf([node.receiver]));
  });
  return copies;
});

/** The variables that may come to hold the parameter's value, or something made of it. */
function holdersOf(body: ScriptBlock, parameter: string | undefined): ReadonlySet<string> {
  const own =
    parameter === undefined ? ['args', 'input', '_', ...body.parameters.map(({ variable }) => variable.key)] : [parameter];
  const holders = new Set([...own, 'psboundparameters']);
  for (const key of holders)
    for (const { from, to } of copiesIn(body)) if (from.includes(key)) to.forEach((one) => holders.add(one));
  return holders;
}

function readFlow(body: ScriptBlock, holders: ReadonlySet<string>): Flow {
  const holds = (...nodes: Node[]): boolean => readsOf(nodes).some((key) => holders.has(key));
  const takers: Flow['takers'][number][] = [];
  let isHarmful = false;
  const give = ({ key }: Command, name: string | undefined): void => {
    const cmdlet = key === undefined ? undefined : findCmdlet(builtInAlias(key, 'pwsh-windows') ?? key);
    if (key !== undefined && !cmdlet) takers.push({ key, name });
    else isHarmful ||= !cmdlet || changeByCmdlet(cmdlet) !== 'never';
  };
  walk(body, (node) => {
    if (node.kind === 'redirection') isHarmful ||= node.file !== undefined && holds(node.file);
    else if (node.kind === 'invocation') isHarmful ||= !leavesDisk(node) && holds(node.receiver, ...node.args);
    else if (node.kind === 'pipeline') {
      const first = node.stages.findIndex((stage) => holds(stage));
      for (const stage of first < 0 ? [] : node.stages.slice(first + 1)) if (stage.kind === 'command') give(stage, undefined);
    } else if (node.kind === 'command') {
      isHarmful ||= holds(node.name);
      for (const [index, element] of node.elements.entries()) {
        const named = [element, node.elements[index - 1]].find((one) => one?.kind === 'commandParameter');
        if (holds(element)) give(node, named?.key);
      }
    }
  });
  return { isHarmful, takers };
}

function leavesDisk({ key = '', receiver, isStatic, args, source }: Invocation): boolean {
  const type = isStatic && receiver.kind === 'type' ? typeKeyIn(source, receiver.type.key) : undefined;
  const member = type === undefined ? undefined : staticMember(type, key, args.length);
  if (member && !key.startsWith('open') && key !== 'new')
    return member.paths.every(({ effect }) => !/write|delete|run/.test(effect ?? ''));
  return computingTypes.test(type ?? '') || (onlyComputes(key) && !/^(new|invoke)/.test(key));
}
