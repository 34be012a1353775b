import { builtInAlias } from '../catalog/cmdlets';
import type { Bound, CommandCall, Word } from '../evaluate/facts/facts';
import { expectsFailure } from '../evaluate/facts/failure';
import { callsAt, callsOf, indexBy } from '../evaluate/facts/selection';
import { parse } from '../syntax/parse';
import { textOf } from '../syntax/positions';
import type { ScriptBlock } from '../syntax/tree';
import { constantOf, stringsOf } from '../values/as-text';
import { flatten, known } from '../values/text';
import { ancestorsOf, fix, quote } from './fixing/edits';
import type { Fix, Rule, RuleContext, Wording } from './rule';
import { blame } from './support/blame';
import { show } from './support/wording';

export const aliasWithArguments: Rule = {
  id: 'alias-with-arguments',
  severity: 'error',
  docs: {
    summary: 'An alias is given a command with arguments, but it can only stand for a name.',
    cause: `
Unlike an alias of a Unix shell, a PowerShell alias is another name for one command. \`Set-Alias\` accepts any text, and
each use then fails, because no command has that whole text as its name. A script block or a further argument makes
\`Set-Alias\` itself fail.

The rule is silent on the path of a program that holds spaces. The fix turns the alias into a function that passes
its arguments on. It is safe where the alias was made, and no other command names it.`,
    wrong: `Set-Alias exists 'Test-Path -PathType Leaf'`,
    right: `function exists { Test-Path -PathType Leaf @args }`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    for (const call of callsOf(context.analysis, 'set-alias', 'new-alias')) {
      const value = call.binding?.bound.get('value');
      if (value && call.cmdlet) checkAlias(context, call, value);
    }
  },
};

/** A program's path, and what follows it. */
const programWithArguments = /^(.+?\.(?:exe|cmd|bat|ps1|sh))\s+(\S.*)$/is;

function hasArguments(command: string): boolean {
  if (programWithArguments.test(command)) return true;
  if (/\s(--?[a-z][\w-]*|\|)(\s|$)/i.test(command)) return true;
  return /^[a-z][\w-]*\s+\S/i.test(command) && !/^[^\\/]*[\\/].*\.(exe|cmd|bat|ps1)$|^[\w ]+\.exe$/i.test(command);
}

function checkAlias(context: RuleContext, call: CommandCall, { node, value }: Bound): void {
  const { analysis, report } = context;
  const [surplus] = call.binding?.rest ?? [];
  if (value.kind === 'code' && !call.input) {
    const message = `An alias cannot stand for a script block, so ${call.cmdlet?.name} fails.`;
    return report({
      span: node,
      message,
      fixes: [asFunction(context, call, value.body === node ? codeOf(value.body) : undefined)],
    });
  }
  if (surplus && !expectsFailure(call.at)) return checkSurplus(context, call, node, surplus);
  for (const command of stringsOf(value).filter((text) => hasArguments(flatten(text).trim()))) {
    const { node: span, related } = blame(node, call.at, command);
    report({
      span,
      related,
      message: `An alias cannot hold arguments, so each use of it looks for a command named '${show(analysis, command)}' and fails.`,
      fixes: [span === node && value.kind === 'text' ? asFunction(context, call, callable(known(command)), true) : undefined],
    });
  }
}

function checkSurplus(context: RuleContext, call: CommandCall, given: Bound['node'], surplus: Word): void {
  const isLast = [...(call.binding?.bound.values() ?? [])].every(({ node }) => node.start <= given.start);
  const isInOrder = isLast && surplus.node.start > given.start;
  if (!isInOrder && surplus.name !== undefined) return;
  const span = { source: given.source, start: Math.min(given.start, surplus.node.start), end: call.node.end };
  const isPlain = isInOrder && given.kind === 'string' && given.quoting === 'bare';
  context.report({
    span,
    message: `An alias cannot hold arguments, so ${call.cmdlet?.name} takes them for its own and fails.`,
    fixes: [asFunction(context, call, isPlain ? textOf(span) : undefined)],
  });
}

function codeOf({ endBlock, parameters }: ScriptBlock): Wording | undefined {
  const [only, more] = endBlock?.statements ?? [];
  return only && !more && parameters.length === 0 ? textOf(only) : undefined;
}

/** A path with spaces has to be quoted and called. */
function callable(command: string | undefined): string | undefined {
  const [, program, rest] = programWithArguments.exec(command ?? '') ?? [];
  return program && /^([a-z]:)?[\\/].*\s/i.test(program) ? `& ${quote(program)} ${rest}` : command?.trim();
}

function asFunction(
  { analysis, choice }: RuleContext,
  call: CommandCall,
  code: string | undefined,
  isMade = false,
): Fix | undefined {
  const { script } = analysis;
  const given = call.binding?.bound.get('name')?.node;
  const name = given?.kind === 'string' && /^[\w.-]+$/.test(given.value) ? given.value : undefined;
  const named = call.binding?.bound.get('scope');
  const scope = named ? constantOf(named.value)?.toLowerCase() : 'local';
  if (!name || !code || !scope || !/^(local|script|global)$/.test(scope) || ancestorsOf(script, call.node)[0]?.kind !== 'block')
    return undefined;
  const { problems, comments, body } = parse({ path: script.source.path, text: code });
  const [only, more] = body.endBlock?.statements ?? [];
  const command = only?.kind === 'pipeline' ? only.stages[0] : only;
  if (problems.length > 0 || comments.length > 0 || more || command?.kind !== 'command') return undefined;
  // A function that has the command's own name would call itself.
  if (textOf(command.name).toLowerCase() === name.toLowerCase()) return undefined;
  const passing = /[$@]args\b/i.test(code) ? code : `${code.slice(0, command.end)} @args${code.slice(command.end)}`;
  const isBuiltIn = choice.targets.some((target) => builtInAlias(name.toLowerCase(), target));
  // An alias wins over a function of the same name.
  const removal = isBuiltIn ? `Remove-Item -LiteralPath Alias:${name} -Force -ErrorAction Ignore; ` : '';
  // `Get-Alias`, `Remove-Alias` or `Export-ModuleMember -Alias` would no longer find it.
  const isNamedElsewhere = callsNaming(analysis, name.toLowerCase()).some(({ node }) => node !== call.node);
  const isSafe =
    isMade &&
    !isBuiltIn &&
    !isNamedElsewhere &&
    callsAt(analysis, call.node).length === 1 &&
    !call.binding?.bound.has('passthru');
  return fix('Turn it into a function', isSafe, {
    span: call.node,
    text: `${removal}function ${scope === 'local' ? '' : `${scope}:`}${name} { ${passing} }`,
  });
}

const callsNaming = indexBy('commands', ({ words }) =>
  words
    .flatMap(({ argument }) => (argument ? stringsOf(argument.value) : []))
    .map((text) =>
      flatten(text)
        .toLowerCase()
        .replace(/^alias:\\?/, ''),
    ),
);
