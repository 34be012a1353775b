import type { Argument } from '../../evaluate/facts/facts';
import { singlesOf } from '../../evaluate/calls/uses';
import { textOf } from '../../syntax/positions';
import type { Node, Script, StringLiteral, TemplateText } from '../../syntax/tree';
import { flatten } from '../../values/text';
import type { Literal, Value } from '../../values/value';
import type { Edit, Rule, RuleContext } from '../rule';
import { ancestorsOf, escapeInQuotes, fix, isOnlyFor, operandOf, replaceNode } from '../fixing/edits';
import { isInText, perPart, perRun, perSource } from '../support/per-run';
import { callsOf } from '../support/selection';
import { show } from '../support/wording';
import { checkCodeAsText } from './code-as-text';
import { isMeantToFail } from '../support/intent';
import { mayHoldCode, oddPathTextsOf, type PathText, plainPrograms } from '../support/path-flow';
import { checkBareX86, checkSuffix, mayBeSuffix } from './variable-endings';

export const unexpandedVariable: Rule = {
  id: 'unexpanded-variable',
  severity: 'warning',
  docs: {
    summary: 'A path holds the spelling of a variable or a property, and not its value.',
    cause: `
Single quotes expand nothing, so \`'$dir\\x'\` names a folder called \`$dir\`. PowerShell does not know \`%TEMP%\`. Inside double
quotes a variable ends with its name: \`"$file.FullName"\` is the file followed by the text \`.FullName\`, and
\`"$env:ProgramFiles(x86)"\` is \`C:\\Program Files(x86)\`, without the space. A command or a static call in a string
needs \`$( )\` around it, and \`{0}\` needs \`-f\`.

The rule is silent on names that do hold a dollar sign, such as \`C$\` and \`$Recycle.Bin\`, and on text that is meant for
\`cmd\`, the registry or \`ExpandEnvironmentVariables\`. The fixes write the expansion that was meant.`,
    wrong: `Add-Content -Path '%TEMP%\\setup.log' -Value started`,
    right: `Add-Content -Path "$env:TEMP\\setup.log" -Value started`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const { analysis } = context;
    const seen = new Set<Node>();
    for (const found of oddPathTextsOf(analysis)) {
      for (const piece of found.path.pieces) {
        if (piece.kind === 'hole' || !piece.origin || seen.has(piece.origin) || !mayHoldCode(piece)) continue;
        if (checkLiteral(context, found, piece, piece.origin) || checkCodeAsText(context, found, piece)) seen.add(piece.origin);
      }
    }
    for (const { part, variable, next } of suffixes(analysis)) checkSuffix(context, part, variable, next);
    for (const { node } of callsOf(analysis, 'x86')) checkBareX86(context, node);
  },
};

/** Text right after a variable that reads as a property, a call or an index. */
const suffixes = perPart(({ joins }, { script }) =>
  joins
    .filter(({ node }) => node.kind === 'template' && node.source === script.source)
    .flatMap(({ parts }) =>
      parts.flatMap((part, index) => {
        const [variable, next] = [part.node, parts[index + 1]?.node];
        if (variable.kind !== 'variable' || next?.kind !== 'templateText' || !'.(['.includes(next.value.charAt(0))) return [];
        return mayBeSuffix(part, variable, next) ? { part, variable, next } : [];
      }),
    ),
);

