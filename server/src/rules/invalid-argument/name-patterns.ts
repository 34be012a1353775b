// `-Filter`, `-Include` and `-Exclude` that cannot pick what they were written for.
import { binds, isOnFileSystem, useOfCall } from '../../evaluate/facts/bindings';
import type { Analysis, Bound } from '../../evaluate/facts/facts';
import { isComputedFull } from '../../evaluate/facts/items';
import { entryNamedBy, usesStartingWith } from '../../evaluate/facts/path-evidence';
import { platformOf } from '../../paths/target';
import { textOf } from '../../syntax/positions';
import { stringsOf } from '../../values/as-text';
import { flatten } from '../../values/text';
import { optionsOf, type Text } from '../../values/value';
import { renameParameter } from '../fixing/argument-edits';
import { fix, quote, replaceNode } from '../fixing/edits';
import type { Fix, Report } from '../rule';
import { show } from '../support/wording';
import type { Check } from './invalid-argument';

function useFilter(bound: ReadonlyMap<string, Bound>): Fix | undefined {
  const pattern = bound.has('filter') || bound.has('exclude') ? undefined : bound.get('include');
  const isOne = pattern?.value.kind === 'text' && !flatten(pattern.value).includes('[');
  return fix('Use -Filter', false, isOne ? renameParameter(pattern.namedBy, 'Filter') : undefined);
}

/** Without `-Recurse`, `-Include` is tried on the last name of `-Path` itself, and not on what lies in that folder. */
const includeOnFolder: Check[1] = ({ analysis }, call, bound) => {
  const given = bound.get('include');
  if (!given || call.binding?.incomplete || call.input || binds(call, 'recurse', 'depth', 'name', 'literalpath'))
    return undefined;
  const patterns = stringsOf(given.value).map(flatten);
  // The folder's own name passes a lone `*`, and then what lies in it is listed.
  if (patterns.includes('*') || (given.value.kind !== 'list' && !patterns.some((one) => one.includes('*')))) return undefined;
  const isFolder = (path: Text): boolean => {
    const last = path.pieces.at(-1);
    if (last?.kind !== 'hole') return !/[*?[]|\.\w+$/.test(flatten(path));
    return (
      last.entry === 'folder' ||
      usesStartingWith(analysis, last).some(
        ({ use, isWhole }) => !isWhole || use.entry === 'folder' || use.command === 'Join-Path',
      )
    );
  };
  if (bound.has('path') && !useOfCall(analysis, call)?.paths.every(isFolder)) return undefined;
  const message = 'Without -Recurse, -Include needs a path that ends in *, so this lists nothing.';
  return { span: given.namedBy ?? call.node, severity: 'warning', message, fixes: [useFilter(bound)] };
};

/** Beside `-LiteralPath`, `Remove-Item` tries either parameter on a file that is named, but on nothing inside a folder. */
const patternBesideLiteral: Check[1] = ({ analysis }, call, bound) => {
  const [literal, pattern] = [bound.get('literalpath'), bound.get('include') ?? bound.get('exclude')];
  if (!literal || !pattern || call.binding?.incomplete || optionsOf(pattern.value).some(({ kind }) => kind === 'null'))
    return undefined;
  const [span, { name }] = [pattern.namedBy ?? call.node, pattern.parameter];
  const usePath = fix('Use -Path', false, renameParameter(literal.namedBy, 'Path'));
  if (call.key === 'get-childitem') {
    const message = `Windows PowerShell 5.1 ignores -${name} beside -LiteralPath, so every item is listed.`;
    return analysis.target === 'powershell-5.1' ? { span, message, fixes: [useFilter(bound), usePath] } : undefined;
  }
  const isFolder =
    literal.value.kind !== 'list' && stringsOf(literal.value).every((path) => entryNamedBy(analysis, path) !== 'file');
  const message = `With -${name} beside -LiteralPath, Remove-Item removes nothing inside a folder.`;
  return isFolder && pattern.value.kind !== 'hole' && binds(call, 'recurse')
    ? { span, severity: 'warning', message, fixes: [usePath] }
    : undefined;
};

const hopelessPattern: Check[1] = ({ analysis }, call, bound) => {
  for (const given of ['filter', 'include', 'exclude'].flatMap((key) => bound.get(key) ?? [])) {
    for (const pattern of given.value.kind === 'list' ? given.value.items : [given.value]) {
      const found = pattern.kind === 'text' ? faultOf(analysis, given, pattern) : undefined;
      if (found && isOnFileSystem(analysis, call) !== false) return { span: given.node, severity: 'warning', ...found };
    }
  }
  return undefined;
};

/** Unlike `.git` or `.config`, these are not the names of files. */
const bareExtension = /^\.(txt|log|csv|xml|json|zip|pdf|xlsx|docx|jpg|png|ps1|dll|exe|msi|bak)$/i;

function faultOf(
  analysis: Analysis,
  { node, parameter: { key, name }, how }: Bound,
  pattern: Text,
): Omit<Report, 'span'> | undefined {
  const flat = flatten(pattern);
  const isFilter = key === 'filter';
  if (/^\*\.\w+(\s*[,;| ]\s*\*\.\w+)+$/.test(flat)) {
    const code =
      !isFilter && node.kind === 'string'
        ? `@(${flat
            .split(/[\s,;|]+/)
            .map(quote)
            .join(', ')})`
        : undefined;
    return {
      message: `-${name} reads ${flat} as one pattern, which matches no name.${isFilter ? ' -Include takes a list.' : ''}`,
      fixes: [fix('Make it a list', false, replaceNode(analysis.script, node, code, 'value'))],
    };
  }
  if (bareExtension.test(flat))
    return {
      message: `-${name} is tried on the whole name, so ${flat} matches only an item called just that.`,
      fixes: [
        fix(`Write *${flat}`, false, node.kind === 'string' ? { span: node, text: textOf(node).replace('.', '*.') } : undefined),
      ],
    };
  // `-Filter` takes a relative path, but the other two are tried on each item's name alone.
  const isFull = /^[a-z]:\\/i.test(flat) || isComputedFull(pattern, platformOf(analysis.target));
  if (isFilter && isFull && how === 'name')
    return {
      severity: 'error',
      message: `-Filter is a pattern for names in -Path, and refuses a full path such as ${show(analysis, pattern)}.`,
    };
  if (isFilter || !(isFull || /[\w*][\\/][\w*]/.test(flat))) return undefined;
  return { message: `-${name} is tried on each item's name alone, so ${show(analysis, pattern)} matches nothing.` };
}

export const patternChecks: readonly Check[] = [
  [/^(get-childitem|copy-item|remove-item)$/, hopelessPattern],
  [/^get-childitem$/, includeOnFolder],
  [/^(get-childitem|remove-item)$/, patternBesideLiteral],
];
