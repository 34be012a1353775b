// Calls whose arguments PowerShell cannot bind as they were meant.
import { findCmdlet } from '../../catalog/cmdlets';
import type { CmdletInfo } from '../../catalog/types';
import { binds, isOnFileSystem } from '../../evaluate/facts/bindings';
import { pathUsesOf, isLoopedOver } from '../../evaluate/facts/dataflow';
import type { Analysis, Binding, BindingProblem, CommandCall, Word } from '../../evaluate/facts/facts';
import { occurrencesIn, readsOf } from '../../evaluate/facts/variables';
import { contains } from '../../syntax/positions';
import type { Node, Span } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { removeElement, renameParameter } from '../fixing/argument-edits';
import { argumentOf, fix } from '../fixing/edits';
import { hasComment } from '../fixing/rewriting';
import type { Fix, Report, RuleContext, Wording } from '../rule';
import { nearestOf } from '../support/near-names';
import { bindingOn, isPathCmdlet } from '../support/path-cmdlets';

/** Parameters of other path cmdlets, which no provider adds to one that lacks them. */
const borrowedNames =
  /^(literalpath|path|filepath|destination(path)?|recurse|file|directory|leaf|parent|childpath|newname|itemtype|append|overwrite)$/;
const pathNames = /^((literal|file|out(put)?|destination)?path|destination)$/;
const unixNames = /^(ls|rm|cp|mv|cat|rmdir|mkdir|tee|pwd|cd)$/;

/** Where a word was written in the call; for one out of a splat, the splat. */
const spanOf = ({ node }: CommandCall, word: Word | undefined): Span => (word && contains(node, word.node) ? word.node : node);
const nameOf = (word: Word | undefined): Wording =>
  word?.node.kind === 'commandParameter' ? word.node.name : (word?.name ?? '');
const isForwarded = (word: Word | undefined): boolean => word?.node.kind === 'variable' && word.node.key === 'psboundparameters';

export function refusedBinding(
  { analysis, choice }: RuleContext,
  call: CommandCall,
  cmdlet: CmdletInfo,
  binding: Binding,
): Report | undefined {
  const { key, node, words } = call;
  const hasStranger = key === 'join-path' && binding.rest.some(({ name }) => name !== undefined);
  const [problem] = (hasStranger ? bindingOn('7', cmdlet, call) : binding).problems;
  if (!problem) return missingChild(analysis, call, binding);
  const { kind, word } = problem;
  if (!isPathCmdlet(cmdlet) && !(kind === 'unknownParameter' && pathNames.test(word?.name ?? ''))) return undefined;
  const isExcused =
    // A drive's provider may add parameters of its own, and a splat that is not fully known may no longer hold the key.
    (key === 'new-psdrive' && kind === 'unknownParameter') ||
    (binding.incomplete && (kind !== 'unknownParameter' || word?.node.kind === 'variable')) ||
    // On Unix these names are programs, and the script may well be meant for there.
    ((choice.declared.length < choice.targets.length || choice.targets.includes('pwsh-unix')) &&
      unixNames.test(node.key ?? '') &&
      word?.name !== undefined) ||
    // Other rules have a wrapper's own parameters, operators after Test-Path, and what only one host refuses.
    isForwarded(word) ||
    (key === 'test-path' && words.some(({ name }) => /^(and|or|xor|not|eq|ne)$/.test(name ?? ''))) ||
    (!hasStranger && bindingOn(analysis.target === 'powershell-5.1' ? '7' : '5.1', cmdlet, call).problems.length === 0);
  const found = isExcused ? undefined : describe(analysis, call, cmdlet, problem);
  return found && { ...found, span: spanOf(call, word) };
}

type Fault = Omit<Report, 'span'>;

