import { isRemote } from '../evaluate/language/automatic';
import type { EmptyRead, Moment } from '../evaluate/facts/facts';
import { expectsFailure } from '../evaluate/facts/failure';
import { dependsOnHost } from '../evaluate/facts/knowledge';
import { additionsAfter, minimumOf } from '../evaluate/facts/versions';
import { lineEndOf, lineSpan, textOf } from '../syntax/positions';
import type { Node, Script, Switch, Variable } from '../syntax/tree';
import type { Edit, Fix, Rule, RuleContext } from './rule';
import { ancestorsOf, fix, insertAt } from './fixing/edits';
import { mentionsOf } from './support/mentions';
import { guardsAt } from './support/values';
import { hasFallback, isCommandNamed, isMeantToFail } from './support/intent';
import { modernCallsOf } from './support/modern-calls';
import type { ModernCall } from './support/modern-members';

export const unavailableOnTarget: Rule = {
  id: 'unavailable-on-target',
  severity: 'error',
  docs: {
    summary:
      'A way of handling paths came with PowerShell 6 or 7, and fails in Windows PowerShell 5.1, or in an older 7 that the script allows.',
    cause: `
In 5.1, \`Join-Path\` takes one child, \`Split-Path\` has neither \`-LeafBase\` nor \`-Extension\`, there is no \`Temp:\` drive,
and \`[IO.Path]\` lacks \`Join\`, \`GetRelativePath\`, \`IsPathFullyQualified\` and \`GetFullPath\` with a base. File objects
lack \`.LinkTarget\`. \`$IsWindows\` is not set either, so a bare \`if ($IsWindows)\` sends 5.1 to the path that was meant for Unix.

The rule is silent on code that a test of the version keeps 5.1 out of, in a function that needs Unix (\`chmod\`), and on a \`try\` that falls back to another way.
Where 5.1 is only assumed to be a target, it gives one piece of information a file. The fixes write what 5.1 has, or
add \`#Requires -Version 7\`.

\`#Requires -Version 7.2\` and a manifest's \`PowerShellVersion\` are a minimum: what came later, such as \`Resolve-Path -RelativeBasePath\` in 7.4,
is a warning, and the fix raises the \`#Requires\`.`,
    wrong: `$tool = Join-Path $PSScriptRoot 'bin' 'tool.exe'`,
    right: `$tool = Join-Path (Join-Path $PSScriptRoot 'bin') 'tool.exe'`,
    targets: ['powershell-5.1'],
  },
  check(context) {
    const { analysis, choice, report } = context;
    const { script, target, emptyReads } = analysis;
    if (target !== 'powershell-5.1') return checkMinimum(context);
    const all = [...modernCallsOf(analysis), ...emptyReads.flatMap((read) => bareWindowsTest(script, read) ?? [])];
    const open = all.filter(({ node, at }) => node.source === script.source && !isGuarded(script, node, at) && !isForUnix(at));
    const calls = [...new Map(open.map((call) => [call.span, call])).values()].sort((a, b) => a.span.start - b.span.start);
    if (!choice.declared.includes(target)) return reportOnce(context, calls);
    for (const { span, message, fix: repair } of calls) report({ span, message, fixes: [repair] });
  },
};

/** `#Requires -Version 7.2` lets in a PowerShell that lacks what 7.4 brought. */
function checkMinimum({ analysis, project, report }: RuleContext): void {
  const { script, module } = analysis;
  const minimum = minimumOf([script, module === undefined ? undefined : project.find(module)]);
  if (!minimum) return;
  for (const { node, at, name, since } of additionsAfter(analysis, minimum.version)) {
    if (dependsOnHost(at) || expectsFailure(at) || isRemote(at.frame)) continue;
    const message = `${name} came with PowerShell ${since}, but ${minimum.by} allows ${minimum.version}, where this call fails.`;
    report({
      span: node,
      severity: 'warning',
      message,
      fixes: [minimum.by === '#Requires' ? raiseMinimum(script, since) : undefined],
    });
  }
}

