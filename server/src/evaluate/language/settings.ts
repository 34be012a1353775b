// A setting is a variable that a script sets once, to a constant, such as `$whatIf = $true`; such a key of a table or object; or a
// copy of either. Its users change it by hand, so the code that it shuts off is checked too.
import type { Node, Statement } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { union } from '../../values/choice';
import { unknown } from '../../values/holes';
import { type Field, no, type Value, yes } from '../../values/value';
import { effectsOf } from '../../syntax/effects';
import { forgetVariable } from '../calls/escapes';
import { payForItems } from '../state/costs';
import { Machine } from '../state/machine';
import { fieldOf } from './variables';

/** Call it after a statement that stands directly in the running body. */
export function noteSetting(m: Machine, statement: Statement): void {
  if (statement.kind !== 'assignment' || statement.operator !== '=' || m.frame.kind === 'block') return;
  const variable = statement.left.kind === 'cast' ? statement.left.operand : statement.left;
  if (variable.kind !== 'variable' || (variable.scope !== undefined && m.frame.kind !== 'script')) return;
  const { reassigned, changedByFunctions } = effectsOf(m.frame.body);
  if (reassigned.has(variable.key) || changedByFunctions.has(variable.key)) return;
  const field = variable.scope === 'env' ? undefined : fieldOf(m, variable, variable);
  if (!field) return;
  if (isCopy(statement.right)) field.isSetting = isConstant(field.node) || settingsIn(m, statement.right).length > 0;
  else if (field.value?.kind !== 'table') field.isSetting = isConstant(field.node);
  else if (/^(hashtable|cast|invocation)$/.test(statement.right.kind))
    for (const one of field.value.fields.values()) one.isSetting = isConstant(one.node);
}

function isCopy(node: Node | undefined): boolean {
  return node?.kind === 'variable' || node?.kind === 'member';
}

function isConstant(node: Node | undefined): boolean {
  return node?.kind === 'variable'
    ? node.key === 'true' || node.key === 'false'
    : node?.kind === 'string' || node?.kind === 'number';
}

function settingsIn(m: Machine, condition: Node): Field[] {
  const found: Field[] = [];
  walk(condition, (node) => {
    const variable = node.kind === 'member' ? node.receiver : node;
    let field = variable.kind === 'variable' && variable.scope !== 'env' ? fieldOf(m, variable, variable) : undefined;
    if (node.kind === 'member') field = field?.value?.kind === 'table' ? field.value.fields.get(node.key ?? '') : undefined;
    if (
      field?.isSetting &&
      (isConstant(field.node) || isCopy(field.node)) &&
      field.value?.kind !== 'hole' &&
      field.value?.kind !== 'choice'
    )
      found.push(field);
    return node.kind !== 'scriptBlock';
  });
  return found;
}

/** If a condition reads settings: runs `check` as if they might be anything, and takes back all that it changes. */
export function withOtherSettings(m: Machine, condition: Node, check: () => void): void {
  const settings = m.isNarrowing ? [] : settingsIn(m, condition);
  if (settings.length === 0) return;
  m.speculate(() => {
    for (const field of settings)
      m.state.set<Value | undefined>(field, field.value?.kind === 'boolean' ? union(yes, no) : unknown('input', field.node));
    // Other branches that the same settings shut may have set these.
    const { reassigned } = effectsOf(m.frame.body);
    payForItems(m, reassigned.size, 'copy');
    for (const key of reassigned) forgetVariable(m, key, [m.scope], condition);
    check();
  });
}
