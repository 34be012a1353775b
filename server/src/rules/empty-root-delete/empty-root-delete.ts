import type { Analysis, CommandCall, Join, PathUse } from '../../evaluate/facts/facts';
import { countWhile } from '../../syntax/bisect';
import { contains, textOf } from '../../syntax/positions';
import type { Node, Span, Variable } from '../../syntax/tree';
import { sameHole } from '../../values/holes';
import { afterPrefix } from '../../values/path-facts';
import { flatten, holesOf, loneHole, sameText, textFrom } from '../../values/text';
import { type Hole, type Text, yes } from '../../values/value';
import type { Fix, Rule, RuleContext } from '../rule';
import { callOfUse, framesAt, hasSwitch } from '../support/call-facts';
import { fix, quote } from '../fixing/edits';
import { listedItemOf, operandsOf } from '../support/same-place';
import { programsOf, select, usesBy } from '../support/selection';
import { insertBefore, statementOf } from '../support/statements';
import { textsOf } from '../support/values';
import { show } from '../support/wording';
import { causeOf, isTested } from './empty-causes';
import { checkAnswers, checkMissingKey, checkUnchecked } from './unchecked-deletes';

export const emptyRootDelete: Rule = {
  id: 'empty-root-delete',
  severity: 'warning',
  yieldsTo: ['empty-script-root', 'job-location', 'reserved-path-variable', 'string-has-no-member', 'not-portable'],
  docs: {
    summary: 'What is deleted depends on a variable that can be empty, and then far more is deleted.',
    cause: `
With an empty \`$dir\`, \`"$dir\\*"\` is everything in the root of the drive, \`"$base\\$dir"\` is all of \`$base\`, and
\`Get-ChildItem $dir\` lists the current location. The rule speaks where it can see how the variable comes to be empty: it
is an optional parameter with no default, a call leaves it out, only some branches set it, or its name is misspelt.

The finding is information where:

- a function's optional parameter is only the last part of the path;
- the path that is left is long, and so unlikely to exist;
- the value comes unchecked from \`Read-Host\`, \`$args[0]\` or a silenced lookup;
- the path is \`"$env:NAME\\*"\`, with a variable that the system does not set;
- \`Remove-Item *\` follows a \`Set-Location\` that may fail.

It is silent on a value that is mandatory, validated or tested, on \`-LiteralPath\` and the parent in \`Join-Path\`, which
refuse an empty string, on a private function's parameter that every caller gives, and on a name that another file
may set. PowerShell does not validate a parameter that is left out, so make a validated one mandatory too.
The fixes are unsafe: one stops a run that went on before, and the other guesses the name.`,
    wrong: `param([string] $BuildDir)
Remove-Item "$BuildDir\\*" -Recurse -Force`,
    right: `param([Parameter(Mandatory)][string] $BuildDir)
Remove-Item "$BuildDir\\*" -Recurse -Force`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    const { analysis } = context;
    const deletions = [
      ...removals(analysis),
      ...programsOf(analysis)
        .filter((call) => call.key === 'rm' || isDeletingCmd(call))
        .flatMap(operandsOf),
    ];
    for (const use of deletions) {
      const call = callOfUse(analysis, use);
      if (call?.binding?.bound.get('whatif')?.value === yes) continue;
      checkUnchecked(context, use);
      const isDeep =
        hasSwitch(call, 'recurse') ||
        (use.site.kind === 'invocation' && use.site.args.length > 1) ||
        use.command.startsWith('cmd') ||
        (use.command === 'rm' && /\s-\w*r/i.test(textOf(use.site)));
      const item = listedItemOf(use);
      const listings = item
        ? usesBy(analysis, 'Get-ChildItem')
            .filter(({ site, at }) => site === item.origin && at.order <= use.at.order)
            .slice(-1)
        : [];
      for (const source of item ? listings : [use]) {
        if (source.parameter?.key === 'literalpath') continue;
        for (const path of source.paths)
          checkPath(context, { source, deletion: use, path, isListed: item !== undefined, isDeep });
      }
    }
  },
};