function raiseMinimum({ comments }: Script, version: string): Fix | undefined {
  const edits = comments.flatMap((comment) => {
    const [, before, written] = /^(#requires\s.*?-v\w*\s+)([\d.]+)/i.exec(textOf(comment)) ?? [];
    const start = comment.start + (before?.length ?? 0);
    return written ? [{ span: { source: comment.source, start, end: start + written.length }, text: version }] : [];
  });
  return fix(`Require PowerShell ${version}`, false, ...edits);
}

/** A function that needs Unix, and never asks where it runs, is not called on 5.1. */
function isForUnix({ frame }: Moment): boolean {
  const written = frame.kind === 'function' ? textOf(frame.body) : '';
  return /\b(chmod|chown)\s|\.unixstat\b/i.test(written) && !/is_?(windows|linux|macos|unix)|PSVersionTable/i.test(written);
}

/** Conditions that the evaluator decides have kept 5.1 out already; these are the ones that it cannot decide. */
function isGuarded(script: Script, node: Node, at: Moment): boolean {
  const asksForHost =
    /core\b|coreclr|ps(version|edition|7)|pwsh|is_?(linux|macos|osx|unix)|\.Parameters\b|GetMethod|host\.version|\]::\w+$/i;
  const isElsewhere =
    isRemote(at.frame) ||
    ancestorsOf(script, node).some((one) => isCommandNamed(one, /\bpwsh(\.exe)?$/i) && at.frame.kind === 'block');
  return (
    isElsewhere ||
    guardsAt(at).some(({ condition }) => asksForHost.test(textOf(condition))) ||
    isMeantToFail(script, node, at) ||
    hasFallback(script, node)
  );
}

function reportOnce({ analysis: { script }, report }: RuleContext, calls: readonly ModernCall[]): void {
  const [first, ...others] = calls;
  if (!first) return;
  const edits = calls.flatMap(({ fix: repair }): readonly (Edit | undefined)[] => repair?.edits ?? [undefined]);
  const isApart = edits.every((edit, index) => edit && edit.span.start >= (edits[index - 1]?.span.end ?? 0));
  const title = others.length > 0 ? `Rewrite all ${calls.length} places for 5.1` : (first.fix?.title ?? '');
  const more =
    others.length === 0 ? '' : others.length === 1 ? ' One more place needs 7.' : ` ${others.length} more places need 7.`;
  report({
    span: first.span,
    severity: 'information',
    message: `${first.message}${more} If the file is only for PowerShell 7, say so with #Requires -Version 7.`,
    related: others.slice(0, 20).map(({ span, message }) => ({ span, message })),
    fixes: [
      isApart
        ? fix(
            title,
            calls.every((call) => call.fix?.safe),
            ...edits,
          )
        : undefined,
      requireSeven(script),
    ],
  });
}

function requireSeven({ source, body }: Script): Fix | undefined {
  const lineEnd = lineEndOf(source);
  const start = source.text.startsWith('\uFEFF') ? 1 : 0;
  const offset = source.text.startsWith('#!', start) ? lineSpan(source, 2).start : start;
  // The blank line keeps it apart from comment-based help.
  return fix('Add #Requires -Version 7', false, insertAt(body, offset, `#Requires -Version 7${lineEnd}${lineEnd}`));
}

