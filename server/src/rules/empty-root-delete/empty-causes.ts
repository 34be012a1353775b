import { distance } from 'fastest-levenshtein';
import type { Analysis, Guard, Moment, VariableWrite } from '../../evaluate/facts/facts';
import { attributesNamed } from '../../evaluate/calls/signatures';
import { contains, textOf } from '../../syntax/positions';
import type { Node, Variable } from '../../syntax/tree';
import { groupBy } from '../../values/groups';
import { loneHole, sameText, textFrom } from '../../values/text';
import type { Hole, Text, Value } from '../../values/value';
import { framesAt } from '../support/call-facts';
import { ancestorsOf } from '../fixing/edits';
import { maxUnsetNames } from '../support/near-names';
import { perRun } from '../support/per-run';
import { indexBy, writesTo } from '../support/selection';
import { stringsOf } from '../support/text-evidence';
import { guardsAt } from '../support/values';

/** How a variable comes to be empty, if that can be seen; `meant` is the name of which it is a misspelling. */
export function causeOf(
  analysis: Analysis,
  hole: Hole | undefined,
  variable: Variable,
  at: Moment,
): { words: string; meant?: string } | undefined {
  const name = textOf(variable);
  const frames = framesAt(at);
  const key = hole?.name.toLowerCase() ?? variable.key;
  const own = writesTo(analysis, key);
  if (surelySet(analysis).has(key) || (at.guards && own.some((write) => isSetWhenever(write.at, at)))) return undefined;
  if (hole && (isCheckedElsewhere(analysis, hole, at) || failsEarlier(analysis, hole, variable, at))) return undefined;
  if (hole?.role === 'parameter') return { words: `$${hole.name} is optional and has no default, so it can be empty` };
  if (!hole) {
    // That a function or a property may give nothing is too weak a sign; the script must leave it empty itself.
    const isComputed = ({ node: { right } }: VariableWrite): boolean =>
      /^(command|pipeline|member|invocation|index)$/.test(right.kind);
    if (own.length > 0 && own.every((write) => isComputed(write) && write.value.kind !== 'null')) return undefined;
    const caller = frames.find(({ body }) => contains(body, variable) && body.parameters.some((one) => one.variable.key === key));
    return { words: caller?.call && own.length === 0 ? `A call leaves ${name} empty` : `${name} can still be empty here` };
  }
  // A name that this file never sets may be set by one that loads it, or that it loads.
  if (analysis.sawUnreadCode || variable.scope === 'global') return undefined;
  if (own.some((write) => write.at.order < at.order && frames.includes(write.at.frame)))
    return { words: `Only some branches set ${name}, so it can be empty` };
  const local = own.find(
    (write) =>
      write.at.order < at.order &&
      write.at.frame.kind === 'function' &&
      write.at.frame.parent === at.frame &&
      !write.variable.scope,
  );
  if (local) return { words: `${local.at.frame.name} sets only its own ${name}, so this one is empty` };
  const parameters = frames.flatMap(({ body }) => body.parameters.map((one) => one.variable));
  const meant = own.length > 0 ? undefined : (nearestWritten(analysis, key) ?? nearestAmong(parameters, key));
  return meant === undefined ? undefined : { words: `Nothing sets $${hole.name} (there is a $${meant}), so it is empty`, meant };
}

function nearestAmong(variables: readonly Variable[], key: string): string | undefined {
  return variables.find((other) => other.scope !== 'env' && isNear(key, other.key))?.name;
}

const nameSearches = perRun(({ writes }) => {
  const byKey = groupBy(writes, ({ variable }) => `${variable.scope}:${variable.key}`);
  return { written: [...byKey.values()].map(([{ variable }]) => variable), answers: new Map<string, string | undefined>() };
});

function nearestWritten(analysis: Analysis, key: string): string | undefined {
  const { written, answers } = nameSearches(analysis);
  if (!answers.has(key) && answers.size < maxUnsetNames) answers.set(key, nearestAmong(written, key));
  return answers.get(key);
}

/** The keys of the variables that some assignment is there to fill in every case. */
const surelySet = perRun((analysis) => {
  const filling = analysis.writes.filter((write) => write.node.operator === '??=' || isInFullSwitch(analysis, write));
  return new Set(filling.map(({ variable }) => variable.key));
});

