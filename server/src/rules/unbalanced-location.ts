import { isCalledByPeople } from '../evaluate/facts/audience';
import type { Analysis, CommandCall, Exit } from '../evaluate/facts/facts';
import { isInTest, onFailure } from '../evaluate/facts/failure';
import { someConditionReads } from '../evaluate/facts/knowledge';
import { isAtStart } from '../evaluate/facts/relative-paths';
import { callsOf, indexBy, isFollowed, usesAtSite } from '../evaluate/facts/selection';
import { alwaysPrecedes, framesAt, mayPrecede, onOneRun, sessionOf } from '../evaluate/facts/sequence';
import { stepOf } from '../evaluate/facts/steps';
import { positionAt } from '../syntax/positions';
import type { Node } from '../syntax/tree';
import { constantOf } from '../values/as-text';
import { groupBy } from '../values/groups';
import { samePath } from '../values/path-facts';
import { loneHole } from '../values/text';
import { fix } from './fixing/edits';
import { popInFinally } from './fixing/try-finally';
import type { Fix, Rule, RuleContext, Wording } from './rule';

export const unbalancedLocation: Rule = {
  id: 'unbalanced-location',
  severity: 'warning',
  docs: {
    summary: 'A function or script moves to another folder, and has a way out that does not move back.',
    cause: `
The location belongs to the session, not to a function or script. After a \`return\`, \`throw\`, \`exit\` or \`continue\` that
skips \`Pop-Location\`, or a \`Set-Location\` that nothing takes back, whatever runs next is left in the other folder, and its
relative paths lead elsewhere.

It is a warning where a run that goes well does this: a \`return\`, \`continue\` or \`break\`, or the end of a function. It is
held back where only a failure does, and at the end of a script, which is often a process of its own.

The rule is silent where \`Pop-Location\` stands in a \`finally\`, and on a function or script that exists to move.`,
    wrong: `function Update-Repo {\n    Push-Location C:\\repo\n    if (Test-Path .lock) { return }\n    git pull\n    Pop-Location\n}`,
    right: `function Update-Repo {\n    Push-Location C:\\repo\n    try {\n        if (Test-Path .lock) { return }\n        git pull\n    } finally {\n        Pop-Location\n    }\n}`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
    conditions: ['elsewhere'],
  },
  check(context) {
    const { analysis } = context;
    // A step of a CI file ends with its process.
    if (stepOf(analysis)) return;
    const moves = callsOf(analysis, 'push-location', 'set-location').filter(
      ({ node, callee, binding, at }) =>
        callee === 'cmdlet' &&
        node.source === analysis.script.source &&
        !binding?.bound.has('stackname') &&
        !sessionOf(at.frame) &&
        !isInTest(at),
    );
    for (const [move] of groupBy(moves, ({ node }) => node).values())
      (move.key === 'push-location' ? checkPush : checkSet)(context, move);
  },
};

const exitsWhilePushed = indexBy('exits', ({ at }) => [at.pushed?.by]);
const callsWhilePushed = indexBy('commands', ({ at }) => [at.pushed?.by]);
const exitsAfterMove = indexBy('exits', ({ at }) => [at.location.origin]);
const callsAfterMove = indexBy('commands', ({ at }) => [at.location.origin]);

/** A script may have thousands of commands after a move. */
const maxCompared = 200;

function checkPush({ analysis, report }: RuleContext, push: CommandCall): void {
  const calls = callsWhilePushed(analysis, push.node).filter(({ at }) => framesAt(at).includes(push.at.frame));
  const pops = calls.filter(({ key }) => key === 'pop-location').slice(0, maxCompared);
  const exits = exitsWhilePushed(analysis, push.node)
    .slice(0, maxCompared)
    .filter((exit) => skipsPop(analysis, push, pops, exit));
  const way = exits.find(({ node }) => !isFailure(node)) ?? exits[0] ?? failureBefore(push, calls, pops[0]);
  if (!way || (way.node.kind === 'scriptBlock' && pops.length === 0 && existsToMove(analysis, calls))) return;
  const isEnd = way.node.kind === 'scriptBlock';
  const partners = [...new Set(pops.map(({ node }) => node))];
  report({
    span: push.node,
    when: ['elsewhere'],
    likely: !isFailure(way.node) && (!isEnd || push.at.frame.kind === 'function'),
    message: `${describeWayOut(way.node, pops.length > 0)}, so what runs next is left in this folder.`,
    related: isEnd ? [] : [{ span: way.node, message: 'This leaves without Pop-Location.' }],
    fixes: [
      partners.length === 1 || (partners.length === 0 && isEnd && !push.at.branch)
        ? popInFinally(analysis.script, push.node, partners[0])
        : undefined,
    ],
  });
}

function isFailure(node: Node): boolean {
  return node.kind === 'command' || (node.kind === 'jump' && (node.keyword === 'throw' || node.keyword === 'exit'));
}

function describeWayOut(node: Node, hasPop: boolean): Wording {
  if (node.kind === 'scriptBlock') return hasPop ? 'Only some branches have a Pop-Location' : 'No Pop-Location follows';
  const line = positionAt(node.source, node.start).line;
  return `${node.kind === 'jump' ? `The ${node.keyword}` : 'An error'} on line ${line} skips Pop-Location`;
}

