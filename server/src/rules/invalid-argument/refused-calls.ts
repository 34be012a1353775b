// Calls whose arguments PowerShell cannot bind.
import { findCmdlet } from '../../catalog/cmdlets';
import type { CmdletInfo } from '../../catalog/types';
import { pathArgument } from '../../evaluate/builtins/cmdlets/call';
import type { Analysis, Binding, BindingProblem, CommandCall, Word } from '../../evaluate/facts/facts';
import { signatureOf } from '../../evaluate/calls/signatures';
import { platformOf } from '../../paths/target';
import { contains, textOf } from '../../syntax/positions';
import type { Node, Span } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { formOfText } from '../../values/path-facts';
import type { Edit, Report, RuleContext } from '../rule';
import { removeElement } from '../fixing/argument-edits';
import { binds } from '../support/call-facts';
import { fix } from '../fixing/edits';
import { nearestOf } from '../support/near-names';
import { textsOf } from '../support/values';
import { modernBinding } from '../support/modern-calls';

/** Parameters of other path cmdlets, which no provider adds to one that lacks them. */
const borrowedNames =
  /^(literalpath|path|filepath|destination(path)?|recurse|file|directory|leaf|parent|childpath|newname|itemtype|append|overwrite)$/;

const unixNames = /^(ls|rm|cp|mv|cat|rmdir|mkdir|tee|pwd|cd)$/i;

export function renameParameter(node: Node | undefined, name: string): Edit | undefined {
  if (node?.kind !== 'commandParameter') return undefined;
  return { span: { source: node.source, start: node.start + 1, end: node.start + 1 + node.name.length }, text: name };
}

/** Whether the call's paths are on a file system; `undefined` where that is not known. */
export function isOnFileSystem({ target }: Analysis, { binding, at }: CommandCall): boolean | undefined {
  const given = pathArgument(binding);
  const paths = given ? textsOf(given.value) : [];
  const forms = paths.map((path) => formOfText(path, platformOf(target)));
  if (forms.some((form) => form === 'drive' || form === 'provider')) return false;
  if (at.location.provider !== 'filesystem' || forms.includes(undefined) || (given && paths.length === 0)) return undefined;
  return true;
}

/** Where a word was written in the call; for one out of a splat, the splat. */
function spanOf({ node }: CommandCall, word: Word | undefined): Span {
  return word && contains(node, word.node) ? word.node : node;
}

function nameOf({ node, name }: Word): string {
  return node.kind === 'commandParameter' ? node.name : (name ?? '');
}

export function refusedBinding(
  context: RuleContext,
  call: CommandCall,
  cmdlet: CmdletInfo,
  binding: Binding,
): Report | undefined {
  const { analysis, choice } = context;
  const hasStranger = call.key === 'join-path' && binding.rest.some(({ name }) => name !== undefined);
  const problem = (hasStranger ? modernBinding(cmdlet, call) : binding).problems[0];
  if (!problem) return missingChild(call, binding);
  // A drive's provider may add parameters of its own.
  if (cmdlet.key === 'new-psdrive' && problem.kind === 'unknownParameter') return undefined;
  // What only 5.1 refuses belongs to unavailable-on-target.
  if (analysis.target === 'powershell-5.1' && modernBinding(cmdlet, call).problems.length === 0) return undefined;
  // On Unix these names are programs, and the script may well be meant for there.
  if (
    choice.declared.length < choice.targets.length &&
    unixNames.test(textOf(call.node.name)) &&
    problem.word?.name !== undefined
  )
    return undefined;
  // Operators after Test-Path, and a wrapper's own parameters, have rules of their own.
  const isOperator = (word: Word): boolean => /^(and|or|xor|not|eq|ne)$/.test(word.name ?? '');
  const isForwarded = problem.word?.node.kind === 'variable' && problem.word.node.key === 'psboundparameters';
  if (isForwarded || (cmdlet.key === 'test-path' && call.words.some(isOperator))) return undefined;
  // A splat that is not fully known may no longer hold the key.
  if (binding.incomplete && (problem.kind !== 'unknownParameter' || problem.word?.node.kind === 'variable')) return undefined;
  return describeProblem(analysis, call, cmdlet, binding, problem);
}