const removals = select('uses', ({ effect, command }) => effect === 'delete' && /^Remove-Item$|(::|Info\.)Delete$/.test(command));

function isDeletingCmd({ key, node }: CommandCall): boolean {
  return key.startsWith('cmd') && /^\S+\s+\/c\s+(rd|rmdir|del)\s+(\/\w\s+)*\/s\s/i.test(textOf(node));
}

/** A path that is deleted, or whose listing is. */
interface Doomed {
  readonly source: PathUse;
  readonly deletion: PathUse;
  readonly path: Text;
  readonly isListed: boolean;
  readonly isDeep: boolean;
}

/** An expression that can be empty, and what is left of the path then. */
interface Gap {
  readonly node: Node;
  readonly hole: Hole | undefined;
  readonly left: Text;
}

function checkPath(context: RuleContext, doomed: Doomed): void {
  const { analysis, project, report } = context;
  const { source, deletion } = doomed;
  checkAnswers(context, source, deletion, doomed.path, (before, after) => isHarmful(doomed, before, after));
  for (const gap of [...holeGaps(analysis, doomed), ...emptyGaps(analysis, doomed)]) {
    const variable = variableIn(gap.node);
    if (!variable) checkMissingKey(context, gap.node, deletion);
    const cause = variable && causeOf(analysis, gap.hole, variable, deletion.at);
    if (!variable || !cause || isTested(deletion.at, [variable.name, gap.hole?.name ?? variable.name])) continue;
    const { path } = analysis.script.source;
    if (cause.meant && project.indexFor(path).isElsewhere('sets', (gap.hole?.name ?? variable.name).toLowerCase(), path))
      continue;
    const what =
      gap.left.pieces.length === 0
        ? 'what is in the current location'
        : `${doomed.isListed ? 'what is in ' : ''}${show(analysis, gap.left)}`;
    const root = /^[\\/]/.test(flatten(gap.left))
      ? analysis.target === 'pwsh-unix'
        ? ', at the root of the file system'
        : ", at the drive's root"
      : '';
    const written = (gap.hole?.reason === 'unset' && gap.hole.origin) || variable;
    const isHere = source.node.source === analysis.script.source;
    return report({
      span:
        cause.meant && !contains(source.node, written)
          ? written
          : isHere
            ? source.node
            : (framesAt(deletion.at).findLast(({ call }) => call)?.call ?? source.node),
      severity: isLastPartOfHelper(doomed, gap) || isUnlikelyThere(gap) ? 'information' : 'warning',
      message: `${cause.words}, and then ${deletion.command} deletes ${what}${root}.`,
      related: [
        { span: variable, message: 'It is read here.' },
        ...(doomed.isListed ? [{ span: deletion.site, message: 'The items are deleted here.' }] : []),
      ],
      fixes: [cause.meant ? useName(written, cause.meant) : guard(analysis, variable)],
    });
  }
}

/** What is deleted stays inside the folder that the function works on, and its callers are not known. */
function isLastPartOfHelper({ path, deletion }: Doomed, { hole }: Gap): boolean {
  return hole?.role === 'parameter' && hole !== path.pieces[0] && deletion.at.frame.kind === 'function';
}

