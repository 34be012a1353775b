// Edits that are right as text, and would still harm the file that they are made in.
import { undecoded } from '../../paths/file-system';
import type { Edit } from '../../rules/rule';
import { textOf } from '../../syntax/positions';
import type { Source } from '../../syntax/tree';
import { isSigned } from '../fixes';
import { scriptName, type Workspace } from '../workspace';

/** Why a file must not be edited at all. */
export function harmToFile(workspace: Workspace, { path, text }: Source, isOpen: boolean): string | undefined {
  if (isSigned(text)) return "An edit would break the script's signature.";
  const kind = workspace.files.storageOf(path)?.kind;
  // An editor opens a closed file as UTF-8, and saves each byte that it could not read as U+FFFD.
  const isMisread = (kind === 'code-page' || kind === 'unknown') && (!isOpen || text.includes(undecoded));
  return isMisread ? 'The file is not Unicode, so saving an edit could destroy characters. Open it in its code page.' : undefined;
}

/** Why PowerShell may not read a new name as it is written. */
export function misreadingOf(workspace: Workspace, { span, text }: Edit): string | undefined {
  const { path } = span.source;
  const old = textOf(span);
  const word = text.match(/[^\\/'"]+/g)?.find((name) => /\P{ASCII}/u.test(name) && !old.includes(name));
  const kind = word !== undefined && scriptName.test(path) ? workspace.files.storageOf(path)?.kind : undefined;
  if (kind === undefined || kind === 'bom') return undefined;
  if (kind === 'utf-8' && !workspace.targetsOf(path).targets.includes('powershell-5.1')) return undefined;
  const reader = kind === 'utf-8' ? 'Windows PowerShell 5.1 would' : 'PowerShell may';
  return `${reader} misread ${word}, since the script has no byte order mark. Save it as UTF-8 with BOM.`;
}
