import { isRemote } from '../../evaluate/language/automatic';
import type { Analysis, Moment, PathUse, VariableWrite } from '../../evaluate/facts/facts';
import { countWhile } from '../../syntax/bisect';
import { contains, textOf } from '../../syntax/positions';
import type { Node, Variable } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { sameHole } from '../../values/holes';
import { flatten, holesOf, leadingHole } from '../../values/text';
import type { Hole, Literal, Text, Value } from '../../values/value';
import type { Edit, Rule } from '../rule';
import { blame, originOf } from '../support/blame';
import { binds, callOfUse, framesAt, isGuardedBy, isInPester } from '../support/call-facts';
import { appendMember, fix, isOnlyFor, replaceNode } from '../fixing/edits';
import { hasLiteral, launchOperandsOf } from '../support/same-place';
import { callsOf, select, usesBy } from '../support/selection';
import { stringsOf } from '../support/text-evidence';
import { guardsAt } from '../support/values';
import { show } from '../support/wording';
import { checkSeparators, type Tell } from './separators';
import { checkHidden, checkOnWindows, miscasedList } from './system-habits';

export const notPortable: Rule = {
  id: 'not-portable',
  severity: 'warning',
  yieldsTo: ['missing-drive', 'powershell-only-path'],
  docs: {
    summary: 'A path is written in a way that only Windows understands, in a script that also runs on Unix.',
    cause: `
On Linux and macOS, cmdlets turn \`\\\` into \`/\`, but .NET and external programs take it for part of a name. There are
no drive letters. \`$env:TEMP\`, \`$env:USERPROFILE\` and the other folders of Windows are not set, so a path built on one
starts at the root, or is refused. The entries of \`$env:PATH\` are separated by \`:\`, and a path that the system
gives has no \`\\\` to split at or to match.

The rule speaks only if Unix is among the targets, and as information if that was only assumed. It is silent on
\`\\\` in a path that goes to a cmdlet, on code that runs only on Windows, on a variable that is tested first or has a
fallback, and on \`Test-Path\`, which may be how the script finds out where it is. \`/\` for .NET and \`PathSeparator\` mean
the same on Windows, so they are safe fixes.

On declared targets there are two more pieces of information: \`$env:HOME\` or \`/tmp\` on Windows, and on Unix a name
that starts with a dot, given to \`Get-Item\` or \`Remove-Item\` without \`-Force\`.`,
    wrong: `$scratch = Join-Path $env:TEMP 'demo'`,
    right: `$scratch = Join-Path ([IO.Path]::GetTempPath()) 'demo'`,
    targets: ['pwsh-unix'],
  },
  check(context) {
    const { analysis, choice } = context;
    if (analysis.target !== 'pwsh-unix') return checkOnWindows(context);
    const severity = choice.declared.includes('pwsh-unix') ? 'warning' : 'information';
    const told = new Set<unknown>();
    const tell: Tell = (at, cause, describe) => {
      if (told.has(cause) || mayBeWindowsOnly(at) || (severity === 'information' && isInPester(at))) return;
      const report = describe();
      if (report.span.source === analysis.script.source) told.add(cause);
      context.report({ ...report, severity });
    };
    for (const use of windowsUses(analysis)) for (const path of use.paths) checkPath(analysis, tell, use, path);
    for (const {
      node,
      parts: [base],
      at,
    } of combinations(analysis)) {
      const variable = base?.value.kind === 'text' && isWindowsOnly(base.value) ? leadingHole(base.value) : undefined;
      if (base && variable) checkVariable(analysis, tell, { ...base, site: node, command: 'Combine', at }, variable);
    }
    for (const call of callsOf(analysis, 'start-process')) {
      for (const use of launchOperandsOf(call)) for (const path of use.paths) checkBackslashes(analysis, tell, use, path);
    }
    checkSeparators(analysis, tell);
    if (choice.declared.includes('pwsh-unix'))
      for (const use of usesBy(analysis, 'Get-Item', 'Remove-Item')) checkHidden(context, use);
    for (const write of environmentWrites(analysis)) {
      const { variable, at } = write;
      const proper = miscasedList(write);
      const message = `The names of environment variables are case-sensitive on Unix, so this does not change $env:${proper}.`;
      if (proper) tell(at, proper, () => ({ span: variable, message }));
    }
  },
};

const windowsUses = select('uses', ({ consumer, paths }) => consumer !== 'powershell' || paths.some(isWindowsOnly));
const combinations = select('joins', ({ by }) => by === 'Combine');
const environmentWrites = select('writes', ({ variable }) => variable.scope === 'env');