/** What is left names a place so particular that the root hardly has one. */
function isUnlikelyThere({ left }: Gap): boolean {
  return /^[\\/][^\\/*]+[\\/]+[^\\/*]/.test(flatten(left));
}

function variableIn(node: Node): Variable | undefined {
  const [inner, more] = node.kind === 'subexpression' ? node.statements : node.kind === 'template' ? node.parts : [];
  return node.kind === 'variable' && !node.splatted ? node : inner && !more ? variableIn(inner) : undefined;
}

/** Whether deleting this does much more than was meant, given where the empty part stood. */
function isHarmful({ isListed, isDeep }: Doomed, before: string, after: string): boolean {
  if (before === '')
    return after === '' ? isListed : /^[\\/]/.test(after) ? isListed || isDeep || after.includes('*') : after.startsWith('*');
  return /[\\/]$/.test(before) && (/^[\\/]?$/.test(after) ? isListed || isDeep : /^[\\/]\*(\.\*)?$/.test(after));
}

/** The latest of the joins that went into a path and pass a test. */
function latestJoinInto({ joins }: Analysis, { path, source }: Doomed, test: (join: Join) => boolean): Join | undefined {
  const isStart = (text: Text): boolean => afterPrefix(path, text) !== undefined || sameText(path, text);
  for (let index = countWhile(joins, ({ at }) => at.order <= source.at.order) - 1; index >= 0; index--) {
    const join = joins[index];
    if (join && textsOf(join.result).some(isStart) && test(join)) return join;
  }
  return undefined;
}

function holeGaps(analysis: Analysis, doomed: Doomed): Gap[] {
  const { path, source } = doomed;
  return holesOf(path).flatMap((hole): Gap[] => {
    if (
      !(hole.role === 'parameter' ? hole.mayBeEmpty && hole.parameter : hole.reason === 'unset') ||
      hole.up > 0 ||
      hole.form === 'full' ||
      hole.source
    )
      return [];
    const index = path.pieces.indexOf(hole);
    const [before, after] = [path.pieces.slice(0, index), path.pieces.slice(index + 1)];
    if (!isHarmful(doomed, flatten(textFrom(...before)), flatten(textFrom(...after)))) return [];
    const holds = (value: Join['result']): boolean =>
      textsOf(value).some((text) => loneHole(text) !== undefined && holesOf(text).every((one) => sameHole(one, hole)));
    const join =
      path.pieces.length > 1
        ? latestJoinInto(analysis, doomed, ({ parts }) => parts.some(({ value }) => holds(value)))
        : undefined;
    const part = join?.parts.find(({ value }) => holds(value));
    // Join-Path refuses an empty parent, and Combine then gives no leading separator.
    if (join && join.by !== 'text' && part === join.parts[0]) return [];
    return [{ node: part?.node ?? source.node, hole, left: textFrom(...before, ...after) }];
  });
}

function emptyGaps(analysis: Analysis, doomed: Doomed): Gap[] {
  const { path, source } = doomed;
  const flat = flatten(path);
  if (flat === '') return doomed.isListed ? [{ node: source.node, hole: undefined, left: path }] : [];
  if (!/^[\\/*]|[\\/]([\\/]\*)?$/.test(flat)) return [];
  const { parts = [], by } = latestJoinInto(analysis, doomed, () => true) ?? {};
  return parts.flatMap(({ node, value }, index): Gap[] => {
    const options = textsOf(value);
    if (!options.some(({ pieces }) => pieces.length === 0) || (index === 0 && by !== 'text')) return [];
    const after = parts
      .slice(index + 1)
      .map((part) => flatten(textsOf(part.value)[0] ?? path))
      .join('');
    const before = flat.slice(0, flat.length - after.length);
    return flat.endsWith(after) && (index === 0) === (before === '') && isHarmful(doomed, before, after)
      ? [{ node, hole: undefined, left: path }]
      : [];
  });
}

function guard({ script }: Analysis, variable: Variable): Fix | undefined {
  const name = textOf(variable);
  const code = `if (-not ${name}) { throw ${quote(`${variable.name} is empty.`)} }`;
  const statement = statementOf(script, variable);
  return fix(`Stop if ${name} is empty`, false, statement && insertBefore(statement, code));
}

function useName(written: Span, meant: string): Fix | undefined {
  const text = textOf(written).replace(/\w+(?=\}?$)/, meant);
  return fix(`Use $${meant}`, false, /_$/.test(textOf(written)) ? undefined : { span: written, text });
}
