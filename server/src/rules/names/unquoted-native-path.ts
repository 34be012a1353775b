import type { Analysis, Argument, CommandCall, Moment, PathUse } from '../../evaluate/facts';
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { flatten, holesOf, known, sameText, slice, writtenSpan } from '../../values/text';
import { optionsOf, type Text } from '../../values/value';
import type { Edit, Fix, Rule, RuleContext } from '../rule';
import { blame } from '../support/blame';
import { boundWord, isInPester } from '../support/call-facts';
import { appendMember, fix, insertAt, isOnlyFor, operandOf, replaceNode } from '../support/edits';
import { textsOf } from '../support/values';
import { show } from '../support/wording';
import { type EmbeddedPath, pathsInLine } from './command-lines';
import { stringsOf } from './text-evidence';

export const unquotedNativePath: Rule = {
  id: 'unquoted-native-path',
  severity: 'warning',
  yieldsTo: ['stringified-item', 'unexpanded-variable'],
  docs: {
    summary: 'A path with a space goes without quotes into text that is split at spaces.',
    cause: `
\`Start-Process\` joins \`-ArgumentList\` with spaces and adds no quotes, even for an array. \`Invoke-Expression\`,
\`[scriptblock]::Create\` and \`cmd /c\` parse their text afresh. In each, \`C:\\Program Files\\a.msi\` becomes two arguments.
Windows PowerShell 5.1 does quote an argument for a program, but a final \`\\\` then escapes the closing quote.

The finding is information if the path only may hold a space, as \`$PSScriptRoot\` may, or if it stands in single quotes
in generated code, which an apostrophe in a folder's name would end. The rule is silent on \`& $program $path\`, which
needs no quotes. Adding quotes is a safe fix.`,
    wrong: `Start-Process msiexec.exe -ArgumentList '/i', "$env:ProgramFiles\\Demo\\demo.msi"`,
    right: `Start-Process msiexec.exe -ArgumentList '/i', "\`"$env:ProgramFiles\\Demo\\demo.msi\`""`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const { commands, members, uses, target } = context.analysis;
    for (const call of commands) checkCommand(context, call);
    for (const { node, key, receiver, args: [first, second], at } of members) {
      const type = node.isStatic && receiver.kind === 'type' ? receiver.type : '';
      if (key === 'create' && type.endsWith('scriptblock') && first) checkLine(context, first, at, { reader: 'The generated code', kind: 'code' });
      if (key === 'start' && type.endsWith('diagnostics.process') && second && second.value.kind !== 'list') checkLine(context, second, at, { reader: 'The program', kind: 'arguments' });
    }
    for (const use of target === 'powershell-5.1' ? uses : []) if (use.consumer === 'program') checkFinalBackslash(context, use);
  },
};

/** What reads the text. `script` is another shell's, in which single quotes count too. */
interface Reading {
  readonly reader: string;
  readonly kind: 'arguments' | 'cmd' | 'script' | 'code';
}

