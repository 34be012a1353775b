import type { Analysis, Argument, CommandCall, Moment } from '../../evaluate/facts/facts';
import type { Node } from '../../syntax/tree';
import { flatten, holesOf } from '../../values/text';
import { optionsOf, type Text } from '../../values/value';
import type { Rule, RuleContext } from '../rule';
import { blame } from '../support/blame';
import { boundWord, isInPester, mayBeReported, wordAfter } from '../support/call-facts';
import { oncePerRun } from '../support/per-run';
import { callsOf, membersOf, programsOf } from '../support/selection';
import { stringsOf } from '../support/text-evidence';
import { show } from '../support/wording';
import { type EmbeddedPath, pathsInLine, type Reading } from './command-lines';
import { checkFinalBackslashes, checkQuoted } from './lost-quotes';
import { doubleApostrophes, quotingFixes } from './quoting-fixes';

export const unquotedNativePath: Rule = {
  id: 'unquoted-native-path',
  severity: 'warning',
  yieldsTo: ['stringified-item', 'unexpanded-variable'],
  docs: {
    summary: 'A path with a space goes without quotes into text that is split at spaces.',
    cause: `
\`Start-Process\` joins \`-ArgumentList\` with spaces and adds no quotes, even for an array. \`Invoke-Expression\`,
\`[scriptblock]::Create\`, \`cmd /c\` and \`pwsh -Command\` parse their text afresh, as a scheduled task and a service do.
In each, \`C:\\Program Files\\a.msi\` becomes two arguments.
\`powershell -Command\` drops the double quotes around a path.
Windows PowerShell 5.1 does quote an argument for a program, but a final \`\\\` then escapes the closing quote.

The finding is information if the path only may hold a space, as \`$PSScriptRoot\` may, or if it stands in single quotes
in generated code, which an apostrophe in a folder's name would end. The rule is silent on \`& $program $path\`, which
needs no quotes. Adding quotes is a safe fix.`,
    wrong: `Start-Process msiexec.exe -ArgumentList '/i', "$env:ProgramFiles\\Demo\\demo.msi"`,
    right: `Start-Process msiexec.exe -ArgumentList '/i', "\`"$env:ProgramFiles\\Demo\\demo.msi\`""`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    oncePerRun(context, checkLines);
    if (context.analysis.target !== 'powershell-5.1') return;
    for (const call of programsOf(context.analysis)) checkFinalBackslashes(context, call);
  },
};

const launchers = [
  ...[
    'invoke-expression',
    'start-process',
    'new-scheduledtaskaction',
    'new-service',
    'invoke-cimmethod',
    'set-itemproperty',
    'new-itemproperty',
  ],
  ...['schtasks', 'cmd', 'powershell', 'pwsh', 'bash', 'sh'].flatMap((name) => [name, `${name}.exe`]),
];

function checkLines(context: RuleContext): void {
  const { analysis } = context;
  const { joins, script } = analysis;
  for (const call of callsOf(analysis, ...launchers))
    if (mayBeReported(analysis, call.node, call.at)) checkCommand(context, call);
  if (/\.[Aa]rguments/.test(script.source.text)) {
    for (const { node, result, at } of joins) {
      const before = node.source === script.source ? node.source.text.slice(Math.max(node.start - 20, 0), node.start) : '';
      if (
        /\.Arguments\s*=\s*$/i.test(before) &&
        (node.kind === 'template' || (node.kind === 'binary' && node.operator === '-f')) &&
        !/^\s*\+/.test(node.source.text.slice(node.end, node.end + 5))
      )
        checkLine(context, { node, value: result }, at, { reader: 'The program', kind: 'script' });
    }
  }
  for (const { node, key, receiver, args, at } of membersOf(analysis, 'run', 'exec', 'create', 'start')) {
    if (receiver.kind === 'instance' && args[0] && (key === 'run' || key === 'exec') && /wscript\.shell$/i.test(receiver.type))
      checkLine(context, args[0], at, { reader: 'WScript.Shell', kind: 'script' });
    if (!node.isStatic || receiver.kind !== 'type') continue;
    const [first, second] = args;
    if (key === 'create' && receiver.type.endsWith('scriptblock') && first)
      checkLine(context, first, at, { reader: 'The generated code', kind: 'code' });
    if (key === 'start' && receiver.type.endsWith('diagnostics.process') && second && second.value.kind !== 'list')
      checkLine(context, second, at, { reader: 'The program', kind: 'arguments' });
  }
}