function skipsPop(analysis: Analysis, push: CommandCall, pops: readonly CommandCall[], { node, leaves, at }: Exit): boolean {
  const { frame } = push.at;
  if (node.source !== analysis.script.source || !alwaysPrecedes(push.at, at) || frame.body.cleanBlock) return false;
  const [firstPop] = pops;
  if (node.kind !== 'jump') {
    const isInOneIf =
      pops.length === 1 &&
      firstPop?.at.branch !== undefined &&
      firstPop.at.branch.outer === push.at.branch &&
      !asksForLocation(firstPop);
    return at.frame === frame && (!firstPop || isInOneIf);
  }
  // After a pop on some branches, the place to go back to is no longer known.
  if (!at.pushed || at.pushed.location.origin === push.node || samePath(at.location.path, at.pushed.location.path)) return false;
  if (!leaves || frame.body.processBlock)
    return pops.length > 0 && pops.every((pop) => mayPrecede(push.at, pop.at) && !onOneRun(at, pop.at));
  if (node.keyword === 'return') return at.frame === frame && pops.length > 0;
  const popsInTrap =
    at.handling.unwinds && callsOf(analysis, 'pop-location').some((pop) => pop.at.frame === frame && !pop.at.pushed);
  return framesAt(at).includes(frame) && !popsInTrap;
}

function asksForLocation({ at }: CommandCall): boolean {
  return someConditionReads(at, ({ value }) => value.kind === 'pathInfo');
}

/** A command between the two whose failure ends the script, or jumps to a `catch` around both. */
function failureBefore(push: CommandCall, calls: readonly CommandCall[], pop: CommandCall | undefined): CommandCall | undefined {
  return calls.slice(0, maxCompared).find(({ node, key, callee, words, at }) => {
    if (!pop || at.frame !== push.at.frame || callee === 'program' || isIdle(key) || !mayPrecede(at, pop.at)) return false;
    const action = words[words.findIndex(({ name }) => name === 'erroraction' || name === 'ea') + 1]?.argument;
    const stops = /^stop$/i.test(constantOf(action?.value) ?? '') || ['stops', 'caught'].includes(onFailure(at));
    return stops && node !== pop.node && !at.handling.unwinds && at.handling.catcher === pop.at.handling.catcher;
  });
}

function isIdle(key: string): boolean {
  return /^(write-|out-(host|null)$|get-(location|childitem)$|(push|pop|set)-location$|clear-host$)/.test(key);
}

/** Code that does nothing after the move but say so, or that leaves the way back to other code. */
function existsToMove(analysis: Analysis, later: readonly CommandCall[]): boolean {
  const popsElsewhere = callsOf(analysis, 'pop-location').some(
    ({ at }) => !at.pushed || at.pushed.location.origin === at.pushed.by,
  );
  return (
    popsElsewhere ||
    // The commands inside a function that was followed are among these.
    later.every(({ key, callee, node }) => (callee === 'function' ? isFollowed(analysis, node) : isIdle(key))) ||
    later.some((call) => call.key === 'set-location' && goesBack(analysis, call, /^(location|opaque)$/))
  );
}

function checkSet({ analysis, project, report }: RuleContext, move: CommandCall): void {
  const { frame, pushed } = move.at;
  if (!isAtStart(move.at) || pushed || frame.call || frame.kind === 'block') return;
  const exits = exitsAfterMove(analysis, move.node).filter(({ leaves, at }) => leaves && at.frame === frame);
  const end = exits.find(({ node }) => node === frame.body);
  const later = callsAfterMove(analysis, move.node).filter(({ at }) => framesAt(at).includes(frame));
  const back = later.find((call) => call.key === 'set-location' && goesBack(analysis, call));
  const skip = back && exits.find(({ node, at }) => node.kind === 'jump' && !at.handling.unwinds && !onOneRun(at, back.at));
  if (skip)
    return report({
      span: move.node,
      when: ['elsewhere'],
      likely: !isFailure(skip.node),
      message: `${describeWayOut(skip.node, true).replace('Pop-Location', 'the way back')}, so what runs next is left in this folder.`,
      related: [{ span: skip.node, message: 'This leaves without moving back.' }],
    });
  if (!end || existsToMove(analysis, later)) return;
  report({
    span: move.node,
    when: ['elsewhere'],
    likely: frame.kind === 'function' && analysis.module !== undefined && isCalledByPeople(analysis, project, move.at),
    message: 'Nothing moves back after this, so a caller who was in another folder is left in this one.',
    fixes: [move.at.branch ? undefined : pushInstead(analysis, move)],
  });
}

/** To the location that the code started in, which it has kept in a variable. */
function goesBack(analysis: Analysis, { node }: CommandCall, roles = /^location$/): boolean {
  return usesAtSite(analysis, node).some(({ paths }) => paths.every((path) => roles.test(loneHole(path)?.role ?? '')));
}

function pushInstead({ script }: Analysis, { node }: CommandCall): Fix | undefined {
  const wrapping = popInFinally(script, node, undefined);
  return (
    wrapping && fix('Use Push-Location with try/finally', false, { span: node.name, text: 'Push-Location' }, ...wrapping.edits)
  );
}
