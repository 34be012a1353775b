import type { Analysis, Argument } from '../../evaluate/facts';
import { singlesOf } from '../../evaluate/uses';
import { textOf } from '../../syntax/positions';
import type { Node, Script, Span, StringLiteral, TemplateText, Variable } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { flatten, literal, writtenSpan } from '../../values/text';
import type { Hole, Literal, Value } from '../../values/value';
import type { Edit, Report, Rule, RuleContext } from '../rule';
import { ancestorsOf, escapeInQuotes, fix, insertAt, isOnlyFor, operandOf, replaceNode } from '../support/edits';
import { textsOf } from '../support/values';
import { show } from '../support/wording';
import { isMeantToFail } from './intent';
import { type PathText, pathTextsOf, pathWith } from './path-flow';
import { interpolate, spanning } from './rewriting';

export const unexpandedVariable: Rule = {
  id: 'unexpanded-variable',
  severity: 'warning',
  docs: {
    summary: 'A path holds the spelling of a variable or a property, and not its value.',
    cause: `
Single quotes expand nothing, so \`'$dir\\x'\` names a folder called \`$dir\`. PowerShell does not know \`%TEMP%\`. Inside double
quotes a variable ends with its name: \`"$file.FullName"\` is the file followed by the text \`.FullName\`, and
\`"$env:ProgramFiles(x86)"\` is \`C:\\Program Files(x86)\`, without the space.

The rule is silent on names that do hold a dollar sign, such as \`C$\` and \`$Recycle.Bin\`, and on text that is meant for
\`cmd\`, the registry or \`ExpandEnvironmentVariables\`. The fixes write the expansion that was meant.`,
    wrong: `Add-Content -Path '%TEMP%\\setup.log' -Value started`,
    right: `Add-Content -Path "$env:TEMP\\setup.log" -Value started`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const { analysis } = context;
    const seen = new Set<Node>();
    for (const found of pathTextsOf(analysis)) {
      for (const piece of found.path.pieces) {
        if (piece.kind === 'hole' || !piece.origin || seen.has(piece.origin) || !/[$%]/.test(piece.text)) continue;
        if (checkLiteral(context, found, piece, piece.origin)) seen.add(piece.origin);
      }
    }
    for (const { node, parts } of analysis.joins) {
      for (const [index, part] of node.kind === 'template' ? parts.entries() : []) {
        const next = parts[index + 1]?.node;
        if (part.node.kind === 'variable' && next?.kind === 'templateText' && /^[.([]/.test(next.value))
          checkSuffix(context, part, part.node, next);
      }
    }
    for (const { key, node } of analysis.commands) if (key === 'x86') checkBareX86(context, node);
  },
};

const dollarVariable =
  /(?<!MSSQL|SQLAgent)\$(?:\{((?:env:)?[\w()]+)\}|\(?((?:env:|script:|global:|using:)?[a-z_]\w*))(?![\w$])/gi;
const percentVariable = /%([a-z_]\w{2,}(?:\(x86\))?)%|%~dp0/gi;
const automaticPaths = /^(env:.*|psscriptroot|pscommandpath|pshome|home|pwd|profile|_|psitem)$/i;
const systemNames = /^\$(recycle|windows|winreagent|sysreset|getcurrent|extend|mft|oem|nt|patchcache|rootfolder|web|logs)/i;

/** These take their arguments as they are; a shell or a task scheduler would expand them. */
const plainPrograms = /^(robocopy|xcopy|7z|icacls|takeown|attrib|notepad|tar|msiexec)(\.exe)?$/i;

function checkLiteral(
  { analysis, report }: RuleContext,
  found: PathText,
  piece: Literal,
  origin: StringLiteral | TemplateText,
): boolean {
  const { script } = analysis;
  const { path, use, node } = found;
  const isSingle = origin.kind === 'string' && origin.quoting === 'single';
  const dollar = isSingle ? [...piece.text.matchAll(dollarVariable)].find((match) => isVariable(script, match)) : undefined;
  const [name] = dollar ?? piece.text.match(percentVariable) ?? [];
  if (name === undefined || /^(hk\w+:|.*registry::)/i.test(flatten(path)) || use?.command === 'New-Service') return false;
  if (use?.consumer === 'program' ? !plainPrograms.test(use.command) : !use?.effect && isPassedOn(analysis, origin)) return false;
  if (use && isMeantToFail(script, use.site, use.at)) return false;
  const isOwn = isOnlyFor(script, piece, node);
  const cause = dollar ? `Single quotes do not expand ${name.replace('$(', '$')}` : `PowerShell does not expand ${name}`;
  const operand = dollar || isOwn || name.startsWith('%~') || use?.piped ? undefined : operandOf(node);
  report({
    span: origin.source === script.source ? origin : node,
    message: `${cause}, so the path is ${show(analysis, path)}, letter for letter.`,
    related: [{ span: node, message: 'It is used as a path here.' }],
    fixes: [
      dollar
        ? fix('Use double quotes', false, isOwn ? doubleQuoted(origin) : undefined)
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
  if (systemNames.test(match[0]) && !new RegExp(`\\$${name}\\s*=`, 'i').test(source.text)) return false;
  const isSet = new RegExp(`(?<!')\\$(\\w+:)?${name.replace(/^\w+:|[()]/g, '')}\\s*([=,)]|in\\b|$)`, 'im').test(source.text);
  return isSet || (match.index === 0 && /^[\\/]/.test(match.input.slice(match[0].length)));
}

/** Whether a path that is only built here goes on to something that may expand it. */
function isPassedOn({ members, commands, joins, operations }: Analysis, origin: Node): boolean {
  const holds = (value: Value): boolean =>
    singlesOf(value).some((one) => one.kind === 'text' && one.pieces.some((piece) => piece.origin === origin));
  return (
    members.some(({ key, receiver, args }) => key !== 'combine' && (holds(receiver) || args.some(({ value }) => holds(value)))) ||
    commands.some(
      ({ key, words }) =>
        !/-(path|childitem)$|^import-module$/.test(key) && words.some(({ argument }) => argument && holds(argument.value)),
    ) ||
    joins.some(({ by, parts }) => by === 'text' && parts.some(({ value }) => holds(value))) ||
    operations.some(({ left, right }) => holds(left) || holds(right))
  );
}

function doubleQuoted(origin: StringLiteral | TemplateText): Edit | undefined {
  const { value } = origin;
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

const pathProperties =
  /^\.(FullName|BaseName|Name|DirectoryName|Directory|Parent|Extension|Path|ProviderPath|PSPath|PSChildName|ToString|Trim\w*|Replace)\b/i;
const recordProperties = /^\.([A-Z]\w*)?(Name|Path|Folder|Dir|Directory|Root|Location|Id|ID)(?=[\\/_]|\.[a-z]+$|$)/;
const dateProperties = /^\.(Year|Month|Day|Hour|Minute|Ticks)\b/i;
const endsInExtension = /^\.([a-z\d]{1,6}|[A-Z\d]{1,4})$/;
const fileExtension = /^\.([a-z\d]{1,6}|[A-Z\d]{1,4})\b/;

function checkSuffix({ analysis, report }: RuleContext, part: Argument, variable: Variable, next: TemplateText): void {
  const name = textOf(variable);
  if (variable.scope === 'env') {
    const suffix =
      variable.key.endsWith('programfiles') && /^\(x86\)/i.test(next.value)
        ? writtenSpan(literal(next.value, next), 5)
        : undefined;
    if (suffix && !name.endsWith('}')) report(quotedX86(spanning(variable, suffix)));
    return;
  }
  const access = accessAfter(part, next.value);
  const written = access === undefined ? undefined : writtenSpan(literal(next.value, next), access.length);
  const found = written && !name.endsWith('}') ? pathWith(analysis, next) : undefined;
  if (!written || !found) return;
  const span = spanning(variable, written);
  report({
    span,
    message: `Inside a string only ${name} is expanded, and ${access} stays as text, so the path is ${show(analysis, found.path)}.`,
    related: [{ span: found.node, message: 'It is used as a path here.' }],
    fixes: [fix(`Write $(${excerpt(span, 40)})`, false, insertAt(span, span.start, '$('), insertAt(span, span.end, ')'))],
  });
}

/** The properties, call or index at the start of the text, if the variable before it holds something that has them. */
function accessAfter({ node, value }: Argument, text: string): string | undefined {
  if (text.startsWith('[')) return /^\[-?\d+\](?=[\\/]|$)/.exec(text)?.[0];
  const [first, second] = textsOf(value)[0]?.pieces ?? [];
  // Only a table or another object turns into an unknown right at the variable; its text is never wanted in a path.
  const isObject =
    first?.kind === 'hole' &&
    first.form === undefined &&
    ((first.origin === node && first.reason === 'operation') || (!second && isRecord(first) && !endsInExtension.test(text)));
  const isUnknown = first?.kind === 'hole' && !second && first.form === undefined && first.parameter?.type !== 'system.string';
  const mayHaveIt = first?.via?.as === 'string' || isUnknown || /^\.\w+\(/.test(text);
  const isDatePart = first?.kind === 'hole' && first.role === 'date' && first.name === '' && dateProperties.test(text);
  if (!isObject && !isDatePart && !(mayHaveIt && pathProperties.test(text)) && !(isUnknown && recordProperties.test(text)))
    return undefined;
  // `$stem.name` and `$unit.path` may be names of files.
  if (!isObject && !first?.via && /^\.(name|path|parent|directory|extension)$/.test(text)) return undefined;
  let access = /^\.[a-z_]\w*(\([^()]*\))?/i.exec(text)?.[0] ?? '';
  for (let more = access; more && !fileExtension.test(text.slice(access.length)); access += more) {
    more = /^\.[a-z_]\w*(\([^()]*\))?/i.exec(text.slice(access.length))?.[0] ?? '';
  }
  return access === '' || text.charAt(access.length) === '(' ? undefined : access;
}

/** A row of a table or a parsed document, as opposed to one of its properties, which has a name. */
function isRecord({ reason, name, origin, source }: Hole): boolean {
  return (
    reason === 'command' &&
    name === '' &&
    !source &&
    origin !== undefined &&
    /^(import-(csv|powershelldatafile)|convertfrom-(json|csv|stringdata))\b/i.test(textOf(origin))
  );
}

/** Outside quotes, the parentheses run a command called `x86`. */
function checkBareX86({ analysis: { script }, report }: RuleContext, node: Node): void {
  const [parentheses, command] = ancestorsOf(script, node);
  if (!parentheses || command?.kind !== 'command') return;
  const words = [command.name, ...command.elements];
  const variable = words.find(({ end }) => end === parentheses.start);
  const rest = words.find(({ start }) => start === parentheses.end);
  if (variable?.kind !== 'variable' || variable.scope !== 'env') return;
  const span = spanning(variable, rest ?? parentheses);
  report({
    span,
    message: `The variable's name ends before (x86), which is then run as a command.`,
    fixes: [
      fix('Put the whole name in braces', true, {
        span,
        text: `"\${${textOf(variable).slice(1)}(x86)}${interpolate(rest ? [rest] : []).slice(1)}`,
      }),
    ],
  });
}

function quotedX86(span: Span): Report {
  const name = textOf(span).slice(1);
  return {
    span,
    message: `Only $${name.slice(0, -5)} is expanded, and (x86) follows it as text, without the space that the real folder has.`,
    fixes: [fix('Put the whole name in braces', false, { span, text: `\${${name}}` })],
  };
}