function describe(analysis: Analysis, call: CommandCall, cmdlet: CmdletInfo, { kind, word }: BindingProblem): Fault | undefined {
  switch (kind) {
    case 'unknownParameter':
      return word && unknownParameter(analysis, call, cmdlet, word);
    case 'noParameterSet':
      return clash(call);
    case 'ambiguousParameter': {
      const meant = cmdlet.parameters.filter(({ key, dynamic }) => !dynamic && key.startsWith(word?.name ?? ''));
      const message = `-${nameOf(word)} may be ${meant.map(({ name }) => `-${name}`).join(' or ')}, so ${cmdlet.name} refuses it.`;
      return meant.length > 1 ? { message } : undefined;
    }
    case 'missingValue':
      return { message: `-${nameOf(word)} is given no value, so ${cmdlet.name} fails.` };
    case 'duplicate':
      // Since 7.1, a parameter that is written out overrides a splat.
      return call.words.some(({ node }) => node.kind === 'variable' && node.splatted)
        ? undefined
        : { message: `-${nameOf(word)} is given twice, so ${cmdlet.name} fails.` };
    case 'extraArgument':
      return word && { message: `${cmdlet.name} has no parameter left for ${excerpt(word.node, 40)}, so it fails.` };
  }
}

function unknownParameter(analysis: Analysis, call: CommandCall, cmdlet: CmdletInfo, word: Word): Fault | undefined {
  const key = word.name ?? '';
  const free = cmdlet.parameters.filter((one) => !binds(call, one.key) && !one.since && !one.desktopOnly);
  const isForDestination = isPathCmdlet(cmdlet) && (key.startsWith('dest') || binds(call, 'path', 'literalpath'));
  const counterpart = /path$|^destination$/.test(key)
    ? free.find(
        (one) =>
          (one.path || (one.key === 'name' && call.key === 'import-module')) &&
          one.key.startsWith('dest') === isForDestination &&
          one.key !== 'infile',
      )
    : undefined;
  const meant =
    counterpart?.name ??
    nearestOf(
      key,
      free.map(({ name }) => name),
    );
  const isOnFiles = isOnFileSystem(analysis, call);
  const hasProviders = cmdlet.parameters.some((one) => one.key === 'usetransaction') && !call.key.endsWith('-path');
  if (hasProviders && (isOnFiles === false || (!isOnFiles && !meant && !borrowedNames.test(key)))) return undefined;
  // Join-Path gets -Extension after 7.6, and the script may be meant for that.
  const isJoin = call.key === 'join-path';
  if ((isJoin && key === 'extension') || /^(whatif|confirm|usetransaction|usetx)$/.test(key)) return undefined;
  const isType = call.key === 'new-item' && /^(directory|file)$/.test(key) && !binds(call, 'itemtype');
  const name = isType ? `ItemType ${nameOf(word)}` : meant;
  return {
    message: `${cmdlet.name} has no parameter -${nameOf(word)}, so this call fails${isJoin ? ' or takes it for a part of the path' : ''}.`,
    // -Path reads brackets as a pattern, which -LiteralPath was chosen to avoid.
    fixes: name ? [fix(`Use -${name}`, key !== 'literalpath' || isJoin, renameParameter(word.node, name))] : [],
  };
}

function clash({ key, cmdlet, binding }: CommandCall): Fault {
  const given = [...(binding?.bound.values() ?? [])].filter(({ parameter }) => parameter.sets.every(({ set }) => set !== '*'));
  const message = `${cmdlet?.name} cannot take ${given.map(({ parameter }) => `-${parameter.name}`).join(' together with ')}, so this call fails.`;
  const [literal, parent, resolve, path] = ['literalpath', 'parent', 'resolve', 'path'].map((one) => binding?.bound.get(one));
  if (key !== 'split-path' || !literal || given.length !== 2 || path) return { message };
  const removal = parent?.namedBy?.kind === 'commandParameter' ? removeElement(parent.namedBy) : undefined;
  // Without -Resolve, Split-Path never reads -Path as a pattern.
  const fixes = [
    fix('Remove -Parent, which is the default', true, removal),
    fix('Use -Path', !resolve, renameParameter(literal.namedBy, 'Path')),
  ];
  return { message, fixes };
}

function elementsOf(node: Node): readonly Node[] {
  const list = node.kind === 'parentheses' ? node.inner : node;
  return list.kind === 'array' ? list.elements : [];
}

