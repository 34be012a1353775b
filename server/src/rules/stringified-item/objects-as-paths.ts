// Objects that turn into no path or name at all, on any host.
import { binds, boundWord } from '../../evaluate/facts/bindings';
import { consumerOf, definitionsOf, pathUsesOf, sourceOf } from '../../evaluate/facts/dataflow';
import type { Analysis, Moment, Operation, PathUse, VariableWrite } from '../../evaluate/facts/facts';
import { isMeantToFail } from '../../evaluate/facts/failure';
import { someConditionReads } from '../../evaluate/facts/knowledge';
import { callsAt, operationsAt, select } from '../../evaluate/facts/selection';
import { contains } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { constantOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { holesOf } from '../../values/text';
import { optionsOf, singlesIn, type Value } from '../../values/value';
import { fix, insertAt } from '../fixing/edits';
import { readProperty } from '../fixing/items';
import type { RuleContext, Wording } from '../rule';

const usesOfUnknowns = select(
  'uses',
  ({ piped, effect, paths }) =>
    effect && !piped && paths.some(({ pieces }) => pieces.some((one) => one.kind === 'hole' && one.role === 'opaque')),
);
const usesOfTables = select('uses', ({ piped, effect, value }) => effect && !piped && isTable(value));
const listWrites = select('writes', ({ value }) => value.kind === 'list' && value.items[0]?.kind === 'item');
const operationsOnItems = select('operations', ({ left }) => left.kind === 'item');

export function checkObjects(context: RuleContext): void {
  for (const use of usesOfUnknowns(context.analysis)) checkUse(context, use);
  for (const use of usesOfTables(context.analysis)) checkTable(context, use);
  for (const write of listWrites(context.analysis)) checkReturned(context, write);
  for (const operation of operationsOnItems(context.analysis)) checkCompared(context, operation);
}

function checkUse({ analysis, report }: RuleContext, { node, value, paths, command, at }: PathUse): void {
  for (const { origin, reason, name } of paths.flatMap(holesOf)) {
    const source = origin as Node | undefined;
    if (name !== '' || source?.source !== analysis.script.source) continue;
    const property = reason === 'operation' ? selectedIn(source === node ? value : valueOf(analysis, source, at)) : undefined;
    if (property)
      report({
        span: source,
        message: `${excerpt(source, 40)} is an object with a ${property} property, so ${command} gets the text @{${property}=…}.`,
        fixes: [fix(`Use .${property}`, false, readProperty(analysis.script, source, property))],
      });
    const advice = reason === 'command' ? adviceOn(analysis, source) : undefined;
    const parts: readonly Node[] = node.kind === 'template' ? node.parts : [node];
    if (advice && parts.some((part) => sourceOf(analysis, part, at) === source))
      report({ span: node, message: advice, related: [{ span: source, message: 'The object comes from here.' }] });
  }
}

/** A hashtable on some way, and known as anything else on none. */
function isTable(value: Value): boolean {
  const known = optionsOf(value).filter(({ kind }) => kind !== 'hole');
  return known.length > 0 && known.every((one) => one.kind === 'table' && one.flavour !== 'object');
}

function checkTable({ analysis, report }: RuleContext, { node, command, at }: PathUse): void {
  // A helper that takes either a table or a path asks which it has.
  if (node.kind !== 'variable' || node.source !== analysis.script.source || isMeantToFail(at)) return;
  if (someConditionReads(at, (read) => read.node.kind === 'variable' && read.node.key === node.key)) return;
  report({ span: node, message: `${excerpt(node, 40)} is a hashtable, so ${command} takes the name of its type for the path.` });
}

function valueOf(analysis: Analysis, node: Node, at: Moment): Value | undefined {
  if (node.kind !== 'variable') return undefined;
  if (node.key === '_') return contains(at.frame.body, node) ? callsAt(analysis, at.frame.call)[0]?.input?.value : undefined;
  const [only, other] = definitionsOf(analysis, node, at);
  return other ? undefined : only?.value;
}

/** `Select-Object FullName` gives an object with that property, whose text is `@{FullName=…}`. */
function selectedIn(value: Value | undefined): string | undefined {
  const [record, other] = value ? singlesIn(value) : [];
  if (other || record?.kind !== 'table' || record.flavour !== 'object' || record.definition) return undefined;
  const { fields } = record;
  return (fields.size === 1 ? [...fields.values()][0] : (fields.get('fullname') ?? fields.get('path') ?? fields.get('name')))
    ?.name;
}

function adviceOn(analysis: Analysis, site: Node): Wording | undefined {
  const [call] = callsAt(analysis, site);
  const name = call?.key === 'get-itemproperty' ? constantOf(call.binding?.bound.get('name')?.value) : undefined;
  if (name !== undefined) return `Get-ItemProperty gives an object, whose text is no path. Its .${name} holds the value.`;
  const variable = /^env:\\?(\w+)$/.exec(boundWord(call, 'path') ?? '')?.[1];
  if (!variable || !/^get-(child)?item$/.test(call?.key ?? '') || binds(call, 'name')) return undefined;
  return `${call?.cmdlet?.name} gives a name and a value, whose text is no path. Write $env:${variable.toUpperCase()}.`;
}

/** A function returns all that its commands write, so the item from `New-Item` comes along with the path. */
function checkReturned({ analysis, report }: RuleContext, { node, variable, value }: VariableWrite): void {
  const [item, path, more] = value.kind === 'list' ? value.items : [];
  const made = item?.kind === 'item' && path?.kind === 'text' && !more ? callsAt(analysis, item.origin)[0] : undefined;
  const caller = made?.key === 'new-item' && made.at.frame.kind === 'function' ? made.at.frame.call : undefined;
  if (!made || !caller || !contains(node, caller) || consumerOf(analysis, made.node).kind !== 'output') return;
  const [use] = pathUsesOf(analysis, node.right);
  if (!use) return;
  report({
    span: made.node,
    message: `${made.at.frame.name} also returns the item made here, so ${excerpt(variable)} holds two values and not one path.`,
    related: [{ span: use.node, message: 'It is used as one path here.' }],
    fixes: [fix('Discard the item', false, insertAt(made.node, made.node.start, '$null = '))],
  });
}

/** With a file object on its left, `-eq` makes another object of the name, and no two objects are equal. */
function checkCompared({ analysis, report }: RuleContext, { node, right }: Operation): void {
  if (node.kind !== 'binary' || !/^-c?(eq|ne)$/.test(node.operator) || !/^\w[\w .-]+$/.test(constantOf(right) ?? '')) return;
  if (!operationsAt(analysis, node).every(({ left }) => left.kind === 'item')) return;
  report({
    span: node.left,
    message: `${excerpt(node.left, 40)} is a file object, not its name, so it never equals ${excerpt(node.right, 40)}.`,
    fixes: [fix('Use .Name', false, readProperty(analysis.script, node.left, 'Name'))],
  });
}
