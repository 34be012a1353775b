import type { Command, Expression, Redirected, Redirection } from '../../syntax/tree';
import { known } from '../../values/text';
import { noOutput, optionsOf } from '../../values/value';
import { runCommand } from '../calls/commands';
import { pathsOf, recordUse } from '../calls/uses';
import type { Argument } from '../facts/facts';
import type { Machine } from '../state/machine';
import { collect, collectArray } from '../state/output';
import { evaluate, observe } from './expressions';
import { itemsOf } from './loops';
import { blurWritesAfterOutput, forgetLaterChanges, seesEachItem, streams } from './streaming';

export type Stage = Command | Redirected | Expression;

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
    const later = stages.slice(index + 1);
    forgetLaterChanges(m, stage, later);
    const written = m.captureWritten(() => {
      const mark = m.state.mark();
      runStage(m, stage, given, false);
      if (m.state.alive && later.some(seesEachItem)) blurWritesAfterOutput(m, mark);
    });
    if (m.observed) observe(m, stage, collect(written));
    input = { node: stage, value: collectArray(written) };
  }
}

export function runStage(m: Machine, stage: Stage, input: Argument | undefined, isObserved: boolean): void {
  if (stage.kind !== 'command' && stage.kind !== 'redirected') return m.emit(evaluate(m, stage));
  if (stage.kind === 'command' && stage.redirections.length === 0 && stage.source !== m.observed)
    return runCommand(m, stage, input);
  const isDiverted = stage.redirections.map((redirection) => redirect(m, redirection)).includes(true);
  const isRedirected = m.handling.isRedirected || stage.redirections.some(({ operator }) => /^[2*]>/.test(operator));
  const output = m.handle({ isRedirected }, () =>
    m.captureWritten(() => (stage.kind === 'command' ? runCommand(m, stage, input) : m.emit(evaluate(m, stage.expression)))),
  );
  if (isDiverted) return;
  const value = collect(output);
  if (isObserved) observe(m, stage, value);
  // A collection that was written as one object must not be taken apart on its way on.
  const items = optionsOf(value).some(({ kind }) => kind === 'list' || kind === 'instance') ? collectArray(output) : undefined;
  m.emit(items && !items.open && items.items.length === 1 ? items : value);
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
