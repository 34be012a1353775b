// Arguments that reach a parameter which cannot take them.
import { binds, boundWord, hasSwitch, isOnFileSystem } from '../../evaluate/facts/bindings';
import type { Argument } from '../../evaluate/facts/facts';
import { expectsFailure } from '../../evaluate/facts/failure';
import { itemsIn } from '../../evaluate/facts/items';
import { isFormTested } from '../../evaluate/facts/knowledge';
import { originOfPiece, subjectOf } from '../../evaluate/facts/origins';
import { childOf, parentOf } from '../../paths/workspace-path';
import { contains, textOf } from '../../syntax/positions';
import { constantOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { looksLikePath, samePath } from '../../values/path-facts';
import { flatten, leadingHole } from '../../values/text';
import { fix, insertAt } from '../fixing/edits';
import type { Fix, Report } from '../rule';
import { nearestOf } from '../support/near-names';
import type { Check } from './invalid-argument';

const listForOne: Check[1] = (_, { cmdlet }, bound) => {
  for (const {
    parameter: { type, path, key, name },
    value,
    node,
  } of bound.values()) {
    if (value.kind !== 'list' || value.open || value.items.length < 2) continue;
    if (type !== 'string' || !(path || key === 'filter' || key === 'newname')) continue;
    const advice = key === 'filter' ? ' -Include takes several patterns.' : '';
    return {
      span: node,
      message: `-${name} takes one string and gets ${value.items.length}, so ${cmdlet?.name} fails.${advice}`,
    };
  }
  return undefined;
};

/** The first argument is `-Path` even in a pipeline, which leaves the piped items no parameter. */
const pipedAndGiven: Check[1] = (_, call, bound) => {
  const { key, input, node, cmdlet, binding } = call;
  const given = bound.get('path');
  if (!input || !given || binding?.incomplete || given.value.kind === 'code' || itemsIn(input.value).length === 0)
    return undefined;
  const meant = key === 'rename-item' ? 'NewName' : key === 'copy-item' || key === 'move-item' ? 'Destination' : undefined;
  const canName = meant && given.how === 'position' && contains(node, given.node) && !binds(call, 'destination', 'newname');
  return {
    span: given.node,
    message: `${excerpt(given.node, 40)} is taken for -Path, so ${cmdlet?.name} refuses each item that is piped in.`,
    fixes: [fix(`Name it -${meant}`, false, canName ? insertAt(given.node, given.node.start, `-${meant} `) : undefined)],
  };
};

/** `Out-File $text $path`. */
const pathForEncoding: Check[1] = (_, __, bound) => {
  const given = bound.get('encoding');
  if (given?.how !== 'position' || given.value.kind !== 'text' || !looksLikePath(given.value)) return undefined;
  return { span: given.node, message: 'The second argument of Out-File is the encoding, so this call fails. Pipe the text in.' };
};

const wrongDriveName: Check[1] = (_, call, bound) => {
  const [name, span] = [boundWord(call, 'name'), bound.get('name')?.node];
  if (name === undefined || !span) return undefined;
  const refused = /[;~/\\.:]/.exec(name)?.[0];
  if (refused) return { span, message: `A drive's name cannot hold '${refused}', so New-PSDrive fails.` };
  const message = "With -Persist a drive's name must be one letter, so New-PSDrive fails.";
  return name.length > 1 && hasSwitch(call, 'persist') ? { span, message } : undefined;
};

/** Only the file system provider adds these switches. */
const fileSwitchOnRegistry: Check[1] = (_, __, bound) => {
  const given = bound.get('directory') ?? bound.get('file');
  const path = (bound.get('path') ?? bound.get('literalpath'))?.value;
  if (!given?.namedBy || path?.kind !== 'text' || !/^(hk(lm|cu):|registry::)/i.test(flatten(path))) return undefined;
  return { span: given.namedBy, message: `The registry has no -${given.parameter.name}, so Get-ChildItem fails.` };
};

const oneFileForBothStreams: Check[1] = (_, __, bound) => {
  const [output, error] = [bound.get('redirectstandardoutput'), bound.get('redirectstandarderror')];
  if (output?.value.kind !== 'text' || error?.value.kind !== 'text' || !samePath(output.value, error.value)) return undefined;
  return { span: error.node, message: 'Start-Process refuses to send the output and the errors to the same file.' };
};

const qualifierOfShare: Check[1] = ({ analysis }, { at }, bound) => {
  const given = bound.has('qualifier') ? bound.get('path') : undefined;
  if (given?.value.kind !== 'text' || analysis.target === 'pwsh-unix') return undefined;
  const [span, advice] = [given.node, 'Split-Path -Qualifier fails. [IO.Path]::GetPathRoot takes both.'];
  if (/^\\\\[^:\uFFFC]+$/.test(flatten(given.value))) return { span, message: `A share has no drive, so ${advice}` };
  const start = leadingHole(given.value);
  const mayBeShared = start && ['script', 'caller'].includes(originOfPiece(start));
  if (!mayBeShared || expectsFailure(at) || isFormTested(at, given.value)) return undefined;
  return { span, when: ['share'], message: `If ${subjectOf(start)} is on a share, it has no drive, so ${advice}` };
};

/** A module's file without a folder is looked for on `$env:PSModulePath` only, so one that lies beside the script is missed. */
const bareModuleFile: Check[1] = ({ project, analysis: { index } }, _, bound) => {
  const node = bound.get('name')?.node;
  const folder = node && parentOf(node.source.path);
  if (node?.kind !== 'string' || !/^\w[\w.\\/-]*\.ps[dm]1$/i.test(node.value) || folder === undefined) return undefined;
  if (project.files.kindOf(childOf(folder, node.value)) !== 'file' || index.isAnywhere('sets', 'env:psmodulepath'))
    return undefined;
  const message = `Import-Module does not look for ${node.value} in the current folder. Start the path with .\\ or $PSScriptRoot.`;
  return { span: node, severity: 'warning', message };
};

/** The words that a parameter takes, of which a start will do, and what people write for them. */
interface Words {
  readonly names: readonly string[];
  readonly synonyms: Readonly<Record<string, string | undefined>>;
}

const pathTypes: Words = {
  names: ['Any', 'Container', 'Leaf'],
  synonyms: { dir: 'Container', directory: 'Container', folder: 'Container', file: 'Leaf' },
};
const itemTypes: Words = {
  names: ['File', 'Directory', 'Container', 'SymbolicLink', 'Junction', 'HardLink'],
  synonyms: { folder: 'Directory', leaf: 'File', symlink: 'SymbolicLink' },
};
const specialFolders: Words = {
  names: (
    'Desktop Programs MyDocuments Personal Favorites Startup Recent SendTo StartMenu MyMusic MyVideos DesktopDirectory MyComputer ' +
    'NetworkShortcuts Fonts Templates CommonStartMenu CommonPrograms CommonStartup CommonDesktopDirectory ApplicationData ' +
    'PrinterShortcuts LocalApplicationData InternetCache Cookies History CommonApplicationData Windows System ProgramFiles MyPictures ' +
    'UserProfile SystemX86 ProgramFilesX86 CommonProgramFiles CommonProgramFilesX86 CommonTemplates CommonDocuments CommonAdminTools ' +
    'AdminTools CommonMusic CommonPictures CommonVideos Resources LocalizedResources CommonOemLinks CDBurning'
  ).split(' '),
  synonyms: {
    ...{ documents: 'MyDocuments', pictures: 'MyPictures', music: 'MyMusic', videos: 'MyVideos', home: 'UserProfile' },
    ...{ appdata: 'ApplicationData', localappdata: 'LocalApplicationData', programdata: 'CommonApplicationData' },
  },
};

function strangerIn(given: Argument | undefined, { names, synonyms }: Words): { written: string; meant?: string } | undefined {
  const written = constantOf(given?.value) ?? '';
  const key = written.toLowerCase();
  if (!/^[a-z]\w*$/.test(key) || names.some((name) => name.toLowerCase().startsWith(key))) return undefined;
  return { written, meant: (Object.hasOwn(synonyms, key) ? synonyms[key] : undefined) ?? nearestOf(key, names) };
}

function useWord({ node }: Argument, written: string, meant: string | undefined): Fix | undefined {
  return fix(
    `Use ${meant}`,
    true,
    meant && node.kind === 'string' ? { span: node, text: textOf(node).replace(written, meant) } : undefined,
  );
}

const wrongType: Check[1] = ({ analysis }, call, bound) => {
  const isNew = call.key === 'new-item';
  const given = bound.get(isNew ? 'itemtype' : 'pathtype');
  const { written, meant } = strangerIn(given, isNew ? itemTypes : pathTypes) ?? {};
  if (!given || !written) return undefined;
  // Other providers have types of their own, Folder among them.
  if (isNew && !(isOnFileSystem(analysis, call) ?? (meant && written.toLowerCase() !== 'folder'))) return undefined;
  return {
    span: given.node,
    message: `-${given.parameter.name} does not take ${written}, so this call fails.${meant ? ` PowerShell calls it ${meant}.` : ''}`,
    fixes: [useWord(given, written, meant)],
  };
};

export function unknownSpecialFolder(given: Argument): Report | undefined {
  const span = given.node;
  if (constantOf(given.value)?.toLowerCase() === 'temp')
    return {
      span,
      message: 'Temp is read as the start of Templates, so this is not the temporary folder. Use [IO.Path]::GetTempPath().',
    };
  const { written, meant } = strangerIn(given, specialFolders) ?? {};
  const message = `.NET has no special folder called ${written}, so GetFolderPath fails.`;
  return written ? { span, message, fixes: [useWord(given, written, meant)] } : undefined;
}

export const valueChecks: readonly Check[] = [
  [/^(?!import-module|invoke-webrequest)/, listForOne],
  [/^((copy|move|rename|remove)-item|get-content)$/, pipedAndGiven],
  [/^(test-path|new-item)$/, wrongType],
  [/^out-file$/, pathForEncoding],
  [/^new-psdrive$/, wrongDriveName],
  [/^get-childitem$/, fileSwitchOnRegistry],
  [/^start-process$/, oneFileForBothStreams],
  [/^split-path$/, qualifierOfShare],
  [/^import-module$/, bareModuleFile],
];
