import type { Command, Expression, Redirected, Redirection, ScriptBlock } from '../../syntax/tree';
import { list } from '../../values/choice';
import { known } from '../../values/text';
import { noOutput } from '../../values/value';
import { runCommand } from '../calls/commands';
import { effectsOf } from '../../syntax/effects';
import { findDefinition } from '../state/scope';
import { bareVerdict, branch } from './conditions';
import { evaluate, observe } from './expressions';
import type { Argument } from '../facts/facts';
import { itemsOf, iterate } from './loops';
import type { Machine } from '../state/machine';
import { collect, collectArray } from '../state/output';
import { blurRepeatedWrites } from './statements';
import { pathsOf, recordUse } from '../calls/uses';

type Stage = Command | Redirected | Expression;

/** As a rule, each stage runs to its end before the next starts; the value of a stage's input is always a list. */
export function runPipeline(m: Machine, stages: readonly Stage[], first: Argument | undefined): void {
  let input = first;
  for (const stage of stages) {
    if (!m.state.alive) return;
    const given = input;
    const index = stages.indexOf(stage);
    if (given && streams(m, stages, index, given)) return;
    if (stage === stages[stages.length - 1]) return runStage(m, stage, given, stages.length > 1);
    if (stage.kind !== 'command' && stage.kind !== 'redirected') {
      const value = evaluate(m, stage);
      input = { node: stage, value: value === noOutput ? collectArray(undefined) : itemsOf(value) };
      continue;
    }
    const mark = m.state.mark();
    const written = m.captureWritten(() => runStage(m, stage, given, false));
    if (m.observed) observe(m, stage, collect(written));
    // PowerShell streams, so a later stage sees a variable as it was for each item, not as it ends.
    if (written?.before) blurRepeatedWrites(m, mark);
    input = { node: stage, value: collectArray(written) };
  }
}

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
function streams(m: Machine, stages: readonly Stage[], start: number, input: Argument): boolean {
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

export function runStage(m: Machine, stage: Stage, input: Argument | undefined, isObserved: boolean): void {
  if (stage.kind !== 'command' && stage.kind !== 'redirected') return m.emit(evaluate(m, stage));
  if (stage.kind === 'command' && stage.redirections.length === 0 && stage.source !== m.observed)
    return runCommand(m, stage, input);
  const isDiverted = stage.redirections.map((redirection) => redirect(m, redirection)).includes(true);
  const isRedirected = m.handling.isRedirected || stage.redirections.some(({ operator }) => /^[2*]>/.test(operator));
  const value = m.handle({ isRedirected }, () =>
    m.capture(() => (stage.kind === 'command' ? runCommand(m, stage, input) : m.emit(evaluate(m, stage.expression)))),
  );
  if (isDiverted) return;
  if (isObserved) observe(m, stage, value);
  m.emit(value);
}

/** Records the file's use, and tells whether the ordinary output goes there. */
function redirect(m: Machine, node: Redirection): boolean {
  if (!node.file) return false;
  const argument = { node: node.file, value: evaluate(m, node.file) };
  if (argument.value.kind !== 'null') {
    m.risks++;
    const paths = pathsOf(m, argument).filter((path) => known(path) !== '/dev/null');
    recordUse(m, {
      ...argument,
      site: node,
      command: node.operator,
      consumer: 'powershell',
      effect: 'write',
      entry: 'file',
      wildcards: true,
      paths,
    });
  }
  return /^[1*]?>/.test(node.operator);
}
