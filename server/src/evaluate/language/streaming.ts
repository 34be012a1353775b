// PowerShell passes each item through all stages before the next one starts. That shows only where stages share variables.
import type { ScriptBlock } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { list, unionOf } from '../../values/choice';
import { type Value } from '../../values/value';
import { effectsOf } from '../../syntax/effects';
import { forgetVariable } from '../calls/escapes';
import { payForItems } from '../state/costs';
import { findDefinition, isField } from '../state/scope';
import { bareVerdict, branch } from './conditions';
import type { Argument } from '../facts/facts';
import { itemsOf, iterate } from './loops';
import type { Machine } from '../state/machine';
import { collectArray } from '../state/output';
import { runPipeline, type Stage } from './pipelines';

const perItem = new Set<string | undefined>(['foreach-object', '%', 'foreach', 'where-object', '?', 'where']);

function blockOf(m: Machine, stage: Stage | undefined): ScriptBlock | undefined {
  if (stage?.kind !== 'command' || !perItem.has(stage.key) || findDefinition(m.scope, 'function', stage.key ?? ''))
    return undefined;
  const [block, more] = stage.elements;
  return block?.kind === 'scriptBlock' && !more ? block : undefined;
}

/** The count of `Select-Object -First 2`, which stops the stages before it. */
function firstCountOf(stage: Stage | undefined): number | undefined {
  if (stage?.kind !== 'command' || (stage.key !== 'select-object' && stage.key !== 'select')) return undefined;
  const [name, count, more] = stage.elements;
  return name?.kind === 'commandParameter' && name.key === 'first' && count?.kind === 'number' && count.value > 0 && !more
    ? count.value
    : undefined;
}

/**
 * Where blocks change variables, it matters that each item passes all stages before the next one starts. If the stages from
 * `start` on are such, runs them so, and the rest of the pipeline after them.
 */
export function streams(m: Machine, stages: readonly Stage[], start: number, input: Argument): boolean {
  const { items, open } = itemsOf(input.value);
  if (open || items.length < 2) return false;
  const blocks: ScriptBlock[] = [];
  for (let block; (block = blockOf(m, stages[start + blocks.length]));) blocks.push(block);
  const end = start + blocks.length;
  const count = firstCountOf(stages[end]) ?? Infinity;
  const hasEffects = blocks.map(effectsOf).some(({ assigned, changed, mutates }) => assigned.size + changed.size > 0 || mutates);
  if (!hasEffects || (blocks.length < 2 && count === Infinity)) return false;
  const written = m.captureWritten(() =>
    iterate(m, list(items), (item) => {
      const given = collectArray(m.output?.value);
      const isDone = given.open ? (count === Infinity ? false : undefined) : given.items.length >= count;
      branch(
        m,
        bareVerdict(isDone),
        () => undefined,
        () => runPipeline(m, stages.slice(start, end), { node: input.node, value: list([item]) }),
      );
    }),
  );
  if (end === stages.length) m.emit(collectArray(written));
  else runPipeline(m, stages.slice(end), { node: stages[end - 1] as Stage, value: collectArray(written) });
  return true;
}

/** Stages that take all of their input before they do anything with it. */
const collecting = /^(out-null|out-string|sort|sort-object|measure|measure-object|group|group-object)$/;

export function seesEachItem(stage: Stage): boolean {
  return stage.kind === 'command' && !collecting.test(stage.key ?? '');
}

/** Later stages run, or stop the pipeline, while this one is under way: they may see any value that it set after its first output. */
export function blurWritesAfterOutput(m: Machine, mark: number): void {
  const start = m.output && m.state.firstWriteOf(m.output, mark);
  if (start === undefined) return;
  for (const [cell, earlier] of m.state.historySince(start)) {
    const values = isField(cell) ? ([...earlier, cell.value].filter(Boolean) as Value[]) : [];
    if (values.length > 1) m.state.set(cell, unionOf(values));
  }
}

/** A stage that runs the script's code may read what the blocks of later stages changed for an earlier item. */
export function forgetLaterChanges(m: Machine, stage: Stage, later: readonly Stage[]): void {
  const changes = later
    .flatMap((one) => blockOf(m, one) ?? [])
    .map(effectsOf)
    .flatMap(({ assigned, changed }) => [...assigned, ...changed]);
  if (changes.length === 0 || stage.kind !== 'command') return;
  const callee = findDefinition(m.scope, 'function', stage.key ?? '');
  const code = callee?.kind === 'function' ? callee.node.body : blockOf(m, stage);
  if (!code) return;
  m.visits.read(code);
  const { assigned, size } = effectsOf(code);
  payForItems(m, size, 'skim');
  const read = new Set<string>();
  walk(code, (node) => void (node.kind === 'variable' && read.add(node.key)));
  for (const key of changes) if (read.has(key) && !assigned.has(key)) forgetVariable(m, key, [m.scope], stage);
}
