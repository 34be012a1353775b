import type { Analysis, CommandCall } from '../evaluate/facts/facts';
import { countWhile } from '../syntax/bisect';
import { contains, lineEndOf, positionAt, textOf } from '../syntax/positions';
import type { Block, Node, Script } from '../syntax/tree';
import { nodesMatching, walk } from '../syntax/walk';
import { groupBy } from '../values/groups';
import { samePath } from '../values/path-facts';
import type { Fix, Rule, RuleContext } from './rule';
import { ancestorsOf, fix } from './fixing/edits';
import { groupsPerPart, perRun } from './support/per-run';
import { callsOf, indexBy } from './support/selection';
import { indentOf, statementOf } from './support/statements';

export const unbalancedLocation: Rule = {
  id: 'unbalanced-location',
  severity: 'information',
  docs: {
    summary: '`Push-Location` has a way out that skips `Pop-Location`.',
    cause: `
The location belongs to the session, not to a function or script. After a \`return\`, \`throw\`, \`exit\` or \`continue\` that
skips \`Pop-Location\`, whatever runs next is left in the other folder, and its relative paths lead elsewhere.

The rule is silent where \`Pop-Location\` stands in a \`finally\`, and on a function or script that exists to move.`,
    wrong: `Push-Location C:\\repo\ngit pull\nif ($LASTEXITCODE) { throw 'The pull failed.' }\nPop-Location`,
    right: `Push-Location C:\\repo\ntry {\n    git pull\n    if ($LASTEXITCODE) { throw 'The pull failed.' }\n} finally {\n    Pop-Location\n}`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    const { script } = context.analysis;
    const pushes = callsOf(context.analysis, 'push-location').filter(
      ({ node, callee }) => callee === 'cmdlet' && node.source === script.source,
    );
    if (pushes.length === 0) return;
    // From the text, since a `Pop-Location` after a certain `throw` is never evaluated.
    const pops = [...nodesMatching(script.body, /pop-location|popd/gi, 'command')]
      .filter(({ name }) => /(^|\\)(pop-location|popd)$/i.test(textOf(name)))
      .sort((a, b) => a.start - b.start);
    for (const push of new Map(pushes.map((call) => [call.node, call])).values()) checkPush(context, push, pops);
  },
};

/** Only this many pops on either side of a push are looked at. */
const reach = 20;

function checkPush({ analysis, report }: RuleContext, push: CommandCall, allPops: readonly Node[]): void {
  const { script } = analysis;
  const ancestors = ancestorsOf(script, push.node);
  const owner = ancestors.find((node) => node.kind === 'scriptBlock');
  const block = ancestors.find((node) => node.kind === 'block');
  const statement = statementOf(script, push.node);
  if (!owner || !block || !statement) return;
  const next = countWhile(allPops, (pop) => pop.start <= push.node.start);
  const near = allPops.slice(Math.max(next - reach, 0), next + reach).filter((pop) => contains(owner, pop));
  if (near.some((pop) => isCleanUp(script, pop, push.node))) return;
  const pops = near.filter((pop) => pop.start > push.node.start);
  const partner = pops.find((pop) => ancestorsOf(script, pop).find(({ kind }) => kind === 'block') === block);
  const wayOut =
    pops.length > 0
      ? skippingJump(analysis, push, pops, partner)
      : allPops.length === 0 && goesOnToTheEnd(analysis, push, owner)
        ? owner
        : undefined;
  if (!wayOut) {
    const doubt = pops.length > 0 ? otherWayOut(analysis, push, pops, partner) : undefined;
    const mend = partner && pops[0] === partner ? wrapInTry(block, statement, statementOf(script, partner)) : undefined;
    return doubt
      ? report({ span: push.node, message: `${doubt}, so what runs next is left in this folder.`, fixes: [mend] })
      : undefined;
  }
  const isAlone = partner ? pops[0] === partner : pops.length === 0 && block === owner.endBlock;
  report({
    span: push.node,
    message:
      wayOut.kind === 'jump'
        ? `The ${wayOut.keyword} on line ${positionAt(wayOut.source, wayOut.start).line} skips Pop-Location, ` +
          'so what runs next is left in this folder.'
        : 'No Pop-Location follows, so the caller is left in this folder.',
    related: wayOut.kind === 'jump' ? [{ span: wayOut, message: 'This leaves without Pop-Location.' }] : [],
    fixes: [isAlone ? wrapInTry(block, statement, partner && statementOf(script, partner)) : undefined],
  });
}

const callsInFrame = indexBy('commands', ({ at }) => [at.frame]);