const dollarVariable =
  /(?<!MSSQL|SQLAgent)\$(?:\{((?:env:)?[\w()]+)\}|\(?((?:env:|script:|global:|using:)?[a-z_]\w*))(?![\w$])/gi;
const percentVariable = /%(?:env:)?([a-z_]\w{2,}(?:\(x86\))?)%|%~dp0/gi;
const automaticPaths = /^(env:.*|psscriptroot|pscommandpath|pshome|home|pwd|profile|_|psitem)$/i;
const systemNames = /^\$(recycle|windows|winreagent|sysreset|getcurrent|extend|mft|oem|nt|patchcache|rootfolder|web|logs)/i;

function checkLiteral(
  { analysis, report }: RuleContext,
  found: PathText,
  piece: Literal,
  origin: StringLiteral | TemplateText,
): boolean {
  const { script } = analysis;
  const { path, use, node } = found;
  const isSingle = origin.kind === 'string' && (origin.quoting === 'single' || origin.quoting === 'hereSingle');
  // In `"C:\logs\`$name"` the backtick was meant for the backslash.
  const isEscaped = !isSingle && use?.effect !== undefined && textOf(origin).includes('\\`$');
  const dollar =
    isSingle || isEscaped ? [...piece.text.matchAll(dollarVariable)].find((match) => isVariable(script, match)) : undefined;
  const [name] = dollar ?? piece.text.match(percentVariable) ?? [];
  if (name === undefined || use?.command === 'New-Service') return false;
  if (found.isFinal && !/[$%]\S*\\/.test(piece.text)) return false;
  if (!dollar && /^(hk\w+:|.*registry::)/i.test(flatten(path))) return false;
  if (
    use?.consumer === 'program'
      ? !plainPrograms.test(use.command)
      : !use?.effect && !found.isFinal && passedOn(analysis).has(origin)
  )
    return false;
  if (use && isMeantToFail(script, use.site, use.at)) return false;
  const isOwn = isOnlyFor(script, piece, node);
  const cause = dollar
    ? `${isSingle ? 'Single quotes do not expand' : 'The backtick escapes'} ${name.replace('$(', '$')}`
    : `PowerShell does not expand ${name}`;
  const operand = dollar || isOwn || name.startsWith('%~') || use?.piped ? undefined : operandOf(node);
  report({
    span: origin.source === script.source ? origin : node,
    message: `${cause}, so the path is ${show(analysis, path)}, letter for letter.`,
    related: [{ span: node, message: 'It is used as a path here.' }],
    fixes: [
      dollar
        ? fix('Use double quotes', false, isOwn && isSingle ? doubleQuoted(origin) : undefined)
        : isOwn
          ? fix("Use PowerShell's own variable", false, withEnvironment(script, origin))
          : fix(
              'Expand it here',
              false,
              replaceNode(script, node, operand && `[Environment]::ExpandEnvironmentVariables(${operand})`, 'typed'),
            ),
    ],
  });
  return true;
}

/** Whether a `$name` in single quotes is one of the script's variables, or at least stands where only one would. */
function isVariable({ source }: Script, match: RegExpExecArray): boolean {
  const name = match[1] ?? match[2] ?? '';
  if (automaticPaths.test(name)) return name !== '_' || /(^|[\\/(])$/.test(match.input.slice(0, match.index));
  if (systemNames.test(match[0]) && !isInText(source, new RegExp(`\\$${name}\\s*=`, 'i'))) return false;
  const isSet = namesBeforeMarks(source).has(name.replace(/^\w+:|[()]/g, '').toLowerCase());
  return isSet || (match.index === 0 && /^[\\/]/.test(match.input.slice(match[0].length)));
}

/** The names that stand where a variable is set or declared: before `=`, `,`, `)`, `in` or the end of a line. */
const namesBeforeMarks = perSource(
  (text) => new Set(text.toLowerCase().match(/(?<=(?<!')\$(\w+:)?)\w+(?=\s*([=,)]|$)|\s+in\b)/gm)),
);

/** Where the text was written that goes on to something which may expand it. */
const passedOn = perRun(({ members, commands, joins, operations }) => {
  const valuesOf = (args: readonly Argument[]): Value[] => args.map(({ value }) => value);
  const values = [
    ...members.flatMap(({ key, receiver, args }) => (key === 'combine' ? [] : [receiver, ...valuesOf(args)])),
    ...commands.flatMap(({ key, words }) =>
      /-(path|childitem)$|^import-module$/.test(key) ? [] : words.flatMap(({ argument }) => argument?.value ?? []),
    ),
    ...joins.flatMap(({ by, parts }) => (by === 'text' ? valuesOf(parts) : [])),
    ...operations.flatMap(({ left, right }) => [left, right]),
  ];
  const pieces = values.flatMap(singlesOf).flatMap((one) => (one.kind === 'text' ? one.pieces : []));
  return new Set(pieces.map(({ origin }) => origin));
});

function doubleQuoted(origin: StringLiteral | TemplateText): Edit | undefined {
  const { value } = origin;
  if (origin.kind === 'string' && origin.quoting === 'hereSingle') return undefined;
  // These would not parse, or would be the same mistake in another form.
  if (
    /\$(?!env:|script:|global:|using:)\w+:|\$\w+\.[A-Z]|\$env:ProgramFiles\(|\$\{[^}]*$|\$\([^)]*$|["`\u201C-\u201E]/.test(value)
  )
    return undefined;
  return { span: origin, text: `"${value}"` };
}

function withEnvironment(script: Script, origin: StringLiteral | TemplateText): Edit | undefined {
  const { value } = origin;
  let [code, from] = ['', 0];
  for (const { 0: whole, 1: name, index } of value.matchAll(percentVariable)) {
    const variable = name === undefined ? 'PSScriptRoot' : `env:${name}`;
    const rest = name === undefined && !/^[\\/]/.test(value.slice(index + whole.length)) ? '\\' : '';
    const needsBraces = variable.includes('(') || (!rest && /^[\w:?]/.test(value.slice(index + whole.length)));
    code += `${escapeInQuotes(value.slice(from, index))}$${needsBraces ? `{${variable}}` : variable}${rest}`;
    from = index + whole.length;
  }
  code += escapeInQuotes(value.slice(from));
  if (origin.kind === 'string')
    return origin.quoting.startsWith('here') ? undefined : replaceNode(script, origin, `"${code}"`, 'value');
  const [template] = ancestorsOf(script, origin);
  return template?.kind === 'template' && template.quoting === 'double' ? { span: origin, text: code } : undefined;
}
