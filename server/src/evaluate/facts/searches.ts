// Is this argument the result of a search, which is nothing if nothing is found?
import { hasWildcards } from '../../paths/wildcards';
import type { Node, Variable } from '../../syntax/tree';
import { enumNameOf, stringsOf } from '../../values/as-text';
import { flatten, sameText } from '../../values/text';
import { binds } from './bindings';
import { consumerOf, definitionsOf } from './dataflow';
import type { Analysis, Moment, PathUse } from './facts';
import { onFailure } from './failure';
import { someConditionReads } from './knowledge';
import { callsAt, membersAt, usesAtSite } from './selection';
import { readsOf } from './variables';

export interface Search {
  /** `silenced` asks for one item and hides the error; `special` is a folder of the user's, which not every account has. */
  readonly kind: 'listing' | 'silenced' | 'special';
  readonly node: Node;
}

const maxHops = 12;
const pathProperties = /^(fullname|path|providerpath|pspath|directory(name)?|source|definition)$/;

/** Undefined also where the script has looked at the result on the way. */
export function searchBehind(analysis: Analysis, node: Node, at: Moment, hops = 0): Search | undefined {
  const behind = (inner: Node, then = at): Search | undefined =>
    hops < maxHops ? searchBehind(analysis, inner, then, hops + 1) : undefined;
  switch (node.kind) {
    case 'parentheses':
      return behind(node.inner);
    case 'member':
      return pathProperties.test(node.key ?? '') ? behind(node.receiver) : undefined;
    case 'variable':
      return definitionsOf(analysis, node, at)
        .filter(({ from }) => isAssignedPlainly(analysis, from))
        .map(({ from, at: then }) => {
          const search = behind(from, then);
          return search && !isLookedAt(analysis, node, from, at) ? search : undefined;
        })
        .find(Boolean);
    case 'pipeline':
      return searchBy(analysis, node.stages);
    case 'command':
      return searchBy(analysis, [node]);
    case 'invocation':
      return node.key === 'getfolderpath' && isOfUser(analysis, node) ? { kind: 'special', node } : undefined;
    default:
      return undefined;
  }
}

/** A type on the variable would turn nothing into a value, and `+=` adds to one. */
function isAssignedPlainly(analysis: Analysis, from: Node): boolean {
  const { node } = consumerOf(analysis, from);
  return node.kind === 'assignment' && node.operator === '=' && node.left.kind === 'variable';
}

function isLookedAt(analysis: Analysis, variable: Variable, from: Node, at: Moment): boolean {
  const asks = (read: Node): boolean => {
    const { kind, name = '', node } = consumerOf(analysis, read);
    if (pathProperties.test(name)) return node !== read && asks(node);
    return kind === 'tested' || /^(count|length|exists|test-path|measure(-object)?)$/.test(name);
  };
  const { node: assignment, variable: target } = consumerOf(analysis, from);
  const reads = target && readsOf(analysis.script, target);
  return (
    !reads ||
    asks(assignment) ||
    reads.some((read) => read.start >= from.end && read.end <= variable.start && asks(read)) ||
    someConditionReads(
      at,
      ({ node }) => node.kind === 'variable' && node.key === variable.key && node !== variable && node.start >= from.end,
    )
  );
}

function searchBy(analysis: Analysis, stages: readonly Node[]): Search | undefined {
  const [call, ...rest] = stages.map((stage) => callsAt(analysis, stage)[0]);
  if (call?.key === 'get-command' && rest.length === 0 && onFailure(call.at) === 'silenced')
    return { kind: 'silenced', node: call.node };
  if (call?.callee !== 'cmdlet' || !/^(get-(child)?item|(resolve|convert)-path)$/.test(call.key)) return undefined;
  if (!rest.every((stage) => /^(where|select|sort)-object$/.test(stage?.key ?? ''))) return undefined;
  const uses = usesAtSite(analysis, call.node);
  if (uses.some(isKnownToBeThere) && !binds(call, 'filter', 'include')) return undefined;
  const isPicked =
    binds(call, 'filter', 'include', 'recurse') ||
    rest.some((stage) => stage?.key === 'where-object') ||
    uses.some(({ wildcards, paths }) => wildcards && paths.some((path) => hasWildcards(flatten(path))));
  if (onFailure(call.at) === 'silenced') return { kind: 'silenced', node: call.node };
  return isPicked ? { kind: 'listing', node: call.node } : undefined;
}

function isKnownToBeThere({ paths, at }: PathUse): boolean {
  return someConditionReads(at, ({ value }) => {
    const test = value.kind === 'hole' ? value.test : undefined;
    return test?.question === 'exists' && stringsOf(test.subject).some((tested) => paths.some((path) => sameText(path, tested)));
  });
}

/** With a second argument, .NET makes the folder or does not look for it. */
function isOfUser(analysis: Analysis, node: Node): boolean {
  const [folder, option] = membersAt(analysis, node)[0]?.args ?? [];
  const name = enumNameOf(folder?.value) ?? '';
  return (
    folder !== undefined &&
    !option &&
    !/^(common|program(files)|system|windows|fonts|userprofile|\d)|applicationdata$/i.test(name)
  );
}
