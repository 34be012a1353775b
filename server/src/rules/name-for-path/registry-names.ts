import type { PathUse } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import { excerpt } from '../../values/describe';
import { flatten, leadingHole } from '../../values/text';
import type { Text } from '../../values/value';
import type { RuleContext } from '../rule';
import { fix } from '../fixing/edits';
import { swapProperty } from '../support/item-strings';
import { usesAtSite } from '../support/selection';

/** A registry key's `.Name` is `HKEY_LOCAL_MACHINE\…`, which names no drive. */
export function checkRegistryName({ analysis, report }: RuleContext, use: PathUse, path: Text): void {
  const key = leadingHole(path);
  if (key?.reason !== 'command' || use.consumer !== 'powershell' || !use.effect || use.at.location.origin) return;
  if (use.node.kind !== 'member' || !/^name$/i.test(textOf(use.node.member))) return;
  const listing = usesAtSite(analysis, key.origin).find(({ command }) => /^Get-(Child)?Item$/.test(command));
  if (!listing?.paths.length || !listing.paths.every((one) => /^(hk\w+:|registry::)/i.test(flatten(one)))) return;
  report({
    span: use.node,
    message: `${excerpt(use.node, 40)} starts with HKEY_ and names no drive, so ${use.command} looks for it in the current folder.`,
    related: [{ span: listing.site, message: 'The key comes from here.' }],
    fixes: [fix('Use .PSPath', false, swapProperty(use.node, 'PSPath'))],
  });
}
