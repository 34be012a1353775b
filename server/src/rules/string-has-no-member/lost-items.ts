// File objects that the script has turned into something else by the time it asks for their properties.
import type { Analysis, Argument, CommandCall, PathUse } from '../../evaluate/facts/facts';
import { contains, textOf } from '../../syntax/positions';
import type { Member, Node } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import type { RuleContext } from '../rule';
import { binds, boundWord, isGuardedBy } from '../support/call-facts';
import { fix, insertAt } from '../fixing/edits';
import { isInText } from '../support/per-run';
import { callsAt, usesOfArgument } from '../support/selection';
import { constantOf } from '../support/text-evidence';
import { isPath, isStringLike, objectsIn, ownKeys } from './path-strings';

export const propertyParameters: ReadonlyMap<string, string> = new Map([
  ['where-object', 'property'],
  ['sort-object', 'property'],
  ['group-object', 'property'],
  ['select-object', 'expandproperty'],
  ['foreach-object', 'membername'],
]);

/** `$names | Sort-Object LastWriteTime`. */
export function checkNamedProperty({ analysis, report }: RuleContext, call: CommandCall, input: Argument): void {
  const parameter = propertyParameters.get(call.key) ?? '';
  const given = call.binding?.bound.get(parameter);
  if (given?.value.kind !== 'text' || !ownKeys.has(boundWord(call, parameter) ?? '')) return;
  const holdsPaths = ({ value }: Argument): boolean =>
    objectsIn(value).every((one) => isStringLike(one) && isPath(analysis, one));
  const [first] = objectsIn(input.value);
  if (!first || !callsAt(analysis, call.node).every(({ input }) => input && holdsPaths(input))) return;
  report({
    span: given.node,
    message: `${call.cmdlet?.name} gets ${first.kind === 'text' ? 'strings' : 'PathInfo objects'}, not file objects, so they have no ${constantOf(given.value)}.`,
  });
}

const otherOutputs: ReadonlyMap<string, string> = new Map([
  ['get-content', 'lines of text'],
  ['read-host', 'a string'],
  ['out-string', 'a string'],
  ['test-path', '$true or $false'],
  ['format-table', 'formatting instructions'],
  ['format-list', 'formatting instructions'],
]);

/** `.FullName` as a path, where the receiver comes from a command that gives no file object. */
export function checkLostItem({ analysis, report }: RuleContext, use: PathUse, member: Member): void {
  const { value, at } = use;
  if (value.kind !== 'null' && value.kind !== 'hole') return;
  if (member.source !== analysis.script.source || member.key !== 'fullname') return;
  const isAlways = usesOfArgument(analysis, member).every((other) => other.value.kind === value.kind);
  if (!isAlways || isGuardedBy(at, /-is\b|gettype|psobject|\.fullname/i)) return;
  const outcome = `so ${excerpt(member, 40)} is $null`;
  const source = value.kind === 'hole' ? sourceOfHole(analysis, value.origin as Node | undefined, member) : undefined;
  if (source) {
    const message = `${source.cmdlet?.name} gives ${otherOutputs.get(source.key)}, not file objects, ${outcome}.`;
    return report({ span: member, message, related: [{ span: source.node, message: 'The value comes from here.' }] });
  }
  const silent = value.kind === 'null' ? withoutPassThru(analysis, use, member) : undefined;
  if (silent) {
    return report({
      span: member,
      message: `Without -PassThru, ${silent.cmdlet?.name} returns nothing, ${outcome}.`,
      fixes: [fix('Add -PassThru', false, insertAt(silent.node, silent.node.name.end, ' -PassThru'))],
    });
  }
  const selection = value.kind === 'null' ? selectionBefore(analysis, use, member) : undefined;
  if (!selection) return;
  report({
    span: member,
    message: `Select-Object keeps only the properties that it names, ${outcome}.`,
    related: [{ span: selection.node, message: 'FullName is dropped here.' }],
  });
}

/** A cast or a typed variable may make a file object or a document of the text. */
function sourceOfHole(analysis: Analysis, origin: Node | undefined, { receiver }: Member): CommandCall | undefined {
  if (origin?.kind !== 'command' || receiver.kind !== 'variable') return undefined;
  const [call] = callsAt(analysis, origin);
  return call?.cmdlet && otherOutputs.has(call.key) && !isInText(analysis.script.source, /\[[\w.]*(xml|info)[\w.[\]]*\]/i)
    ? call
    : undefined;
}

function withoutPassThru(analysis: Analysis, { at }: PathUse, { receiver }: Member): CommandCall | undefined {
  const write = analysis.writes.findLast(
    (one) => receiver.kind === 'variable' && one.variable.key === receiver.key && one.at.order < at.order,
  );
  const call = write && callsAt(analysis, write.node.right)[0];
  return call?.cmdlet?.output === 'withPassThru' && !binds(call, 'passthru') ? call : undefined;
}

/** A property of a custom object is not among the members that were read. */
function selectionBefore({ commands, members }: Analysis, { at }: PathUse, member: Member): CommandCall | undefined {
  if (members.some(({ node }) => node === member)) return undefined;
  const call = commands.findLast((one) => one.key === 'select-object' && one.at.order < at.order && binds(one, 'property'));
  const isOfItems = call?.input && objectsIn(call.input.value).some(({ kind }) => kind === 'item');
  return call && isOfItems && !contains(call.node, member) && !/fullname|\*/i.test(textOf(call.node)) ? call : undefined;
}