function separate({ script }: Analysis, list: Node, isSafe: boolean): Fix | undefined {
  const words = elementsOf(list).map(argumentOf);
  const text = `${list.source.text.charAt(list.start - 1).trim() ? ' ' : ''}${words.join(' ')}`;
  const canRewrite = words.length > 1 && !words.includes(undefined) && !hasComment(script, list);
  return fix('Separate the arguments with spaces', isSafe, canRewrite ? { span: list, text } : undefined);
}

/** `Join-Path $a, $b` and `Join-Path($a, $b)` give two parents and no child. */
function missingChild(analysis: Analysis, { key, node, input }: CommandCall, { bound, incomplete }: Binding): Report | undefined {
  const parent = key === 'join-path' && !input && !incomplete && !bound.has('childpath') ? bound.get('path')?.node : undefined;
  if (!parent) return undefined;
  const { length } = elementsOf(parent);
  return {
    span: node,
    message: `Join-Path gets no child${length > 0 ? ', since a comma makes one list of parents' : ''}, so it stops to ask for one or fails.`,
    fixes: length === 2 ? [separate(analysis, parent, true)] : [],
  };
}

/** `Copy-Report($from, $to)` gives one list to the first parameter. */
export function calledLikeMethod(analysis: Analysis, { node, definition }: CommandCall): Report | undefined {
  const [only, more] = node.elements;
  const parameters = definition?.body.parameters ?? [];
  const [first, second] = parameters;
  const count = only?.kind === 'parentheses' && !more ? elementsOf(only).length : 0;
  if (!only || count < 2 || count > parameters.length || !first || !second || second.initial) return undefined;
  const [firstReads = [], secondReads = []] = [first, second].map(({ variable }) => readsOf(analysis.script, variable));
  const takesList = /\[\]$|array$/.test(first.type?.key ?? '') || firstReads.some((read) => isLoopedOver(analysis, read));
  if (takesList || second.type?.key === 'switch' || secondReads.length === 0) return undefined;
  if ([...firstReads, ...secondReads].every((read) => pathUsesOf(analysis, read).length === 0)) return undefined;
  return {
    span: only,
    severity: 'warning',
    message: `The commas make one list, so $${first.variable.name} gets all of it and $${second.variable.name} stays empty.`,
    fixes: [separate(analysis, only, false)],
  };
}

/** A function that stands in for a path cmdlet, and is called with a parameter that only the cmdlet has. */
export function refusedByShadow({ script }: Analysis, call: CommandCall): Report | undefined {
  const { definition, binding, key, node } = call;
  const word = binding?.rest.find(({ name }) => name !== undefined);
  const cmdlet = word && findCmdlet(key);
  const lost = cmdlet?.parameters.find((one) => one.key.startsWith(word?.name ?? '') || one.aliases.includes(word?.name ?? ''));
  if (!definition || !lost || !cmdlet?.parameters.some(({ path }) => path) || isForwarded(word)) return undefined;
  const { body } = definition;
  const isAdvanced = binding?.problems.some(({ kind }) => kind === 'unknownParameter');
  const takesAnything =
    body.dynamicParamBlock !== undefined ||
    body.parameters.some(({ attributes }) =>
      attributes.some(({ named }) => named.some((one) => one.key === 'valuefromremainingarguments')),
    ) ||
    ['args', 'myinvocation'].some((name) =>
      occurrencesIn(script)
        .get(name)
        ?.some(({ owner }) => owner === body),
    );
  // A function with no parameters is a stub that means to ignore them all.
  if (takesAnything || body.parameters.length === 0 || (!isAdvanced && body.source !== script.source)) return undefined;
  const isPlain = node.name.kind === 'string' && node.name.quoting === 'bare' && !node.operator && !contains(body, node);
  return {
    span: spanOf(call, word),
    message: `The function ${definition.name.text} shadows the cmdlet and has no -${lost.name}, so ${isAdvanced ? 'this call fails' : 'it is silently ignored'}.`,
    related: [{ span: definition.name, message: 'The function is defined here.' }],
    fixes: [
      fix('Call the cmdlet itself', false, isPlain ? { span: node.name, text: `${cmdlet.module}\\${cmdlet.name}` } : undefined),
    ],
  };
}
