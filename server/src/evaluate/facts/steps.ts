// What is known of a step of a CI file.
import type { Node } from '../../syntax/tree';
import type { Launch } from '../../units/launch';
import { pastedHole } from '../../units/pasting';
import { launchesOf, placeholdersIn } from '../../units/unit';
import { originalOf } from '../../values/holes';
import { leadingHole, textFrom } from '../../values/text';
import type { Text } from '../../values/value';
import type { Analysis, Moment } from './facts';
import { selectAll } from './selection';
import { mayPrecede } from './sequence';

export interface Paste {
  readonly placeholder: string;
  readonly start: number;
  readonly value: Text;
}

/** Undefined for a script file. */
export function stepOf({ script, target }: Analysis): Launch | undefined {
  const launches = launchesOf(script.source);
  return launches.find((launch) => launch.target === target) ?? launches[0];
}

const otherCode = selectAll('commands', ({ callee }) => callee !== 'cmdlet');

/** Whether nothing but the checkout, and the step's own cmdlets, can have put a file in the workspace by now. */
export function isFreshCheckout(analysis: Analysis, at: Moment): boolean {
  const step = stepOf(analysis);
  return step !== undefined && !step.earlier && !otherCode(analysis).some((call) => mayPrecede(call.at, at));
}

/** Whether a path starts at the folder of the temporary file that the step runs from. */
export function startsAtStepFile(analysis: Analysis, path: Text): boolean {
  const [first, root] = [path, stepOf(analysis)?.scriptRoot].map((text) => text && leadingHole(text));
  return first !== undefined && originalOf(first) === root;
}

/** What is pasted into a word outside any quotes. */
export function pastedBare(analysis: Analysis, node: Node): Paste[] {
  if ((node.kind !== 'string' && node.kind !== 'template') || node.quoting !== 'bare') return [];
  const { text } = node.source;
  const parts = node.kind === 'string' ? [node] : node.parts.filter(({ kind }) => kind === 'templateText');
  return parts.flatMap(placeholdersIn).flatMap(({ start, end }) => {
    const placeholder = text.slice(start, end);
    const isQuoted = (text.slice(node.start, start).match(/["']/g)?.length ?? 0) % 2 === 1;
    return isQuoted
      ? []
      : { placeholder, start, value: stepOf(analysis)?.pasted?.get(placeholder) ?? textFrom(pastedHole(placeholder)) };
  });
}
