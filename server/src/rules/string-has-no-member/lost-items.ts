// `.FullName` as a path, where the receiver comes from a command that gives no file object.
import { binds } from '../../evaluate/facts/bindings';
import { consumerOf, definitionsOf, sourceOf } from '../../evaluate/facts/dataflow';
import type { Analysis, CommandCall, Moment, PathUse } from '../../evaluate/facts/facts';
import { itemsIn } from '../../evaluate/facts/items';
import { someConditionReads } from '../../evaluate/facts/knowledge';
import { callsAt, callsOf, membersAt, select, usesOfArgument } from '../../evaluate/facts/selection';
import { mayPrecede } from '../../evaluate/facts/sequence';
import { contains } from '../../syntax/positions';
import type { Member, Node } from '../../syntax/tree';
import { constantOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { singlesIn } from '../../values/value';
import { fix, insertAt } from '../fixing/edits';
import type { Report, RuleContext } from '../rule';
import { isAskedFor } from './wrong-members';

const otherOutputs: ReadonlyMap<string, string> = new Map([
  ['get-content', 'lines of text'],
  ['read-host', 'a string'],
  ['out-string', 'a string'],
  ['test-path', '$true or $false'],
  ['format-table', 'formatting instructions'],
  ['format-list', 'formatting instructions'],
]);

const usesOfFullNames = select(
  'uses',
  ({ node, value }) => node.kind === 'member' && node.key === 'fullname' && (value.kind === 'null' || value.kind === 'hole'),
);

export function checkLostItems({ analysis, report }: RuleContext): void {
  for (const use of usesOfFullNames(analysis)) {
    const { node, value } = use;
    const isAlways = usesOfArgument(analysis, node).every((other) => other.value.kind === value.kind);
    const loss = node.kind === 'member' && isAlways ? lossOf(analysis, use, node) : undefined;
    if (loss) report({ ...loss, span: node, message: `${loss.message}, so ${excerpt(node, 40)} is $null.` });
  }
}

function lossOf(analysis: Analysis, { value, at }: PathUse, member: Member): Omit<Report, 'span'> | undefined {
  const [read] = membersAt(analysis, member);
  if (read && isAskedFor(analysis, read)) return undefined;
  if (value.kind === 'hole') {
    const [call] = value.name === '.fullname' ? callsAt(analysis, value.origin) : [];
    const output = call && otherOutputs.get(call.key);
    const isAsked = someConditionReads(at, (one) => one.node.kind === 'member' && one.node.key === 'fullname');
    if (!output || isAsked || isConverted(analysis, member.receiver, at)) return undefined;
    const related = [{ span: call.node, message: 'The value comes from here.' }];
    return { message: `${call.cmdlet?.name} gives ${output}, not file objects`, related };
  }
  const [call] = callsAt(analysis, sourceOf(analysis, member.receiver, at));
  if (call?.cmdlet?.output === 'withPassThru' && !binds(call, 'passthru')) {
    const fixes = [fix('Add -PassThru', false, insertAt(call.node, call.node.name.end, ' -PassThru'))];
    return { message: `Without -PassThru, ${call.cmdlet.name} returns nothing`, fixes };
  }
  // A property of a custom object is not among the members that were read.
  const selection = read ? undefined : callsOf(analysis, 'select-object').findLast((one) => mayPrecede(one.at, at));
  if (!selection || contains(selection.node, member) || !dropsFullName(selection)) return undefined;
  const related = [{ span: selection.node, message: 'FullName is dropped here.' }];
  return { message: 'Select-Object keeps only the properties that it names', related };
}

/** A cast or a typed variable may make a file object or a document of the text. */
function isConverted(analysis: Analysis, node: Node, at: Moment): boolean {
  if (node.kind !== 'variable') return true;
  return definitionsOf(analysis, node, at).some((one) => {
    const taker = consumerOf(analysis, one.from).node;
    const isTyped = taker.kind === 'assignment' ? taker.left.kind === 'cast' : taker.kind !== 'foreach';
    return isTyped || one.from.kind === 'cast' || (one.from.kind === 'variable' && isConverted(analysis, one.from, one.at));
  });
}

function dropsFullName({ binding, input }: CommandCall): boolean {
  const kept = binding?.bound.get('property')?.value;
  const isOther = (name: string | undefined): boolean => !/fullname|\*/i.test(name ?? '');
  return (
    kept !== undefined && input !== undefined && itemsIn(input.value).length > 0 && singlesIn(kept).map(constantOf).every(isOther)
  );
}