function checkCommand(context: RuleContext, call: CommandCall): void {
  const { key, binding, words, at, input } = call;
  if (key === 'invoke-expression') {
    const code = binding?.bound.get('command') ?? input;
    if (code) checkLine(context, code, at, { reader: 'Invoke-Expression', kind: 'code' });
  } else if (key === 'start-process') {
    const list = binding?.bound.get('argumentlist');
    const program = boundWord(call, 'filepath')?.replace(/^.*[\\/]|\.exe$/g, '');
    // These two take the rest of their command line for one path.
    if (!list || program === 'explorer' || program === 'notepad') return;
    const isScript = /^(powershell|pwsh|bash|sh)?$/.test(program ?? '') && !stringsOf(list.value).some((text) => /(^|\s)-f(ile)?(\s|$)/i.test(flatten(text)));
    checkLine(context, list, at, { reader: program ?? 'The program', kind: isScript ? 'script' : 'arguments' });
  } else if (key === 'new-scheduledtaskaction' || key === 'cmd' || key === 'cmd.exe') {
    const index = words.findIndex(({ name, node }) => (name ? name.startsWith('arg') : /^['"]?\/[ck]['"]?$/i.test(textOf(node))));
    const line = index < 0 ? undefined : words[index + 1]?.argument;
    if (line) checkLine(context, line, at, key.startsWith('cmd') ? { reader: 'cmd', kind: 'cmd' } : { reader: 'The task', kind: 'script' });
  }
}

/** The elements of a list, each with the expression that gave it where that can be told. */
function elementsOf({ writes }: Analysis, { node, value }: Argument): (Argument & { isElement: boolean })[] {
  return optionsOf(value).flatMap((option) => {
    if (option.kind !== 'list') return [{ node, value: option, isElement: false }];
    let written: Node | undefined = node.kind === 'variable' ? writes.findLast((write) => write.value === option)?.node.right : node;
    while (written?.kind === 'parentheses' || (written?.kind === 'arrayExpression' && written.statements.length === 1)) {
      written = written.kind === 'parentheses' ? written.inner : written.statements[0];
    }
    const nodes = written?.kind === 'array' ? written.elements : written?.kind === 'arrayExpression' ? written.statements : written && written.kind !== 'variable' ? [written] : [];
    const isAligned = nodes.length === option.items.length && !option.open;
    return option.items.map((item, index) => ({ node: (isAligned ? nodes[index] : undefined) ?? node, value: item, isElement: option.items.length > 1 }));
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
      for (const found of pathsInLine(line, quotes, isOneArgument, analysis.target !== 'pwsh-unix')) {
        const isWhole = found.start === 0 && found.end === flatten(line).length;
        // PowerShell itself quotes an argument that holds a space.
        if (!(isWhole && reading.kind === 'cmd')) checkPath(context, { ...element, isOwn: element.node !== argument.node || argument.value.kind !== 'list' }, line, found, at, reading);
      }
    }
  }
}

function checkPath({ analysis, report }: RuleContext, element: Argument & { isOwn: boolean }, line: Text, found: EmbeddedPath, at: Moment, reading: Reading): void {
  const { path, quote, space } = found;
  const shown = show(analysis, path);
  const hasApostrophe = flatten(path).includes("'");
  const mayHaveApostrophe = holesOf(path).some(({ role, name }) => /^(script|location|home|name|subfolders)$/.test(role) || /^userprofile$/i.test(name));
  const isCertain = quote ? hasApostrophe && !flatten(path).includes("''") : space === 'has';
  if (quote ? quote !== "'" || reading.kind !== 'code' || !(isCertain || mayHaveApostrophe) : space === 'none') return;
  if (!isCertain && isInPester(at)) return;
  const { node, related } = blame(element.node, at, path.pieces[0] ?? path);
  const isInPlace = element.isOwn && element.node.source === analysis.script.source;
  const holds = isCertain ? 'holds' : 'may hold';
  report({
    // The quotes belong where the command line is put together, whoever gave the path.
    span: isInPlace ? element.node : node,
    severity: isCertain ? 'warning' : 'information',
    related: isInPlace ? [] : related,
    message: quote ? `${shown} ${holds} an apostrophe, which ends the quoted string, and then the code does not parse.`
      : `${shown} ${holds} a space and has no quotes around it, so ${reading.reader.replace(/^The /, 'the ')} ${isCertain ? 'gets' : 'would get'} it in pieces.`,
    fixes: !isInPlace ? [] : quote ? [doubleApostrophes(analysis, element.node, line, found)] : fixesFor(analysis, element.node, line, found, reading),
  });
}

function fixesFor(analysis: Analysis, node: Node, line: Text, found: EmbeddedPath, { kind, reader }: Reading): (Fix | undefined)[] {
  const { script, commands } = analysis;
  const flat = flatten(line);
  const isWhole = found.start === 0 && found.end === flat.length;
  const operand = operandOf(node);
  // Before a closing quote, a backslash would escape it; in cmd, and for -Command, quotes have rules of their own.
  if (kind === 'cmd' || (kind !== 'code' && flatten(found.path).endsWith('\\')) || (kind === 'script' && !/\.\w+$/.test(flatten(found.path)))) return [];
  const call = reader === 'Invoke-Expression' && isWhole ? commands.find((one) => one.binding?.bound.get('command')?.node === node)?.node : undefined;
  if (call && operand && call.redirections.length === 0) return [fix('Call it with &', false, { span: call, text: `& ${operand}` })];
  const opening = kind === 'code' && /(^|[;|{(])\s*$/.test(flat.slice(0, found.start)) ? '& ' : '';
  const inPlace = quoteInPlace(analysis, node, line, found, opening);
  const wrapped = isWhole && operand ? (node.kind === 'variable' ? `"${opening}\`"${operand}\`""` : `('${opening}"{0}"' -f ${operand})`) : undefined;
  return [fix('Put the path in quotes', kind !== 'script', ...inPlace) ?? fix('Put the path in quotes', kind !== 'script', replaceNode(script, node, wrapped, 'value'))];
}

/** The template that a line was made by: the node itself, or what the variable that it names was given. */
function templateOf({ writes, script }: Analysis, node: Node, line: Text): Node | undefined {
  if (node.kind !== 'variable') return node;
  const written = writes.findLast(({ variable, value }) => variable.key === node.key && value.kind === 'text' && sameText(value, line))?.node.right;
  const literal = line.pieces.find((piece) => piece.kind === 'literal' && piece.origin && written && piece.origin.start >= written.start && piece.origin.end <= written.end);
  return literal?.kind === 'literal' && isOnlyFor(script, literal, node) && /\s/.test(flatten(line).replace(/^[^-/]*$/, '')) ? written : undefined;
}

/** The parts of a template, each with the positions that it fills in the line. */
function layoutOf({ joins }: Analysis, template: Node, line: Text): { node: Node; start: number; end: number }[] {
  const join = joins.find(({ node, result }) => node === template && textsOf(result).some((text) => sameText(text, line)));
  let start = 0;
  return join?.parts.map(({ node, value }) => {
    const fitting = textsOf(value).filter((text) => sameText(text, slice(line, start, start + flatten(text).length)));
    const length = Math.max(0, ...fitting.map((text) => flatten(text).length));
    start += length;
    return { node, start: start - length, end: start };
  }) ?? [];
}

function quoteInPlace(analysis: Analysis, node: Node, line: Text, { start, end }: EmbeddedPath, opening: string): (Edit | undefined)[] {
  const template = templateOf(analysis, node, line);
  if ((template?.kind !== 'template' && template?.kind !== 'string') || !/^(single|double)$/.test(template.quoting)) return [undefined];
  const layout = template.kind === 'string' ? [{ node: template, start: 0, end: template.value.length }] : layoutOf(analysis, template, line);
  const offsetOf = (position: number, isEnd: boolean): number | undefined => {
    const part = layout.find((one) => (isEnd ? one.start < position && position <= one.end : one.start <= position && position < one.end));
    if (part?.node.kind !== 'string' && part?.node.kind !== 'templateText') return part && position === (isEnd ? part.end : part.start) ? part.node[isEnd ? 'end' : 'start'] : undefined;
    return writtenSpan({ kind: 'literal', text: '', origin: part.node, offset: position - part.start, via: undefined })?.start;
  };
  const [from, to] = [offsetOf(start, false), offsetOf(end, true)];
  const mark = template.quoting === 'single' ? '"' : '`"';
  return from === undefined || to === undefined ? [undefined] : [insertAt(template, from, opening + mark), insertAt(template, to, mark)];
}

function doubleApostrophes(analysis: Analysis, node: Node, line: Text, { start, end }: EmbeddedPath): Fix | undefined {
  const template = templateOf(analysis, node, line);
  const parts = template?.kind === 'template' ? layoutOf(analysis, template, line).filter((part) => part.start >= start && part.end <= end && part.node.kind !== 'templateText') : [];
  return fix('Double any apostrophe', true, ...parts.map(({ node: part }) => {
    const [only, more] = part.kind === 'subexpression' ? part.statements : [part];
    const operand = only && !more ? operandOf(only) : undefined;
    return replaceNode(analysis.script, part, operand && `${operand} -replace "'", "''"`, 'operation');
  }));
}

function checkFinalBackslash({ analysis, report }: RuleContext, use: PathUse): void {
  for (const path of /^cmd(\.exe)?$|\.(cmd|bat)$/i.test(use.command) ? [] : use.paths) {
    const flat = flatten(path);
    const last = path.pieces.at(-1);
    const hasSpace = flat.includes(' ') || pathsInLine(path, '', true, true).some(({ space }) => space === 'has');
    if (last?.kind !== 'literal' || !/[^\\]\\$/.test(flat) || flat.includes('"') || !hasSpace) continue;
    const { node, related } = blame(use.node, use.at, last);
    const span = isOnlyFor(analysis.script, last, node) && known(path) !== '\\' ? writtenSpan({ ...last, offset: last.offset + last.text.length - 1 }, 1) : undefined;
    const isWritten = span !== undefined && textOf(span) === '\\';
    report({
      span: node,
      related,
      message: `Windows PowerShell 5.1 puts ${show(analysis, path)} in quotes, and its final backslash escapes the closing one, so ${use.command} gets a mangled argument.`,
      fixes: [fix('Remove the final backslash', false, isWritten ? { span, text: '' } : appendMember(analysis.script, node, "TrimEnd('\\')"))],
    });
  }
}