const unixPath =
  /(^|[\s'"=(])(~|\$HOME)?\/(usr|etc|var|opt|tmp|home|bin|Library|\.\w+)\b|['"](\/(\w+\/|['"])|:['"])|\$env:(HOME|TMPDIR|XDG_\w+)\b|\$HOME\s+['"]?\.(config|local|cache)\b/i;
const windowsPath = /\b[a-z]:\\|\$\{?env:(\w*AppData|UserProfile|Program\w+|Te?mp|windir|System\w+)\b|\.(exe|cmd|bat)\b/i;

/** `if ($IsWindows)` or `if (-not $IsWindows)`, where the branches choose a path. */
function bareWindowsTest(script: Script, { node, cause, at }: EmptyRead): ModernCall | undefined {
  if (cause !== 'platformVariable' || node.kind !== 'variable' || node.key !== 'iswindows') return undefined;
  const copy = copyOf(script, node);
  const choice = (copy ? readsOf(script, copy) : [node]).map((read) => outcomeOf(script, read)).find((one) => one !== undefined);
  if (!choice) return undefined;
  const code = `$env:OS -eq 'Windows_NT'`;
  const isWhole = /^(if|assignment)$/.test(ancestorsOf(script, node)[0]?.kind ?? '');
  return {
    node,
    at,
    span: node,
    message: `Windows PowerShell 5.1 does not set $IsWindows, so it ${choice}.`,
    fix: fix('Test $env:OS, which every version has', false, { span: node, text: isWhole ? code : `(${code})` }),
  };
}

/** The variable in `$onWindows = $IsWindows`. */
function copyOf(script: Script, node: Variable): Variable | undefined {
  const [parent] = ancestorsOf(script, node);
  return parent?.kind === 'assignment' && parent.right === node && parent.left.kind === 'variable' ? parent.left : undefined;
}

/** None, if anything else sets the variable too. */
function readsOf(script: Script, variable: Variable): Variable[] {
  const mentions = mentionsOf(script, variable.key);
  const isSetAgain = mentions.some((one) => one !== variable && /^\s*=/.test(one.source.text.slice(one.end, one.end + 40)));
  return isSetAgain ? [] : mentions.filter((one) => one !== variable);
}

const windowsTest = /^\(*(-not\s*|!\s*)?\(*\$[\w:]+\)*(?:\s+-eq\s+\$true|(\s+-ne\s+\$true)|(\s+-and\s(?!.*-or\b).*))?\)*$/is;

/** `switch ($true) { $IsWindows { … } default { … } }`. */
function outcomeOfSwitch({ clauses, otherwise }: Switch, node: Variable): string | undefined {
  const taken = otherwise && clauses.some(({ pattern }) => pattern === node) ? textOf(otherwise) : '';
  return unixPath.test(taken) && !windowsPath.test(taken) ? 'takes the path that is meant for Unix' : undefined;
}

/** What 5.1 does wrong at an `if` that has only this variable for its condition. */
function outcomeOf(script: Script, node: Variable): string | undefined {
  const ancestors = ancestorsOf(script, node);
  const position = ancestors.findIndex(({ kind }) => kind !== 'unary' && kind !== 'parentheses' && kind !== 'binary');
  const [statement, block] = ancestors.slice(position);
  const clause =
    statement?.kind === 'if'
      ? statement.clauses.find(({ condition }) => condition === (ancestors[position - 1] ?? node))
      : undefined;
  if (statement?.kind === 'switch') return outcomeOfSwitch(statement, node);
  const form = clause && windowsTest.exec(textOf(clause.condition));
  if (!form || statement?.kind !== 'if') return undefined;
  const isNegated = form[1] !== undefined || form[2] !== undefined;
  // What follows a negated test may be the very check that keeps 5.1 out.
  if (form[3] !== undefined && (isNegated || !statement.otherwise)) return undefined;
  // After a branch that returns, the rest of the block is the other branch.
  const end = clause.body.statements.at(-1)?.kind === 'jump' && block ? block.end : statement.end;
  const [own, other] = [textOf(clause.body), node.source.text.slice(clause.body.end, end)];
  const [skipped, taken] = isNegated ? [other, own] : [own, other];
  if (/psversion|psedition|\$env:OS\b/i.test(textOf(statement))) return undefined;
  const isUnix = unixPath.test(taken) && (isNegated || statement.otherwise !== undefined || statement.clauses.at(-1) === clause);
  if (windowsPath.test(taken) || !(isUnix || windowsPath.test(skipped))) return undefined;
  return isUnix ? 'takes the path that is meant for Unix' : 'skips the path that is meant for Windows';
}
