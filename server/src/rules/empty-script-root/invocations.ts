// `$MyInvocation` describes how the present function, block or script was called.
import { consumerOf, consumersOfPath, pathUsesOf } from '../../evaluate/facts/dataflow';
import type { Analysis, Frame, MemberUse } from '../../evaluate/facts/facts';
import { givesPartOfPath } from '../../evaluate/facts/path-evidence';
import { callsAt, membersOf } from '../../evaluate/facts/selection';
import { isConditional, sessionOf } from '../../evaluate/facts/sequence';
import { occurrencesIn } from '../../evaluate/facts/variables';
import { contains, textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import type { RuleContext } from '../rule';
import { isReckonedWith, propertyRead, useInstead } from './own-place';

export function checkInvocations(context: RuleContext): void {
  const own = (...keys: string[]): MemberUse[] => membersOf(context.analysis, ...keys).filter(isOfOwnInvocation);
  for (const member of own('mycommand', 'myinvocation')) checkCommand(context, member);
  for (const member of own('scriptname', 'psscriptroot', 'pscommandpath')) checkCaller(context, member);
  for (const member of own('invocationname')) checkName(context, member);
}

/** `$MyInvocation` or `$PSCmdlet` of this very code, read in place or through a variable. */
function isOfOwnInvocation({ receiver, key, at: { frame } }: MemberUse): boolean {
  if (receiver.kind !== 'instance' || receiver.type !== (key === 'myinvocation' ? 'pscmdlet' : 'myinvocation')) return false;
  const origin = receiver.origin as Node;
  return contains(frame.body, origin) && !(origin.kind === 'variable' && origin.scope);
}

function checkCommand({ analysis, report }: RuleContext, { node, key, at }: MemberUse): void {
  const command = key === 'mycommand' ? node : propertyRead(analysis, node, 'mycommand');
  const path = propertyRead(analysis, command, 'path', 'definition', 'source');
  const owner = ownerOf(analysis, at.frame);
  // A block has its caller's `$PSCmdlet`, and so has a function that is not advanced.
  if (!path || !owner || (key === 'myinvocation' && (owner !== 'function' || at.frame.body.attributes.length === 0))) return;
  // A function's `Definition` is its code and its `Source` is its module's name, which may well be wanted.
  if (isReckonedWith(analysis, path, at) || (path.key !== 'path' && !isUsedAsPath(analysis, path))) return;
  const value = path.key === 'path' ? '$null' : path.key === 'source' ? 'no path' : 'its code and no path';
  report({
    span: path,
    message: `Here $MyInvocation describes the ${owner}, not the script, so this is ${value}.`,
    fixes: [useInstead(analysis.script, path, sessionOf(at.frame) ? '$using:PSCommandPath' : '$PSCommandPath')],
  });
}

/** What `$MyInvocation` describes, if that is no script. `ForEach-Object` and its kin leave it as it was. */
function ownerOf(analysis: Analysis, { kind, call, parent }: Frame): string | undefined {
  if (kind === 'script' || kind === 'function') return kind === 'function' ? kind : undefined;
  const command = callsAt(analysis, call)[0]?.key ?? '';
  if (kind !== 'block' || (call?.kind === 'command' && call.operator === '&') || /^(before(all|each)|it)$/.test(command))
    return 'script block';
  return parent && (command === 'foreach-object' || command === 'where-object') ? ownerOf(analysis, parent) : undefined;
}

function checkCaller({ analysis, report }: RuleContext, { node, key, at }: MemberUse): void {
  const { script, module } = analysis;
  if (at.frame.body !== script.body || module !== undefined || isConditional(at)) return;
  // A script that also asks for its own place knows the difference.
  const asksForOwn =
    ['psscriptroot', 'pscommandpath'].some((name) => occurrencesIn(script).has(name)) ||
    membersOf(analysis, 'mycommand').some((one) => propertyRead(analysis, one.node, 'path', 'definition'));
  if (asksForOwn || !isUsedAsPath(analysis, node) || isReckonedWith(analysis, node, at)) return;
  report({
    span: node,
    message: `${textOf(node)} describes the script that called this one, so it is empty when this one is run directly.`,
    fixes: [useInstead(script, node, key === 'psscriptroot' ? '$PSScriptRoot' : '$PSCommandPath')],
  });
}

function checkName({ analysis, report }: RuleContext, { node, at }: MemberUse): void {
  const isInFunction = at.frame.kind === 'function';
  const isCompared = membersOf(analysis, 'invocationname').some((one) => consumerOf(analysis, one.node).kind === 'operand');
  if (!isInFunction && (at.frame.kind !== 'script' || isCompared)) return;
  // The name alone often goes into the name of a log.
  const wantsFolder = consumersOfPath(analysis, node).some(
    ({ name, node: taker }) =>
      name === 'getdirectoryname' ||
      (/^((split|resolve|convert)-path|get-item)$/.test(name ?? '') && !takesLeaf(analysis, taker)),
  );
  if (!wantsFolder || consumerOf(analysis, node).kind === 'text') return;
  report({
    span: node,
    message: isInFunction
      ? "Here this is the function's name, not the script's path."
      : "This is the word that called the script, so after & or a dot it is that operator, and not the script's path.",
    fixes: [useInstead(analysis.script, node, '$PSCommandPath')],
  });
}

function takesLeaf(analysis: Analysis, command: Node): boolean {
  return callsAt(analysis, command).some(({ binding }) => binding?.bound.has('leaf') || binding?.bound.has('leafbase'));
}

const launchers = new Set<string | undefined>(['start-process', 'powershell', 'powershell.exe', 'pwsh', 'getdirectoryname']);

function isUsedAsPath(analysis: Analysis, node: Node): boolean {
  return (
    givesPartOfPath(analysis, node) ||
    pathUsesOf(analysis, node).length > 0 ||
    consumersOfPath(analysis, node).some(({ name }) => launchers.has(name))
  );
}
