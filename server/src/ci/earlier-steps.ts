// What the steps before a step may have put on the disk.
import type { EarlierStep } from '../units/launch';
import type { Text } from '../values/value';
import { type CiService, fillIn, type JobStep, withoutPlaceholders } from './step';
import { asScalar, entriesOf, type Scalar } from './yaml';

const maxWords = 100;

/** Further back than this, a job's steps count as one that is not known. */
const maxSteps = 200;

const namesFolder = /path|dir|folder|dest|out|target/i;

/** Gives the steps up to and with one of a job. `unitOf` tells the path of the unit that a script is, if it is one. */
export function earlierSteps(
  service: CiService,
  unitOf: (script: Scalar) => string | undefined,
): (last: JobStep | undefined) => EarlierStep | undefined {
  const known = new Map<JobStep, EarlierStep>();
  const convert = (step: JobStep | undefined): EarlierStep | undefined => {
    if (!step) return undefined;
    const found = known.get(step);
    if (found) return found;
    const { script, settings, paste, number, isConditional } = step;
    const fill = (written: string): Text => fillIn(written, service.placeholdersIn(written), paste);
    const outputs = entriesOf(settings).flatMap(({ key, value }) =>
      namesFolder.test(key) ? (asScalar(value)?.value.split('\n') ?? []) : [],
    );
    const scripts = [script, ...entriesOf(settings).map(({ value }) => asScalar(value))].flatMap((one) => one?.value ?? []);
    const earlier = {
      before: number % maxSteps === 0 ? undefined : convert(step.before),
      unit: script && !isConditional ? unitOf(script) : undefined,
      outputs: outputs.filter(Boolean).slice(0, maxWords).map(fill),
      words: wordsIn(scripts.join('\n'), service).map(fill),
    };
    known.set(step, earlier);
    return earlier;
  };
  return convert;
}

function wordsIn(text: string, service: CiService): string[] {
  const found = [...withoutPlaceholders(text, service).matchAll(/(?<![\w./\\:$-])[\w./\\][\w./\\:-]*/g)];
  return [...new Set(found.map(({ 0: word, index }) => text.slice(index, index + word.length)))].slice(0, maxWords);
}
