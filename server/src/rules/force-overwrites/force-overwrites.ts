import type { Analysis, CommandCall, PathUse } from '../../evaluate/facts/facts';
import { contains, textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { flatten, holesOf, loneHole, sameText } from '../../values/text';
import type { Text } from '../../values/value';
import type { Fix, Rule, RuleContext } from '../rule';
import { blame } from '../support/blame';
import { binds, callOfUse, hasSwitch, isInPester, itemTypeOf, mayBeReported, onOneRun } from '../support/call-facts';
import { ancestorsOf, argumentOf, fix, insertAt } from '../fixing/edits';
import { fullPathsOf, isAppending, showUse, type Visit, visitsOf } from '../support/same-place';
import { usesAtSite, usesBy } from '../support/selection';
import { guardsAt } from '../support/values';
import { isRegistryKey, isSharedKey } from './registry-keys';

export const forceOverwrites: Rule = {
  id: 'force-overwrites',
  severity: 'warning',
  docs: {
    summary: '`New-Item -Force` is used to make sure that a registry key or a file exists, and empties it if it does.',
    cause: `
For a folder, \`-Force\` means "create it unless it is there". For a registry key it means "replace it", which drops all
its values and subkeys, and for a file it means "empty it". The rule speaks on any registry key, on \`$PROFILE\`, and on a
file that the script goes on to read or append to. It is information where starting afresh may be meant: a file that is
emptied once and then filled, a key that is not used again, whose name is computed or whose parent was just emptied, and a
key that may be the script's own (a shell verb, an uninstall or numbered entry, a vendor's key). It is a warning for policies and the
other keys of Windows, for a key that the script has already written to, and in a helper that takes any key.

It is silent on folders, with \`-Value\`, after a test for the item or its removal, and on a file whose name is new on
each run. The fix adds the test. It is unsafe, since a script may rely on starting afresh; \`Set-Content\` or
\`Clear-Content\` says that more plainly.`,
    wrong: `New-Item -Path HKCU:\\Software\\Policies\\Demo -Force | Out-Null\nSet-ItemProperty HKCU:\\Software\\Policies\\Demo Level 1`,
    right: `if (-not (Test-Path -LiteralPath HKCU:\\Software\\Policies\\Demo)) { New-Item -Path HKCU:\\Software\\Policies\\Demo -Force | Out-Null }\nSet-ItemProperty HKCU:\\Software\\Policies\\Demo Level 1`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const { analysis } = context;
    for (const use of usesBy(analysis, 'New-Item')) {
      const call = mayBeReported(analysis, use.node, use.at) ? callOfUse(analysis, use) : undefined;
      if (!call || !hasSwitch(call, 'force') || binds(call, 'value') || (call.input && !use.piped) || isInPester(use.at))
        continue;
      for (const [index, path] of use.paths.entries()) checkPath(context, use, call, path, index);
    }
  },
};

function checkPath({ analysis, report }: RuleContext, use: PathUse, call: CommandCall, path: Text, index: number): void {
  const isNamedKey = analysis.target !== 'pwsh-unix' && isRegistryKey(use, path);
  if (!isNamedKey && itemTypeOf(call) !== 'file') return;
  const full = fullPathsOf(analysis, use)[index] ?? path;
  const isNewEachRun = holesOf(path).some(({ role, name }) =>
    role === 'date' ? /s|%S|time/i.test(name) : role === 'name' && !isNamedKey,
  );
  if (isNewEachRun || isTestedByHelper(use)) return;
  const { before, after } = visitsOf(analysis, use, full);
  if (before.some((visit) => showsItIsAbsent(analysis, use, visit))) return;
  const next = after.find(({ relation, use: other }) => relation === 'same' && other.effect !== 'test')?.use;
  // Only a registry key takes new properties.
  const isKey = isNamedKey || (next?.command === 'New-ItemProperty' && !binds(call, 'itemtype'));
  const isKept =
    next && (isAppending(analysis, next) || (next.entry === 'file' && (next.effect === 'read' || next.effect === 'run')));
  const isProfile = loneHole(path)?.name.startsWith('$PROFILE') && next?.effect !== 'write';
  if (!isKey && !isKept && !isProfile) return;
  const isSure = isKey
    ? isSharedKey(analysis, use, full, before, after)
    : isLasting(full, next) || (next?.effect === 'write' && runsAgain(analysis, use, path));
  const isHere = use.site.source === analysis.script.source;
  const { node, related } = isHere || !path.pieces[0] ? { node: use.site, related: [] } : blame(use.node, use.at, path.pieces[0]);
  report({
    span: node,
    severity: isSure ? 'warning' : 'information',
    message: isKey
      ? `If ${showUse(analysis, use, path)} exists, -Force replaces it with an empty key, and all its values and subkeys are lost.`
      : `If ${showUse(analysis, use, path)} exists, -Force empties it, and what it held is lost.`,
    related: [
      ...related,
      ...(isKept && !isKey
        ? [{ span: next.site, message: `It is ${next.effect === 'write' ? 'appended to' : 'read'} here.` }]
        : []),
    ],
    fixes: [isHere ? guard(analysis, use, call) : undefined],
  });
}

/** The user's own files are meant to last, and so are settings that are read. Any other may be started afresh. */
function isLasting(full: Text, next: PathUse | undefined): boolean {
  const flat = flatten(full);
  return (
    loneHole(full)?.role === 'system' ||
    /[\\/](\.\w+|hosts|\w*profile\.ps1|\.ssh[\\/]\w+)$/i.test(flat) ||
    (next?.effect === 'read' && /\.(json|ini|config|ya?ml)$/i.test(flat))
  );
}

/** `if (-not (Test-Key $path))`, where the script has a test of its own. */
function isTestedByHelper({ node, at }: PathUse): boolean {
  return guardsAt(at).some(
    ({ condition, holds }) =>
      !holds && condition.kind === 'command' && /^test-/i.test(textOf(condition)) && textOf(condition).includes(textOf(node)),
  );
}

/** Emptying a file once and then filling it line by line is sound; doing so for each line is not. */
function runsAgain(analysis: Analysis, use: PathUse, path: Text): boolean {
  const { script } = analysis;
  const { kind, name } = use.at.frame;
  if (kind === 'function' && /^(write|add|out|append)-?\w*log|^log/i.test(name)) return true;
  // Each round of a loop may be about another of these files.
  if (use.paths.length > 1 || /\.(cmd|bat|ps1|sh)$/i.test(flatten(path))) return false;
  const isInLoop = ancestorsOf(script, use.site).some(
    (outer) => outer.kind === 'foreach' || outer.kind === 'loop' || outer.kind === 'pipeline',
  );
  const isAgain = (other: PathUse): boolean => other !== use && other.paths.some((one) => sameText(one, path));
  return (
    (isInLoop || use.at.frame.parent?.kind === 'script') &&
    usesAtSite(analysis, use.site).some((other) => isAgain(other) && onOneRun(use.at, other.at))
  );
}

/** The script has removed the item, or comes here only after asking for it or for what contains it. */
function showsItIsAbsent({ script }: Analysis, { at, site }: PathUse, { use, relation }: Visit): boolean {
  if (relation === 'below') return false;
  if (use.effect === 'delete') return true;
  const guards = guardsAt(at);
  if (use.effect !== 'test')
    return relation === 'same' && /^Get-(Child)?Item$/.test(use.command) && (use.at.caught || guards.length > 0);
  if (
    ancestorsOf(script, site).some(
      (outer) =>
        outer.kind === 'pipeline' &&
        contains(outer, use.site) &&
        use.site.end <= site.start &&
        !contains(outer.stages.at(-1) ?? outer, use.site),
    )
  )
    return true;
  const asked = guards.find(({ condition }) => condition === use.site)?.test;
  // A test that is part of a larger condition, or whose answer is kept in a variable, counts too.
  return asked
    ? !asked.answer || relation === 'same'
    : relation === 'same' && guards.length >= Math.max(guardsAt(use.at).length, 1);
}

function guard({ script }: Analysis, use: PathUse, call: CommandCall): Fix | undefined {
  const splat = call.binding?.bound.get('path')?.namedBy;
  const given =
    splat?.kind === 'variable'
      ? `$${textOf(splat).slice(1)}.Path`
      : use.node.kind === 'string'
        ? textOf(use.node)
        : argumentOf(use.node);
  const name = call.binding?.bound.get('name');
  const child = name && name.namedBy?.kind !== 'variable' ? argumentOf(name.node) : undefined;
  const ancestors = ancestorsOf(script, call.node);
  const wrappers = ancestors.slice(
    0,
    ancestors.findIndex(({ kind }) => kind === 'block'),
  );
  const isSeveral = use.value.kind === 'list' || use.piped || ancestorsOf(script, use.node)[0]?.kind === 'array';
  if (!given || isSeveral || (name && use.node !== name.node && !child) || !wrappers.every(discards)) return undefined;
  const path = name && use.node !== name.node ? `(Join-Path ${given} ${child})` : given;
  const statement = wrappers.at(-1) ?? call.node;
  return fix(
    'Create it only if it is missing',
    false,
    insertAt(statement, statement.start, `if (-not (Test-Path -LiteralPath ${path})) { `),
    insertAt(statement, statement.end, ' }'),
  );
}

/** Whether a node around the command only throws its output away. */
function discards(node: Node): boolean {
  switch (node.kind) {
    case 'parentheses':
      return true;
    case 'cast':
      return node.type.key === 'void';
    case 'assignment':
      return node.left.kind === 'variable' && node.left.key === 'null';
    case 'pipeline':
      return node.stages.length === 2 && /^out-null$/i.test(textOf(node.stages[1] ?? node));
    default:
      return false;
  }
}
