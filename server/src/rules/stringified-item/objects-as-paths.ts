// Objects that turn into no path or name at all, on any host.
import type { Operation, PathUse, VariableWrite } from '../../evaluate/facts/facts';
import { contains, textOf } from '../../syntax/positions';
import { excerpt } from '../../values/describe';
import type { RuleContext } from '../rule';
import { fix, insertAt } from '../fixing/edits';
import { readProperty } from '../support/item-strings';
import { callsAt } from '../support/selection';
import { statementOf } from '../support/statements';
import { constantOf } from '../support/text-evidence';

/** `Select-Object FullName` gives an object with that property, whose text is `@{FullName=…}`. */
export function checkSelected(
  { analysis: { script }, report }: RuleContext,
  { value, node, command, piped, effect }: PathUse,
): void {
  const record = value.kind === 'list' ? value.items[0] : value;
  if (piped || !effect || record?.kind !== 'table' || record.flavour !== 'object' || record.definition) return;
  const name = (record.fields.get('fullname') ?? record.fields.get('path') ?? record.fields.get('name'))?.name;
  if (name === undefined) return;
  report({
    span: node,
    message: `${excerpt(node, 40)} is an object with a ${name} property, so ${command} gets the text @{${name}=…}.`,
    fixes: [fix(`Use .${name}`, false, readProperty(script, node, name))],
  });
}

/** A function returns all that its commands write, so the item from `New-Item` comes along with the path. */
export function checkReturned({ analysis, report }: RuleContext, { node, variable, value, at }: VariableWrite): void {
  const [item, path, more] = value.kind === 'list' ? value.items : [];
  if (item?.kind !== 'item' || path?.kind !== 'text' || more) return;
  const { uses, script } = analysis;
  const made = callsAt(analysis, item.origin).find(({ key }) => key === 'new-item');
  const caller = made?.at.frame.kind === 'function' ? made.at.frame.call : undefined;
  if (!made || !caller || !contains(node, caller) || statementOf(script, made.node) !== made.node) return;
  const mention = new RegExp(`\\$${variable.key.replace(/\W/g, '.')}(?![\\w[])`, 'i');
  const use = uses.find((one) => one.at.order > at.order && mention.test(textOf(one.node)));
  if (!use) return;
  report({
    span: made.node,
    message: `${made.at.frame.name} also returns the item made here, so ${textOf(variable)} holds two values and not one path.`,
    related: [{ span: use.node, message: 'It is used as one path here.' }],
    fixes: [fix('Discard the item', false, insertAt(made.node, made.node.start, '$null = '))],
  });
}

/** With a file object on its left, `-eq` makes another object of the name, and no two objects are equal. */
export function checkCompared({ analysis: { script, operations }, report }: RuleContext, { node, right }: Operation): void {
  if (node.kind !== 'binary' || !/^-c?(eq|ne)$/.test(node.operator) || !/^\w[\w .-]+$/.test(constantOf(right) ?? '')) return;
  if (!operations.every((other) => other.node !== node || other.left.kind === 'item')) return;
  report({
    span: node.left,
    message: `${excerpt(node.left, 40)} is a file object, not its name, so it never equals ${excerpt(node.right, 40)}.`,
    fixes: [fix('Use .Name', false, readProperty(script, node.left, 'Name'))],
  });
}