function checkCommand(context: RuleContext, call: CommandCall): void {
  const { key, binding, at, input } = call;
  if (key === 'invoke-expression') {
    const code = binding?.bound.get('command') ?? input;
    if (code) checkLine(context, code, at, { reader: 'Invoke-Expression', kind: 'code' });
  } else if (key === 'start-process') {
    const list = binding?.bound.get('argumentlist');
    const program = boundWord(call, 'filepath')?.replace(/^.*[\\/]|\.exe$/g, '');
    // These two take the rest of their command line for one path.
    if (!list || program === 'explorer' || program === 'notepad') return;
    const isScript =
      /^(powershell|pwsh|bash|sh)?$/.test(program ?? '') &&
      !stringsOf(list.value).some((text) => /(^|\s)-f(ile)?(\s|$)/i.test(flatten(text)));
    checkLine(context, list, at, { reader: program ?? 'The program', kind: isScript ? 'script' : 'arguments' });
  } else if (key === 'new-scheduledtaskaction' || key === 'new-service') {
    const line = wordAfter(call, /^-(arg|binary)/i);
    if (line)
      checkLine(
        context,
        line,
        at,
        key === 'new-service' ? { reader: 'Windows', kind: 'arguments' } : { reader: 'The task', kind: 'script' },
      );
  } else if (key === 'schtasks' || key === 'schtasks.exe') {
    const line = wordAfter(call, /^\/tr$/i);
    if (line) checkLine(context, line, at, { reader: 'The task', kind: 'script', isDirect: true });
  } else if (key === 'invoke-cimmethod') {
    const table = wordAfter(call, /^-arg/i)?.value;
    const { node, value } = (table?.kind === 'table' ? table.fields.get('commandline') : undefined) ?? {};
    if (node && value) checkLine(context, { node, value }, at, { reader: 'The program', kind: 'script' });
  } else if (key === 'set-itemproperty' || key === 'new-itemproperty') {
    const line = /\\currentversion\\run(once)?\\?$/.test(boundWord(call, 'path') ?? '') ? binding?.bound.get('value') : undefined;
    // Windows finds a program whose own path has a space.
    if (line && stringsOf(line.value).every((text) => /^[\w.]+ /.test(flatten(text))))
      checkLine(context, line, at, { reader: 'The program', kind: 'script' });
  } else {
    const line = wordAfter(call, /^['"]?(\/[ck]|-c|-command)['"]?$/i);
    if (line) checkLine(context, line, at, { reader: key, kind: key.startsWith('cmd') ? 'cmd' : 'script', isDirect: true });
  }
}

/** The elements of a list, each with the expression that gave it where that can be told. */
function elementsOf({ writes }: Analysis, { node, value }: Argument): (Argument & { isElement: boolean })[] {
  return optionsOf(value).flatMap((option) => {
    if (option.kind !== 'list') return [{ node, value: option, isElement: false }];
    let written: Node | undefined =
      node.kind === 'variable' ? writes.findLast((write) => write.value === option)?.node.right : node;
    while (written?.kind === 'parentheses' || (written?.kind === 'arrayExpression' && written.statements.length === 1)) {
      written = written.kind === 'parentheses' ? written.inner : written.statements[0];
    }
    const nodes =
      written?.kind === 'array'
        ? written.elements
        : written?.kind === 'arrayExpression'
          ? written.statements
          : written && written.kind !== 'variable'
            ? [written]
            : [];
    const isAligned = nodes.length === option.items.length && !option.open;
    return option.items.map((item, index) => ({
      node: (isAligned ? nodes[index] : undefined) ?? node,
      value: item,
      isElement: option.items.length > 1,
    }));
  });
}

function checkLine(context: RuleContext, argument: Argument, at: Moment, reading: Reading): void {
  const { analysis } = context;
  const quotes = reading.kind === 'code' || reading.kind === 'script' ? `"'` : '"';
  let opened = 0;
  for (const element of elementsOf(analysis, argument)) {
    const lines = element.value.kind === 'list' ? [] : stringsOf(element.value);
    // A quote may be opened in one element and closed in another.
    const isInQuotes = element.isElement && opened % 2 === 1;
    opened += lines[0] ? flatten(lines[0]).split('"').length - 1 : 0;
    for (const line of isInQuotes ? [] : lines) {
      const isOneArgument = element.isElement || (reading.kind !== 'code' && !/(^|\s)[-/]\w+\s|\s[-/]/.test(flatten(line)));
      for (const found of pathsInLine(analysis, line, quotes, isOneArgument)) {
        const isWhole = found.start === 0 && found.end === flatten(line).length;
        // PowerShell itself quotes an argument that holds a space.
        if (!(isWhole && reading.kind === 'cmd'))
          checkPath(
            context,
            { ...element, isOwn: element.node !== argument.node || argument.value.kind !== 'list' },
            line,
            found,
            at,
            reading,
          );
      }
    }
  }
}

function checkPath(
  context: RuleContext,
  element: Argument & { isOwn: boolean },
  line: Text,
  found: EmbeddedPath,
  at: Moment,
  reading: Reading,
): void {
  const { analysis, report } = context;
  const { path, quote, space } = found;
  const hasApostrophe = flatten(path).includes("'");
  const mayHaveApostrophe = holesOf(path).some(
    ({ role, name }) => /^(script|location|home|name|subfolders)$/.test(role) || /^userprofile$/i.test(name),
  );
  if (quote === '"' && !reading.isDirect) return checkQuoted(context, element.node, line, found, reading);
  const isCertain = quote ? hasApostrophe && !flatten(path).includes("''") : space === 'has';
  if (quote ? quote !== "'" || reading.kind !== 'code' || !(isCertain || mayHaveApostrophe) : space === 'none') return;
  if (!isCertain && isInPester(at)) return;
  const { node, related } = blame(element.node, at, path.pieces[0] ?? path);
  const isInPlace = element.isOwn && element.node.source === analysis.script.source;
  const shown = show(analysis, path);
  const holds = isCertain ? 'holds' : 'may hold';
  report({
    // The quotes belong where the command line is put together, whoever gave the path.
    span: isInPlace ? element.node : node,
    severity: isCertain ? 'warning' : 'information',
    related: isInPlace ? [] : related,
    message: quote
      ? `${shown} ${holds} an apostrophe, which ends the quoted string, and then the code does not parse.`
      : `${shown} ${holds} a space and has no quotes around it, so ${reading.reader.replace(/^The /, 'the ')} ${isCertain ? 'gets' : 'would get'} it in pieces.`,
    fixes: !isInPlace
      ? []
      : quote
        ? [doubleApostrophes(analysis, element.node, line, found)]
        : quotingFixes(analysis, element.node, line, found, reading),
  });
}