function describeProblem(
  analysis: Analysis,
  call: CommandCall,
  cmdlet: CmdletInfo,
  binding: Binding,
  problem: BindingProblem,
): Report | undefined {
  const { kind, word } = problem;
  const span = spanOf(call, word);
  const name = word ? nameOf(word) : '';
  switch (kind) {
    case 'unknownParameter':
      return word && unknownParameter(analysis, call, cmdlet, word);
    case 'noParameterSet':
      return clash(call, cmdlet, binding, word);
    case 'ambiguousParameter': {
      const names = cmdlet.parameters
        .filter(({ key, dynamic }) => !dynamic && key.startsWith(word?.name ?? ''))
        .map((one) => `-${one.name}`);
      return names.length < 2
        ? undefined
        : { span, message: `-${name} may be ${names.join(' or ')}, so ${cmdlet.name} refuses it.` };
    }
    case 'missingValue':
      return { span, message: `-${name} is given no value, so ${cmdlet.name} fails.` };
    case 'duplicate':
      // Since 7.1, a parameter that is written out overrides a splat.
      return call.words.some(({ node }) => node.kind === 'variable' && node.splatted)
        ? undefined
        : { span, message: `-${name} is given twice, so ${cmdlet.name} fails.` };
    case 'extraArgument':
      return word && { span, message: `${cmdlet.name} has no parameter left for ${excerpt(word.node, 40)}, so it fails.` };
  }
}

function unknownParameter(analysis: Analysis, call: CommandCall, cmdlet: CmdletInfo, word: Word): Report | undefined {
  const key = word.name ?? '';
  const free = cmdlet.parameters.filter((one) => !call.binding?.bound.has(one.key) && !one.since && !one.desktopOnly);
  const isForDestination = key.startsWith('dest') || binds(call, 'path', 'literalpath');
  const counterpart =
    /path$/.test(key) || key === 'destination'
      ? free.find((one) => one.path && one.key.startsWith('dest') === isForDestination)
      : undefined;
  const meant =
    counterpart?.name ??
    nearestOf(
      key,
      free.map(({ name }) => name),
    );
  const isOnFiles = isOnFileSystem(analysis, call);
  const hasProviders = cmdlet.parameters.some((one) => one.key === 'usetransaction') && !cmdlet.key.endsWith('-path');
  if (hasProviders && (isOnFiles === false || (!isOnFiles && !meant && !borrowedNames.test(key)))) return undefined;
  // Join-Path gets -Extension after 7.6, and the script may be meant for that.
  if (cmdlet.key === 'join-path' && key === 'extension') return undefined;
  if (/^(whatif|confirm|usetransaction|usetx)$/.test(key)) return undefined;
  const isFolderSwitch = cmdlet.key === 'new-item' && /^(directory|file)$/.test(key) && !call.binding?.bound.has('itemtype');
  const written = nameOf(word);
  const outcome = cmdlet.key === 'join-path' ? 'fails or takes it for a part of the path' : 'fails';
  return {
    span: spanOf(call, word),
    message: `${cmdlet.name} has no parameter -${written}, so this call ${outcome}.`,
    fixes: [
      isFolderSwitch
        ? fix(`Use -ItemType ${written}`, true, renameParameter(word.node, `ItemType ${written}`))
        : // -Path reads brackets as a pattern, which -LiteralPath was chosen to avoid.
          meant
          ? fix(`Use -${meant}`, key !== 'literalpath' || cmdlet.key === 'join-path', renameParameter(word.node, meant))
          : undefined,
    ],
  };
}

