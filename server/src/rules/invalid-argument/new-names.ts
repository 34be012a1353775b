// A path where a cmdlet takes the name of an item.
import type { Analysis, Binding, CommandCall } from '../../evaluate/facts/facts';
import { fullPathAt } from '../../evaluate/facts/full-paths';
import { isFailure } from '../../paths/outcome';
import { platformOf } from '../../paths/target';
import { cmdletSlashes, leafText, parentText } from '../../values/path-algebra';
import { afterPrefix, formOfText, isFull, samePath } from '../../values/path-facts';
import { flatten, holesOf, known, slice } from '../../values/text';
import type { Text } from '../../values/value';
import type { Report } from '../rule';
import { fix } from '../fixing/edits';
import { joinsAt, usesAtSite } from '../support/selection';
import { show } from '../support/wording';
import { isComputedFull } from '../support/full-child';
import { renameParameter } from './refused-calls';
import { givenTexts } from '../support/seams';

/** `New-Item` appends `-Name` to `-Path`, whatever it is. */
export function fullPathForName(analysis: Analysis, { bound }: Binding): Report | undefined {
  const given = bound.get('name');
  const parent = bound.get('path')?.value;
  if (given?.value.kind !== 'text' || parent?.kind !== 'text') return undefined;
  const platform = platformOf(analysis.target);
  const isWhole = isComputedFull(given.value, platform) || /^[a-z]:\\/i.test(flatten(given.value));
  if (!isWhole || !isFull(parent, platform)) return undefined;
  return {
    span: given.node,
    message: `${show(analysis, given.value)} is already a full path, and New-Item appends it to -Path.`,
  };
}

/** The file system takes a name, `.\name`, or a full path in the item's own folder. */
export function renameElsewhere(analysis: Analysis, call: CommandCall, { bound }: Binding): Report | undefined {
  const { node, at } = call;
  const given = bound.get('newname');
  const computed = given?.value.kind === 'code' ? given.value.body.endBlock?.statements.at(-1) : undefined;
  const value = computed ? joinsAt(analysis, computed).find((join) => join.at.order > at.order)?.result : given?.value;
  const names = value ? givenTexts(value) : [];
  const [name] = names;
  if (!given || !name || !names.every((one) => /[\\/]/.test(flatten(one)))) return undefined;
  const items = usesAtSite(analysis, node).find((use) => use.at.order >= at.order)?.paths ?? [];
  if (items.length === 0 || !names.every((one) => items.every((item) => isElsewhere(analysis, call, item, one))))
    return undefined;
  const isMovable = node.name.kind === 'string' && node.name.quoting === 'bare';
  const edits = [
    isMovable ? { span: node.name, text: 'Move-Item' } : undefined,
    ...(given.namedBy ? [renameParameter(given.namedBy, 'Destination')] : []),
  ];
  return {
    span: given.node,
    message: `Rename-Item cannot move an item, so it refuses ${show(analysis, name)} as a new name.`,
    fixes: [fix('Use Move-Item', false, ...edits)],
  };
}

function isElsewhere(analysis: Analysis, { at }: CommandCall, item: Text, name: Text): boolean {
  const platform = platformOf(analysis.target);
  const slashes = cmdletSlashes(platform);
  const form = formOfText(item, platform);
  if (form === 'drive' || form === 'provider' || at.location.provider !== 'filesystem') return false;
  if (formOfText(name, platform) === 'relative') return /[\\/]/.test(flatten(name).replace(/^\.[\\/]/, ''));
  const source = isFull(name, platform) ? fullPathAt(analysis, item, at, 'powershell') : item;
  if (isFailure(source)) return false;
  const [from, to] = [parentText(source, slashes, undefined), parentText(name, slashes, undefined)];
  if (samePath(from, to) || /(^|[\\/])\.\.?([\\/]|$)|\*/.test(`${flatten(to)}/${flatten(from)}`)) return false;
  if (holesOf(to).some(({ reason }) => reason === 'operation')) return false;
  // To keep the name is to ask for a move, whatever the folders are.
  if (samePath(leafText(source, slashes, undefined), leafText(name, slashes, undefined))) return true;
  const last = name.pieces.at(-1);
  if (
    last?.kind === 'hole' &&
    last.role === 'name' &&
    last.source &&
    samePath(last.source, item) &&
    /[\\/]\uFFFC$/.test(flatten(name))
  )
    return true;
  const start = slice(from, 0, 1);
  const isComparable =
    holesOf(start).length === 0
      ? isFull(from, platform) && holesOf(slice(to, 0, 1)).length === 0
      : afterPrefix(to, start) !== undefined;
  return isComparable && known(slice(from, 1)) !== undefined && known(slice(to, 1)) !== undefined;
}
