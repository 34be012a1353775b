// Usage: npx tsx scripts/fuzz.ts [COUNT [SEED]]. Runs the whole check on broken and edited scripts, and prints each kind of fault once.
import { assertForgetsEarlierTexts, editedScripts } from '../server/src/testing/fuzz-edits';
import { assertSurvives, fuzzInputs } from '../server/src/testing/fuzz-inputs';

const [count = 1_000_000, seed = 2] = process.argv.slice(2).map(Number);
const inputs = fuzzInputs(seed);
const edited = editedScripts(seed);
const kinds = new Set<string>();
let faults = 0;
let slowest = 0;
for (let done = 0; done < count; done++) {
  const start = performance.now();
  try {
    if (done % 500 === 0) assertForgetsEarlierTexts(edited.next().value);
    else assertSurvives(inputs.next().value);
  } catch (error) {
    const [kind = ''] = String(error).split('\n');
    faults++;
    if (!kinds.has(kind.slice(0, 160))) console.log(String(error));
    kinds.add(kind.slice(0, 160));
  }
  slowest = Math.max(slowest, performance.now() - start);
}
console.log(`${count} inputs, ${faults} faults, the slowest took ${Math.round(slowest)} ms`);
process.exitCode = faults > 0 ? 1 : 0;