const windowsVariables =
  /^(te?mp|userprofile|(local)?appdata|(common)?program(files(\(x86\))?|w6432|data)|allusersprofile|public|windir|system(root|drive)|home(drive|path))$/i;

const replacements: Readonly<Record<string, string | undefined>> = {
  temp: '[IO.Path]::GetTempPath()',
  tmp: '[IO.Path]::GetTempPath()',
  userprofile: '$HOME',
  appdata: "[Environment]::GetFolderPath('ApplicationData', 'DoNotVerify')",
  localappdata: "[Environment]::GetFolderPath('LocalApplicationData', 'DoNotVerify')",
};

/** The evaluator settles `$IsWindows`; a script's own test of the platform shows only in its words. */
function mayBeWindowsOnly(at: Moment): boolean {
  const isUnsettled = guardsAt(at).some(
    ({ condition, test }) =>
      test?.question !== 'linux' &&
      /win(dows|32)?(\b|[A-Z_])|Win[A-Z\d-]|linux|unix|macos|osx|platform|\bos\b/i.test(textOf(condition)),
  );
  return (
    isUnsettled || isRemote(at.frame) || framesAt(at).some(({ kind, name }) => kind === 'function' && /windows|msi/i.test(name))
  );
}

function isWindowsOnly(path: Text): boolean {
  const first = leadingHole(path);
  return first
    ? first.role === 'environment' && windowsVariables.test(first.name)
    : hasLiteral(path, /:/) && /^[a-z]:([\\/]|$)/i.test(flatten(path));
}

function checkPath(analysis: Analysis, tell: Tell, use: PathUse, path: Text): void {
  const [first] = path.pieces;
  if (!first) return;
  if (!isWindowsOnly(path)) return use.consumer === 'powershell' ? undefined : checkBackslashes(analysis, tell, use, path);
  // Another alternative is a fallback, unless it is only what a caller might pass.
  const hasFallback = use.paths.some((other) => !isWindowsOnly(other) && leadingHole(other)?.role !== 'parameter');
  const isProbed =
    (use.effect === 'read' && use.at.caught && binds(callOfUse(analysis, use), 'erroraction')) ||
    guardsAt(use.at).some(({ test }) => test?.question === 'exists' && test.answer);
  // Every system has a home and a temporary folder, so looking in those is no way to ask which system this is.
  const isProbe =
    use.effect === 'test' && !(first.kind === 'hole' && path.pieces.length > 1 && /^(te?mp|userprofile)$/i.test(first.name));
  if (hasFallback || isProbed || isProbe || (use.consumer === 'program' && isWindowsProgram(use.command))) return;
  if (first.kind === 'hole') return checkVariable(analysis, tell, use, first);
  if (binds(callOfUse(analysis, use), 'tosession', 'fromsession', 'session', 'computername')) return;
  const letter = first.text.charAt(0).toLowerCase();
  if (
    use.command === 'Split-Path' ||
    use.consumer === 'program' ||
    use.at.drives.some(({ name }) => name.toLowerCase() === letter)
  )
    return;
  if (use.effect === undefined && use.consumer === 'dotnet') return;
  const { node, related } = blame(use.node, use.at, first);
  tell(use.at, first.origin ?? node, () => ({
    span: node,
    related: [...related, ...originOf(first, node, 'The drive is written here.')],
    message: `Unix has no drive ${letter.toUpperCase()}:, so ${use.command} ${use.consumer === 'dotnet' ? 'takes it for part of a name in' : 'fails on'} ${show(analysis, path)}.`,
  }));
}

function isWindowsProgram(name: string): boolean {
  return /\.(exe|cmd|bat)$|^(cmd|powershell|robocopy|xcopy|icacls|reg|msiexec|attrib|takeown|choco|winget|dism|findstr|notepad|signtool)$/i.test(
    name,
  );
}