function clash(call: CommandCall, cmdlet: CmdletInfo, { bound }: Binding, word: Word | undefined): Report | undefined {
  const given = [...bound.values()].filter(({ parameter }) => parameter.sets.every(({ set }) => set !== '*'));
  const names = given.map(({ parameter }) => `-${parameter.name}`);
  const report = {
    span: spanOf(call, word),
    message: `${cmdlet.name} cannot take ${names.join(' together with ')}, so this call fails.`,
  };
  const [literal, parent] = [bound.get('literalpath')?.namedBy, bound.get('parent')?.namedBy];
  if (cmdlet.key !== 'split-path' || !literal || given.length !== 2 || bound.has('path')) return report;
  const dropParent = fix(
    'Remove -Parent, which is the default',
    true,
    parent?.kind === 'commandParameter' ? removeElement(parent) : undefined,
  );
  // Without -Resolve, Split-Path never reads -Path as a pattern.
  return { ...report, fixes: [dropParent, fix('Use -Path', !bound.has('resolve'), renameParameter(literal, 'Path'))] };
}

/** `Join-Path $a, $b` and `Join-Path($a, $b)` give two parents and no child. */
function missingChild({ key, node, input }: CommandCall, { bound, incomplete }: Binding): Report | undefined {
  const parent = key === 'join-path' && !input && !incomplete && !bound.has('childpath') ? bound.get('path')?.node : undefined;
  if (!parent) return undefined;
  const list = parent.kind === 'parentheses' ? parent.inner : parent;
  const [first, second, third] = list.kind === 'array' ? list.elements : [];
  const isArgument = (one: Node): boolean =>
    /^(variable|string|template|member|parentheses)$/.test(one.kind) && !textOf(one).startsWith('[');
  const edit =
    first && second && !third && isArgument(first) && isArgument(second) && !textOf(parent).includes('#')
      ? { span: parent, text: `${node.source.text.charAt(parent.start - 1).trim() ? ' ' : ''}${textOf(first)} ${textOf(second)}` }
      : undefined;
  return {
    span: node,
    message: `Join-Path gets no child${first ? ', since a comma makes one list of parents' : ''}, so it stops to ask for one or fails.`,
    fixes: [fix('Give the parent and the child as two arguments', true, edit)],
  };
}

/** A function that stands in for a path cmdlet, and is called with a parameter that only the cmdlet has. */
export function refusedByShadow(call: CommandCall): Report | undefined {
  const { definition, binding, key } = call;
  const word = binding?.rest.find(({ name }) => name !== undefined);
  const cmdlet = word && definition && findCmdlet(key);
  if (!cmdlet?.parameters.some(({ path }) => path) || !word || !definition) return undefined;
  const { body } = definition;
  const { parameters, advanced } = signatureOf(body);
  const takesAnything =
    body.dynamicParamBlock !== undefined ||
    parameters.some(({ sets }) => sets.some(({ remaining }) => remaining)) ||
    /[$@]\{?args\b|UnboundArguments/i.test(textOf(body));
  const lost = cmdlet.parameters.find((one) => one.key.startsWith(word.name ?? '') || one.aliases.includes(word.name ?? ''));
  // A function with no parameters is a stub that means to ignore them all.
  if (takesAnything || parameters.length === 0 || !lost) return undefined;
  if (word.node.kind === 'variable' && word.node.key === 'psboundparameters') return undefined;
  const outcome = advanced ? 'so this call fails' : 'so it is silently ignored';
  const { name, operator } = call.node;
  const isPlain = name.kind === 'string' && name.quoting === 'bare' && !operator && !contains(body, call.node);
  return {
    span: spanOf(call, word),
    message: `The function ${definition.name.text} shadows the cmdlet and has no -${lost.name}, ${outcome}.`,
    related: [{ span: definition.name, message: 'The function is defined here.' }],
    fixes: [fix('Call the cmdlet itself', false, isPlain ? { span: name, text: `${cmdlet.module}\\${cmdlet.name}` } : undefined)],
  };
}
