// Arguments that reach a parameter which cannot take them.
import type { CmdletInfo } from '../../catalog/types';
import { pathArgument } from '../../evaluate/builtins/cmdlets/call';
import type { Analysis, Argument, Binding, CommandCall } from '../../evaluate/facts/facts';
import { contains, textOf } from '../../syntax/positions';
import { excerpt } from '../../values/describe';
import { looksLikePath } from '../../values/path-facts';
import { flatten } from '../../values/text';
import type { Report } from '../rule';
import { binds, boundWord, hasSwitch } from '../support/call-facts';
import { fix, insertAt, quote } from '../fixing/edits';
import { itemsIn } from '../../evaluate/facts/items';
import { constantOf } from '../support/text-evidence';
import { isOnFileSystem, renameParameter } from './refused-calls';

export function listForOne(cmdlet: CmdletInfo, { bound }: Binding): Report | undefined {
  for (const { parameter, value, node } of bound.values()) {
    if (value.kind !== 'list' || value.open || value.items.length < 2) continue;
    const { type, path, key, name } = parameter;
    if (type !== 'string' || !(path || key === 'filter' || key === 'newname')) continue;
    const advice = key === 'filter' ? ' -Include takes several patterns.' : '';
    return { span: node, message: `-${name} takes one string and gets ${value.items.length}, so ${cmdlet.name} fails.${advice}` };
  }
  return undefined;
}

/** The first argument is `-Path` even in a pipeline, which leaves the piped items no parameter. */
export function pipedAndGiven(call: CommandCall, { name }: CmdletInfo, { bound, incomplete }: Binding): Report | undefined {
  const { key, input, node } = call;
  const given = input && !incomplete ? bound.get('path') : undefined;
  if (!input || !given || !/^((copy|move|rename|remove)-item|get-content)$/.test(key)) return undefined;
  if (given.value.kind === 'code' || itemsIn(input.value).length === 0) return undefined;
  const meant = key === 'rename-item' ? 'NewName' : key === 'copy-item' || key === 'move-item' ? 'Destination' : undefined;
  const canName = meant && given.how === 'position' && contains(node, given.node) && !binds(call, 'destination', 'newname');
  return {
    span: given.node,
    message: `${excerpt(given.node, 40)} is taken for -Path, so ${name} refuses each item that is piped in.`,
    fixes: [fix(`Name it -${meant}`, false, canName ? insertAt(given.node, given.node.start, `-${meant} `) : undefined)],
  };
}

/** `-Path` on a cmdlet that has another name for it. */
export function borrowedPath(
  call: CommandCall,
  cmdlet: CmdletInfo,
  { problems, bound }: Binding,
  meant: string,
): Report | undefined {
  const node = problems.find(({ kind }) => kind === 'unknownParameter')?.word?.node;
  if (node?.kind !== 'commandParameter' || !/^((literal|file|out(put)?|destination)?path|destination)$/.test(node.key))
    return undefined;
  const isFree = !bound.has(meant.toLowerCase()) && contains(call.node, node);
  return {
    span: node,
    message: `${cmdlet.name} has no parameter -${node.name}, so this call fails.`,
    fixes: [fix(`Use -${meant}`, true, isFree ? renameParameter(node, meant) : undefined)],
  };
}

/** `Out-File $text $path`. */
export function pathForEncoding({ bound }: Binding): Report | undefined {
  const given = bound.get('encoding');
  if (given?.how !== 'position' || given.value.kind !== 'text' || !looksLikePath(given.value)) return undefined;
  return { span: given.node, message: 'The second argument of Out-File is the encoding, so this call fails. Pipe the text in.' };
}

export function wrongDriveName(call: CommandCall): Report | undefined {
  const [name, node] = [boundWord(call, 'name'), call.binding?.bound.get('name')?.node];
  if (name === undefined || !node) return undefined;
  const refused = /[;~/\\.:]/.exec(name)?.[0];
  if (refused) return { span: node, message: `A drive's name cannot hold '${refused}', so New-PSDrive fails.` };
  return name.length > 1 && hasSwitch(call, 'persist')
    ? { span: node, message: "With -Persist a drive's name must be one letter, so New-PSDrive fails." }
    : undefined;
}

/** Only the file system provider adds these switches. */
export function fileSwitchOnRegistry({ bound }: Binding): Report | undefined {
  const given = bound.get('directory') ?? bound.get('file');
  const path = given && pathArgument({ bound })?.value;
  if (!given?.namedBy || path?.kind !== 'text' || !/^(hk(lm|cu):|registry::)/i.test(flatten(path))) return undefined;
  return { span: given.namedBy, message: `The registry has no -${given.parameter.name}, so Get-ChildItem fails.` };
}

/** Names that people give `GetFolderPath`, and that `SpecialFolder` lacks, each with the one that it has. */
const specialFolders: ReadonlyMap<string, string | undefined> = new Map([
  ['downloads', undefined],
  ['documents', 'MyDocuments'],
  ['pictures', 'MyPictures'],
  ['music', 'MyMusic'],
  ['videos', 'MyVideos'],
  ['appdata', 'ApplicationData'],
  ['localappdata', 'LocalApplicationData'],
  ['home', 'UserProfile'],
]);

export function unknownSpecialFolder({ node, value }: Argument): Report | undefined {
  const written = constantOf(value) ?? '';
  if (!specialFolders.has(written.toLowerCase())) return undefined;
  const meant = specialFolders.get(written.toLowerCase());
  return {
    span: node,
    message: `.NET has no special folder called ${written}, so GetFolderPath fails.`,
    fixes: [fix(`Use ${meant}`, true, meant && node.kind === 'string' ? { span: node, text: quote(meant) } : undefined)],
  };
}

export function wrongType(analysis: Analysis, call: CommandCall, { bound }: Binding): Report | undefined {
  const given = call.key === 'test-path' ? bound.get('pathtype') : call.key === 'new-item' ? bound.get('itemtype') : undefined;
  const written = constantOf(given?.value);
  if (!given || written === undefined) return undefined;
  // Other providers do have a type called Folder.
  const meant =
    call.key === 'new-item'
      ? /^folder$/i.test(written) && isOnFileSystem(analysis, call)
        ? 'Directory'
        : undefined
      : /^(dir|directory|folder)$/i.test(written)
        ? 'Container'
        : /^file$/i.test(written)
          ? 'Leaf'
          : undefined;
  if (!meant) return undefined;
  const edit = given.node.kind === 'string' ? { span: given.node, text: textOf(given.node).replace(written, meant) } : undefined;
  return {
    span: given.node,
    message: `-${given.parameter.name} does not take ${written}, so this call fails. PowerShell calls it ${meant}.`,
    fixes: [fix(`Use ${meant}`, true, edit)],
  };
}
