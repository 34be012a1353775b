// `-Filter`, `-Include` and `-Exclude` that cannot pick what they were written for.
import type { Analysis, Binding, Bound, CommandCall } from '../../evaluate/facts/facts';
import { entryNamedBy } from '../../evaluate/facts/path-evidence';
import { platformOf } from '../../paths/target';
import { textOf } from '../../syntax/positions';
import { flatten, known } from '../../values/text';
import { optionsOf, type Text } from '../../values/value';
import type { Report } from '../rule';
import { binds } from '../support/call-facts';
import { fix, quote, replaceNode } from '../fixing/edits';
import { usesAtSite } from '../support/selection';
import { stringsOf } from '../support/text-evidence';
import { textsOf } from '../support/values';
import { show } from '../support/wording';
import { isComputedFull } from '../support/full-child';
import { isOnFileSystem, renameParameter } from './refused-calls';

/** Without `-Recurse`, `-Include` is tried on the last name of `-Path` itself, and not on what lies in that folder. */
export function includeOnFolder(analysis: Analysis, call: CommandCall, { bound, incomplete }: Binding): Report | undefined {
  const pattern = bound.get('include');
  if (!pattern || incomplete || call.input || binds(call, 'recurse', 'depth', 'name', 'literalpath')) return undefined;
  const isList = pattern.value.kind === 'list';
  if (!isList && !textsOf(pattern.value).some((one) => flatten(one).includes('*'))) return undefined;
  // The folder's own name passes a lone `*`, and then what lies in it is listed.
  if (stringsOf(pattern.value).some((one) => flatten(one) === '*')) return undefined;
  const paths = usesAtSite(analysis, call.node).find(({ at }) => at.order >= call.at.order)?.paths ?? [];
  const areFolders = paths.every((path) => {
    const last = path.pieces.at(-1);
    if (last?.kind === 'literal') return !/[*?[]|\.\w+$/.test(flatten(path));
    return last?.entry === 'folder' || (last?.role === 'parameter' && /(dir|directory|folder|root)$/i.test(last.name));
  });
  if (!areFolders || (paths.length === 0 && bound.has('path'))) return undefined;
  const isOnePattern = !isList && !bound.has('filter') && textsOf(pattern.value).every((one) => !flatten(one).includes('['));
  return {
    span: pattern.namedBy ?? call.node,
    severity: 'warning',
    message: 'Without -Recurse, -Include needs a path that ends in *, so this lists nothing.',
    fixes: [fix('Use -Filter', false, isOnePattern ? renameParameter(pattern.namedBy, 'Filter') : undefined)],
  };
}

export function ignoredPattern(call: CommandCall | undefined): Report | undefined {
  if (!call?.binding) return undefined;
  const { node } = call;
  const { bound, incomplete } = call.binding;
  const [literal, pattern] = [bound.get('literalpath'), bound.get('include') ?? bound.get('exclude')];
  if (incomplete || !literal || !pattern || optionsOf(pattern.value).some(({ kind }) => kind === 'null')) return undefined;
  const { name, key } = pattern.parameter;
  const isOnePattern =
    key === 'include' &&
    !bound.has('filter') &&
    !bound.has('exclude') &&
    pattern.value.kind === 'text' &&
    !flatten(pattern.value).includes('[');
  return {
    span: pattern.namedBy ?? node,
    message: `Windows PowerShell 5.1 ignores -${name} beside -LiteralPath, so every item is listed.`,
    fixes: [
      fix('Use -Filter', false, isOnePattern ? renameParameter(pattern.namedBy, 'Filter') : undefined),
      fix('Use -Path', false, renameParameter(literal.namedBy, 'Path')),
    ],
  };
}

/** Beside `-LiteralPath`, either parameter is tried on a file that is named, but matches nothing inside a folder. */
export function patternOnLiteralFolder(analysis: Analysis, call: CommandCall, { bound }: Binding): Report | undefined {
  const [literal, pattern] = [bound.get('literalpath'), bound.get('include') ?? bound.get('exclude')];
  if (
    !literal?.namedBy ||
    !pattern ||
    !binds(call, 'recurse') ||
    (pattern.value.kind !== 'text' && pattern.value.kind !== 'list')
  )
    return undefined;
  if (literal.value.kind !== 'text' && literal.value.kind !== 'hole') return undefined;
  if (textsOf(literal.value).some((path) => entryNamedBy(analysis, path) === 'file')) return undefined;
  return {
    span: pattern.namedBy ?? call.node,
    severity: 'warning',
    message: `With -${pattern.parameter.name} beside -LiteralPath, Remove-Item removes nothing inside a folder.`,
    fixes: [fix('Use -Path', false, renameParameter(literal.namedBy, 'Path'))],
  };
}

const patternKeys = ['filter', 'include', 'exclude'];

export function hopelessPattern(analysis: Analysis, call: CommandCall, { bound }: Binding): Report | undefined {
  if (call.key !== 'get-childitem' && call.key !== 'copy-item' && call.key !== 'remove-item') return undefined;
  for (const key of patternKeys) {
    const given = bound.get(key);
    if (!given || isOnFileSystem(analysis, call) === false) continue;
    for (const pattern of given.value.kind === 'list' ? given.value.items : [given.value]) {
      const found =
        pattern.kind === 'text'
          ? (gluedPatterns(analysis, given, pattern) ?? bareExtension(given, pattern) ?? pathPattern(analysis, given, pattern))
          : undefined;
      if (found) return found;
    }
  }
  return undefined;
}

/** `'*.txt,*.log'` is one pattern. */
function gluedPatterns({ script }: Analysis, { node, parameter }: Bound, pattern: Text): Report | undefined {
  const written = known(pattern) ?? '';
  if (!/^\*\.\w+(\s*[,;| ]\s*\*\.\w+)+$/.test(written)) return undefined;
  const code = `@(${written
    .split(/[\s,;|]+/)
    .map(quote)
    .join(', ')})`;
  const isFilter = parameter.key === 'filter';
  return {
    span: node,
    severity: 'warning',
    message: `-${parameter.name} reads ${written} as one pattern, which matches no name.${isFilter ? ' -Include takes a list.' : ''}`,
    fixes: [
      fix('Make it a list', false, !isFilter && node.kind === 'string' ? replaceNode(script, node, code, 'value') : undefined),
    ],
  };
}

/** Unlike `.git` or `.config`, these are not the names of files. */
function bareExtension({ node, parameter }: Bound, pattern: Text): Report | undefined {
  const written = known(pattern) ?? '';
  if (!/^\.(txt|log|csv|xml|json|zip|pdf|xlsx|docx|jpg|png|ps1|dll|exe|msi|bak)$/i.test(written)) return undefined;
  const edit = node.kind === 'string' ? { span: node, text: textOf(node).replace('.', '*.') } : undefined;
  return {
    span: node,
    severity: 'warning',
    message: `-${parameter.name} is tried on the whole name, so ${written} matches only an item called just that.`,
    fixes: [fix(`Write *${written}`, false, edit)],
  };
}

/** `-Filter` takes a relative path, but the other two are tried on each item's name alone. */
function pathPattern(analysis: Analysis, { node, parameter, how }: Bound, pattern: Text): Report | undefined {
  const flat = flatten(pattern);
  const isFull = /^[a-z]:\\/i.test(flat) || isComputedFull(pattern, platformOf(analysis.target));
  if (parameter.key === 'filter') {
    return isFull && how === 'name'
      ? {
          span: node,
          message: `-Filter is a pattern for names in -Path, and refuses a full path such as ${show(analysis, pattern)}.`,
        }
      : undefined;
  }
  if (!isFull && !/[\w*][\\/][\w*]/.test(flat)) return undefined;
  return {
    span: node,
    severity: 'warning',
    message: `-${parameter.name} is tried on each item's name alone, so ${show(analysis, pattern)} matches nothing.`,
  };
}