function checkVariable(
  analysis: Analysis,
  tell: Tell,
  use: Pick<PathUse, 'node' | 'site' | 'command' | 'at'>,
  variable: Hole,
): void {
  const name = variable.name.toLowerCase();
  const isTested = guardsAt(use.at).some(
    ({ test }) =>
      test?.question === 'filled' &&
      test.answer &&
      stringsOf(test.subject).some((text) => holesOf(text).some((hole) => sameHole(hole, variable))),
  );
  if (
    isTested ||
    mayBeWindowsOnly(use.at) ||
    isGuardedBy(use.at, new RegExp(`env:[\\\\/]?${name.replace(/\W/g, '.')}\\b(?![\\\\/])`, 'i'))
  )
    return;
  const read = readOf(analysis, use, variable);
  const code = replacements[name];
  tell(use.at, read ?? use.node, () => ({
    span: read ?? use.node,
    related: [{ span: use.site, message: `${use.command} gets the path here.` }],
    message: `$env:${variable.name} is not set on Linux or macOS, so the path that ${use.command} gets lacks its start there.`,
    fixes: [read && code ? fix(`Use ${code}`, false, replaceVariable(analysis, read, code)) : undefined],
  }));
}

function replaceVariable({ script }: Analysis, read: Variable, code: string): Edit | undefined {
  const isPlain = code.startsWith('$') && !/[\w:?]/.test(read.source.text.charAt(read.end));
  return isPlain ? { span: read, text: code } : replaceNode(script, read, code, code.startsWith('$') ? 'value' : 'typed');
}

/** Where the variable was read: in the argument, in an argument of a caller, or in the latest assignment that holds it. */
function readOf({ writes }: Analysis, use: Pick<PathUse, 'node' | 'at'>, variable: Hole): Variable | undefined {
  const holds = (value: Value): boolean =>
    stringsOf(value).some((text) => holesOf(text).some((hole) => sameHole(hole, variable)));
  const readIn = (place: Node): Variable | undefined => {
    let found: Variable | undefined;
    walk(
      place,
      (node) =>
        void (found ??=
          node.kind === 'variable' && node.scope === 'env' && node.key === variable.name.toLowerCase() ? node : undefined),
    );
    return found;
  };
  const frames = framesAt(use.at);
  let found = readIn(use.node);
  for (const { node, value } of frames.flatMap(({ args }) => args)) found ??= holds(value) ? readIn(node) : undefined;
  for (let index = countWhile(writes, ({ at }) => at.order <= use.at.order) - 1; index >= 0 && !found; index--) {
    const { node, value } = writes[index] as VariableWrite;
    if (value.kind === 'table' || holds(value)) found = readIn(node.right);
  }
  for (const parameter of frames.flatMap(({ body }) => body.parameters)) found ??= readIn(parameter);
  return found;
}

function checkBackslashes(analysis: Analysis, tell: Tell, use: PathUse, path: Text): void {
  const literals = path.pieces.filter((piece): piece is Literal => piece.kind === 'literal' && piece.text.includes('\\'));
  const [cause] = literals;
  const flat = flatten(path);
  if (!cause || flat.startsWith('\\\\')) return;
  // An argument may as well be a regular expression or an escape; PowerShell and MSBuild turn the slashes themselves.
  const isPlainlyPath =
    leadingHole(path)?.form === 'full' || /^\.\.?\\[\w.\uFFFC]|^[\w\uFFFC.-]+(\\[\w\uFFFC][\w\uFFFC.-]*)+\.\w+$/.test(flat);
  const turnsThem =
    isWindowsProgram(use.command) ||
    /^(pwsh|msbuild|wine|ssh|scp)$/.test(use.command) ||
    /^dotnet\s+msbuild/.test(textOf(use.site));
  if (use.consumer === 'program' && (!isPlainlyPath || turnsThem)) return;
  const { node, related } = blame(use.node, use.at, cause);
  const { script } = analysis;
  tell(use.at, cause.origin ?? node, () => {
    const edits = literals.map((piece): Edit | undefined =>
      piece.origin && isOnlyFor(script, piece, node)
        ? { span: piece.origin, text: textOf(piece.origin).replaceAll('\\', '/') }
        : undefined,
    );
    const distinct = edits.filter((edit, index) => !edit || edits.findIndex((other) => other?.span === edit.span) === index);
    const isText = node === use.node && use.value.kind === 'text' && !(node.kind === 'variable' && node.splatted);
    return {
      span: node,
      related: [
        ...related,
        ...(cause.origin && !contains(node, cause.origin)
          ? [{ span: cause.origin, message: 'The backslash is written here.' }]
          : []),
      ],
      message: `On Unix ${use.command} takes \\ for part of a name, not for a separator, so it does not find ${show(analysis, path)}.`,
      fixes: [
        fix('Use /', use.consumer === 'dotnet' && use.effect !== undefined && use.effect !== 'write', ...distinct) ??
          (isText ? fix('Turn the backslashes into /', false, appendMember(script, node, "Replace('\\', '/')")) : undefined),
      ],
    };
  });
}