/** An error that the script expects before the pop, or a pop that stands on only one branch. */
function otherWayOut(
  analysis: Analysis,
  push: CommandCall,
  pops: readonly Node[],
  partner: Node | undefined,
): string | undefined {
  const { script } = analysis;
  const [pop, another] = pops;
  if (!pop || another) return undefined;
  if (!partner) {
    const statement = ancestorsOf(script, pop).find(({ kind }) => kind === 'if');
    const isBeside =
      statement && ancestorsOf(script, statement)[0] === ancestorsOf(script, push.node).find(({ kind }) => kind === 'block');
    return isBeside &&
      statement.kind === 'if' &&
      !/location|pwd|push/i.test(statement.clauses.map(({ condition }) => textOf(condition)).join())
      ? 'Only one branch has a Pop-Location'
      : undefined;
  }
  const stopping = callsInFrame(analysis, push.at.frame).find(
    (call) =>
      call.node.start > push.node.end &&
      call.node.end < pop.start &&
      /\s-(ErrorAction|EA)[\s:]+['"]?Stop/i.test(textOf(call.node)) &&
      !ancestorsOf(script, call.node).some((outer) => outer.kind === 'try' && outer.start > push.node.end),
  );
  return stopping && `An error on line ${positionAt(script.source, stopping.node.start).line} skips Pop-Location`;
}

/** Whether a pop runs however the code after a push ends: in a `finally`, a `trap` or a `clean` block. */
function isCleanUp(script: Script, pop: Node, push: Node): boolean {
  return ancestorsOf(script, pop).some((node) => {
    const block = node.kind === 'try' ? node.finallyBlock : node.kind === 'scriptBlock' ? node.cleanBlock : undefined;
    return (
      (node.kind === 'section' && node.keyword === 'trap') ||
      (block !== undefined && contains(block, pop) && pop.start > push.start)
    );
  });
}

const exitsByPush = groupsPerPart(({ exits }) =>
  groupBy(
    exits.filter(({ leaves }) => leaves),
    ({ at }) => at.pushed?.by,
  ),
);

function skippingJump(analysis: Analysis, push: CommandCall, pops: readonly Node[], partner: Node | undefined): Node | undefined {
  const { script } = analysis;
  const exit = exitsByPush(analysis)
    .get(push.node)
    ?.find(({ node, at: { pushed, location, frame } }) => {
      // A push that was only made on some of the branches has itself as the origin of the location to go back to.
      if (node.kind !== 'jump' || !pushed || pushed.location.origin === push.node) return false;
      if (node.source !== script.source || samePath(location.path, pushed.location.path)) return false;
      return node.keyword !== 'return' || frame.body === push.at.frame.body;
    });
  return exit?.node ?? (partner && skippingLoopJump(script, push.node, partner, pops));
}

/** A `continue`, a `break`, or a `return` from a script block, none of which is a way out of the function. */
function skippingLoopJump(script: Script, push: Node, partner: Node, pops: readonly Node[]): Node | undefined {
  let found: Node | undefined;
  const statements = ancestorsOf(script, partner).find((node) => node.kind === 'block')?.statements ?? [];
  const visit = (node: Node): boolean => {
    if (found || node.end <= push.end || node.start >= partner.start) return false;
    if (node.start < push.start) return true;
    if (node.kind === 'jump' && /^(continue|break|return)$/.test(node.keyword) && pops[0] === partner) found = node;
    return !['scriptBlock', 'loop', 'foreach', 'switch'].includes(node.kind);
  };
  const first = countWhile(statements, ({ end }) => end <= push.end);
  const end = countWhile(statements, ({ start }) => start < partner.start);
  for (const statement of statements.slice(first, end)) walk(statement, visit);
  return found;
}

/** Where the script's own commands of two kinds start, in rising order. */
const commandStarts = perRun(({ commands, script }) => {
  const startsOf = (fits: (key: string) => boolean): number[] =>
    commands.flatMap(({ key, node }) => (node.source === script.source && fits(key) ? node.start : [])).sort((a, b) => a - b);
  return {
    moves: startsOf((key) => key === 'set-location'),
    work: startsOf((key) => !/^(write-|out-|get-(location|childitem)$|push-location$)/.test(key)),
  };
});

/** Code that does nothing after the push but say so exists to move. */
function goesOnToTheEnd(analysis: Analysis, push: CommandCall, owner: Node): boolean {
  const { kind, name } = push.at.frame;
  if (push.binding?.bound.has('stackname')) return false;
  if (
    (kind !== 'function' && kind !== 'script') ||
    (kind === 'function' && /^(push|enter|set|use|open|go|cd)|location/i.test(name))
  )
    return false;
  const { moves, work } = commandStarts(analysis);
  const follows = (starts: readonly number[]): boolean =>
    (starts[countWhile(starts, (start) => start <= push.node.end)] ?? Infinity) < owner.end;
  return !follows(moves) && follows(work);
}

const maxWrapped = 200;

/** Without a `pop`, the `try` reaches to the end of the block. */
function wrapInTry({ statements }: Block, push: Node, pop: Node | undefined): Fix | undefined {
  const first = countWhile(statements, ({ start }) => start <= push.start);
  const end = countWhile(statements, ({ start }) => !pop || start < pop.start);
  const inside = end - first <= maxWrapped ? statements.slice(first, end) : [];
  const last = pop ?? inside.at(-1);
  if (!last || inside.length === 0) return undefined;
  const { source } = push;
  const indent = indentOf(push);
  const between = source.text.slice(push.end, pop ? pop.start : last.end);
  const popping = pop ? textOf(pop) : 'Pop-Location';
  const span = { source, start: push.end, end: last.end };
  const title = 'Wrap in try/finally';
  if (indent === undefined || !between.includes('\n') || (pop && indentOf(pop) === undefined)) {
    return fix(title, false, { span, text: `; try {${between.replace(/^\s*;/, '')}${pop ? '' : ' '}} finally { ${popping} }` });
  }
  const [lineEnd, step] = [lineEndOf(source), indent.includes('\t') ? '\t' : '    '];
  // Indenting would change a string that spans lines.
  let isVerbatim = false;
  for (const statement of inside) {
    walk(statement, (node) => {
      isVerbatim ||= (node.kind === 'string' || node.kind === 'template') && textOf(node).includes('\n');
    });
  }
  const [rest = '', ...lines] = between.trimEnd().split(/\r?\n/);
  if (!/^[\s;]*(#.*)?$/.test(rest)) return undefined;
  const body = lines.map((line) => (isVerbatim || line === '' ? line : step + line));
  return fix(title, false, {
    span,
    text: [rest, `${indent}try {`, ...body, `${indent}} finally {`, indent + step + popping, `${indent}}`].join(lineEnd),
  });
}
