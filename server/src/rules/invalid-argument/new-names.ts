// A path where a cmdlet takes the name of an item.
import { useOfCall } from '../../evaluate/facts/bindings';
import type { Analysis, Moment } from '../../evaluate/facts/facts';
import { isComputedFull } from '../../evaluate/facts/items';
import { destinationOf, folderOf } from '../../evaluate/facts/places';
import { joinsAt } from '../../evaluate/facts/selection';
import { mayPrecede } from '../../evaluate/facts/sequence';
import { platformOf } from '../../paths/target';
import { formOfText, isFull, samePath } from '../../values/path-facts';
import { flatten, holeMark, holesOf } from '../../values/text';
import type { Text } from '../../values/value';
import { renameParameter } from '../fixing/argument-edits';
import { fix } from '../fixing/edits';
import { givenTexts } from '../support/seams';
import { show } from '../support/wording';
import type { Check } from './invalid-argument';

/** `New-Item` appends `-Name` to `-Path`, whatever it is. */
const fullPathForName: Check[1] = ({ analysis }, _, bound) => {
  const [given, parent] = [bound.get('name'), bound.get('path')?.value];
  if (given?.value.kind !== 'text' || parent?.kind !== 'text') return undefined;
  const platform = platformOf(analysis.target);
  const isWhole = isComputedFull(given.value, platform) || /^[a-z]:\\/i.test(flatten(given.value));
  const message = `${show(analysis, given.value)} is already a full path, and New-Item appends it to -Path.`;
  return isWhole && isFull(parent, platform) ? { span: given.node, message } : undefined;
};

/** The file system takes a name, `.\name`, or a full path in the item's own folder. */
const renameElsewhere: Check[1] = ({ analysis }, call, bound) => {
  const { node, at } = call;
  const given = bound.get('newname');
  const computed = given?.value.kind === 'code' ? given.value.body.endBlock?.statements.at(-1) : undefined;
  const value = computed ? joinsAt(analysis, computed).find((join) => mayPrecede(at, join.at))?.result : given?.value;
  const names = value ? givenTexts(value) : [];
  const items = useOfCall(analysis, call)?.paths ?? [];
  if (!given || !names[0] || items.length === 0) return undefined;
  if (!names.every((name) => /[\\/]/.test(flatten(name)) && items.every((item) => isElsewhere(analysis, at, item, name))))
    return undefined;
  const command =
    node.name.kind === 'string' && node.name.quoting === 'bare' ? { span: node.name, text: 'Move-Item' } : undefined;
  return {
    span: given.node,
    message: `Rename-Item cannot move an item, so it refuses ${show(analysis, names[0])} as a new name.`,
    fixes: [fix('Use Move-Item', false, command, ...(given.namedBy ? [renameParameter(given.namedBy, 'Destination')] : []))],
  };
};

function isElsewhere(analysis: Analysis, at: Moment, item: Text, name: Text): boolean {
  const platform = platformOf(analysis.target);
  const form = formOfText(item, platform);
  if (form === 'drive' || form === 'provider' || at.location.provider !== 'filesystem') return false;
  if (formOfText(name, platform) === 'relative') return /[\\/]/.test(flatten(name).replace(/^\.[\\/]/, ''));
  const [source, target] = [item, name].map((path) => destinationOf(analysis, path, at, 'powershell'));
  const [from, to] = [source && folderOf(source), target && folderOf(target)];
  if (!source || !target || !from || !to || from.key === to.key || from.key.includes('*')) return false;
  if (
    holesOf(name)
      .slice(0, -1)
      .some(({ reason }) => reason === 'operation')
  )
    return false;
  // To keep the name is to ask for a move, whatever the folders are.
  const last = name.pieces.at(-1);
  if (source.names.at(-1) === target.names.at(-1)) return true;
  if (
    last?.kind === 'hole' &&
    last.role === 'name' &&
    last.source &&
    samePath(last.source, item) &&
    /[\\/].$/.test(flatten(name))
  )
    return true;
  // Otherwise the two must part at a name that is known.
  const parting = from.names.findIndex((one, index) => one !== to.names[index]);
  return [from, to].every(
    ({ names }) =>
      !names
        .slice(parting < 0 ? from.names.length : parting)
        .join()
        .includes(holeMark),
  );
}

export const nameChecks: readonly Check[] = [
  [/^new-item$/, fullPathForName],
  [/^rename-item$/, renameElsewhere],
];
