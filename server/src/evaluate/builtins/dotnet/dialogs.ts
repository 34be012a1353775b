import type { Node } from '../../../syntax/tree';
import { amended, folderHole, hole } from '../../../values/holes';
import { textFrom } from '../../../values/text';
import { type Instance, instance } from '../../../values/value';

/** A dialog that gives the full path of what the user picks, or an empty string. */
export function newDialog(type: string, site: Node): Instance | undefined {
  if (!type.endsWith('dialog')) return undefined;
  if (type.endsWith('.folderbrowserdialog')) {
    const folder = amended(folderHole('opaque', 'SelectedPath', site), { reason: 'member', mayBeEmpty: undefined });
    return instance(type, site, { selectedpath: textFrom(folder) });
  }
  if (!/\.(open|save)filedialog$/.test(type)) return undefined;
  const file = hole('opaque', {
    name: 'FileName',
    reason: 'member',
    origin: site,
    form: 'full',
    entry: 'file',
    finalSeparator: false,
  });
  return instance(type, site, { filename: textFrom(file) });
}
