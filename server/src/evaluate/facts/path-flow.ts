// Whether a function can change the disk at a path that it is given, read off its text: for the calls that were not followed.
import { staticMember } from '../../catalog/dotnet';
import { programsNamed } from '../../catalog/programs';
import type { CmdletInfo, ParameterInfo } from '../../catalog/types';
import type { Command, Invocation, Node, ScriptBlock } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { typeKeyIn } from '../loading/type-keys';
import { programNamed } from './command-lines';
import { type Answer, changeByCmdlet, cmdletOnWindows, computingTypes, gravest, keyInTable, onlyComputes } from './disk-changes';
import { perObject } from './memo';
import { signatureOf } from './signatures';

/** The functions that a name may call; none where that is not known. */
export type Definitions = (key: string) => readonly ScriptBlock[];

interface Flow {
  /** `surely` where the value reaches something that writes, deletes or runs; `maybe` for a method that is not known. */
  readonly answer: Answer;
  /** The commands outside the catalogue that get it, with the parameter where the call names it. */
  readonly takers: readonly { readonly key: string; readonly name: string | undefined }[];
}

/** `name` is the parameter as a call spells it; without one, any may get the path. */
export function changesPath(
  definitions: Definitions,
  bodies: readonly ScriptBlock[],
  name: string | undefined,
  seen = new Set<Flow>(),
): Answer {
  const answers = bodies.flatMap((body) => {
    const flow = flowFrom(body, parameterOf(body, name));
    if (seen.has(flow)) return [];
    seen.add(flow);
    const takers = flow.answer === 'surely' ? [] : flow.takers;
    return [flow.answer, ...takers.map((taker) => changesPath(definitions, definitions(taker.key), taker.name, seen))];
  });
  return bodies.length === 0 ? 'maybe' : gravest(answers);
}

/** Whether the function puts the parameter below a folder of its own choosing. */
export function isJoinedAsChild(body: ScriptBlock, name: string | undefined): boolean {
  const key = parameterOf(body, name);
  const isOwn = (node: Node | undefined): boolean => node?.kind === 'variable' && node.key === key;
  let isChild = false;
  walk(body, (node) => {
    if (node.kind === 'template')
      isChild ||= node.parts.some(
        (part, index) => part.kind === 'templateText' && /[\\/]$/.test(part.value) && isOwn(node.parts[index + 1]),
      );
    else if (node.kind === 'invocation' && node.key === 'combine') isChild ||= node.args.slice(1).some(isOwn);
    else if (node.kind === 'command' && node.key === 'join-path')
      isChild ||= node.elements
        .filter(({ kind }) => kind !== 'commandParameter')
        .slice(1)
        .some(isOwn);
  });
  return isChild;
}

function parameterOf(body: ScriptBlock, name: string | undefined): string | undefined {
  return parameterNamed(signatureOf(body).parameters, name)?.key;
}

/** A switch takes no value, so what follows one goes by its position. */
function parameterNamed(parameters: readonly ParameterInfo[], name: string | undefined): ParameterInfo | undefined {
  const fitting =
    name === undefined ? [] : parameters.filter(({ key, aliases }) => [key, ...aliases].some((one) => one.startsWith(name)));
  const found = fitting.length === 1 ? fitting[0] : fitting.find(({ key }) => key === name);
  return found?.type === 'switch' ? undefined : found;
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
  const answers: Answer[] = [];
  const give = (command: Command, name: string | undefined, isPiped = false): void => {
    const key = command.key ?? keyInTable(command.name)?.toLowerCase();
    const cmdlet = key === undefined ? undefined : cmdletOnWindows(key);
    if (cmdlet) answers.push(changeByArgument(cmdlet, command, name, isPiped));
    else if (key === undefined) answers.push('maybe');
    else if (programsNamed(programNamed(key)).length > 0) answers.push('surely');
    else takers.push({ key, name });
  };
  walk(body, (node) => {
    if (node.kind === 'redirection' && node.file && holds(node.file)) answers.push('surely');
    else if (node.kind === 'invocation' && holds(node.receiver, ...node.args)) answers.push(changeByMethod(node));
    else if (node.kind === 'pipeline') {
      const first = node.stages.findIndex((stage) => holds(stage));
      for (const stage of first < 0 ? [] : node.stages.slice(first + 1))
        if (stage.kind === 'command') give(stage, undefined, true);
    } else if (node.kind === 'command') {
      if (holds(node.name)) answers.push('maybe');
      for (const [index, element] of node.elements.entries()) {
        const before = node.elements[index - 1];
        const named =
          element.kind === 'commandParameter'
            ? element
            : before?.kind === 'commandParameter' && !before.argument
              ? before
              : undefined;
        if (holds(element)) give(node, named?.key);
      }
    }
  });
  return { answer: gravest(answers), takers };
}

/** Objects that only hold what they are given. */
const holdingTypes = /exception$|errorrecord$|collections\.|object$|credential$|builder$|^regex$|^hashtable$/i;

function changeByArgument(cmdlet: CmdletInfo, { elements }: Command, name: string | undefined, isPiped: boolean): Answer {
  if (cmdlet.key === 'new-object')
    return elements.some((one) => one.kind === 'string' && holdingTypes.test(one.value)) ? 'never' : 'maybe';
  const answer = changeByCmdlet(cmdlet);
  const parameter = parameterNamed(cmdlet.parameters, name);
  if (isPiped) return /^(out|export|tee|add)-|^set-content$/.test(cmdlet.key) ? 'never' : answer;
  if (!parameter || /^(argumentlist|command|scriptblock|newname|name)$/.test(parameter.key)) return answer;
  return /write|delete|run/.test(parameter.path?.effect ?? '') ? 'surely' : 'never';
}

function changeByMethod({ key = '', receiver, isStatic, args, source }: Invocation): Answer {
  const type = isStatic && receiver.kind === 'type' ? typeKeyIn(source, receiver.type.key) : '';
  const member = staticMember(type, key, args.length);
  if (member?.paths.some(({ effect }) => /write|delete|run/.test(effect ?? ''))) return 'surely';
  if ((member && !/^(open|new)$/.test(key)) || computingTypes.test(type) || holdingTypes.test(type)) return 'never';
  const isHarmless = onlyComputes(key) ? !/^(new|invoke)/.test(key) : /^(get|is|has|parse|throw)/.test(key);
  return isHarmless ? 'never' : 'maybe';
}