export function isNear(written: string, other: string): boolean {
  const edits = distance(written, other);
  // Most pairs are far apart, and cannot share a stem either.
  if (edits > 2 && written[0] !== other[0] && written[0] !== '_' && other[0] !== '_') return false;
  const stem = (name: string): string => name.replace(/_|(dir(ectory)?|folder|path|root|location)$/g, '');
  if (written.replace(/\d/g, '') === other.replace(/\d/g, '')) return false;
  if (stem(written) === stem(other) && stem(other) !== '') return true;
  const isSwap = edits <= 2 && [...written].sort().join('') === [...other].sort().join('');
  return edits <= (other.length >= 7 || isSwap ? 2 : other.length >= 4 ? 1 : 0);
}

/** The lower-case names of the texts that are one hole and nothing else. */
function holeNames(texts: readonly Text[]): string[] {
  return texts.flatMap((text) => loneHole(text)?.name.toLowerCase() ?? []);
}

const assertionsOf = indexBy('commands', ({ key, words }) =>
  /^(assert|confirm|validate|ensure)-/.test(key)
    ? holeNames(words.flatMap(({ argument }) => (argument ? stringsOf(argument.value) : [])))
    : [],
);

/** Another function has tested the value, or one that we cannot read is there to do so. */
function isCheckedElsewhere(analysis: Analysis, hole: Hole, at: Moment): boolean {
  const isIt = (value: Value): boolean => stringsOf(value).some((text) => sameText(text, textFrom(hole)));
  return (
    guardsAt(at).some(({ test }) => test?.answer && isIt(test.subject)) ||
    assertionsOf(analysis, hole.name.toLowerCase()).some(
      (call) => call.at.order <= at.order && call.words.some(({ argument }) => argument && isIt(argument.value)),
    )
  );
}

const refusersOf = indexBy('uses', ({ command, paths }) =>
  command === 'New-Item' || command === 'Get-Item' || command === 'Resolve-Path' ? holeNames(paths) : [],
);

/** Some cmdlets refuse an empty path, which ends the `try` that the deletion is in. */
function failsEarlier(analysis: Analysis, hole: Hole, variable: Variable, at: Moment): boolean {
  const block = ancestorsOf(analysis.script, variable).find((outer) => outer.kind === 'try')?.body;
  if (!block || !contains(block, variable)) return false;
  const isReached = (guard: Guard | undefined): boolean =>
    !guard || guardsAt(at).includes(guard) || (guard.test?.question === 'exists' && !guard.test.answer && isReached(guard.outer));
  return refusersOf(analysis, hole.name.toLowerCase()).some(
    (use) =>
      use.at.order < at.order &&
      contains(block, use.site) &&
      isReached(use.at.guards) &&
      use.paths.some((path) => sameText(path, textFrom(hole))),
  );
}

/** A `switch` on a validated parameter has a clause for each value that it can have. */
function isInFullSwitch({ script }: Analysis, { node, at }: VariableWrite): boolean {
  const subject = ancestorsOf(script, node).find((outer) => outer.kind === 'switch')?.subject;
  return (
    subject !== undefined &&
    (/ParameterSetName/i.test(textOf(subject)) ||
      at.frame.body.parameters.some(
        ({ variable, attributes }) =>
          subject.kind === 'variable' && variable.key === subject.key && attributesNamed(attributes, 'validateset').length > 0,
      ))
  );
}

/** The variable is set under the very condition under which the deletion runs. */
function isSetWhenever(write: Moment, deletion: Moment): boolean {
  const latest = write.guards;
  return (
    latest !== undefined &&
    guardsAt(deletion).some(
      ({ condition, holds }) =>
        holds === latest.holds &&
        condition !== latest.condition &&
        textOf(condition).toLowerCase() === textOf(latest.condition).toLowerCase(),
    )
  );
}

/** Whether a condition asks about the variable itself; `Test-Path "$dir\*"` is true for an empty one too. */
export function isTested(at: Moment, names: readonly string[]): boolean {
  const pattern = new RegExp(
    `[$'"{:](${names.map((name) => name.replace(/\W/g, '.')).join('|')})\\b(?![})]*[\\\\/*]|["']\\s*\\+)|ParameterSetName`,
    'i',
  );
  const isAsked = (condition: Node): boolean =>
    pattern.test(textOf(condition).replace(/[\\/]\$\(?\$?\{?\w+|\$\w+\s*\+\s*["'][\\/]/g, ''));
  return guardsAt(at).some(({ condition }) => isAsked(condition));
}
