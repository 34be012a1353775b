import assert from 'node:assert/strict';
import { applyEdits } from '../../service/fixes';
import { files, scriptsFor, subjects } from '../../testing/arrivals';
import { pipeline, pipelineName } from '../../testing/ci-files';
import { dice } from '../../testing/fuzz-inputs';
import { describeWithPwsh } from '../../testing/pwsh';
import { findingsIn } from '../../testing/rule-cases';
import { runAll } from '../../testing/run-fixes';

const seed = Number(process.env.PATHWISE_SEED ?? 1);
const trialsPerSubject = 5 * Number(process.env.PATHWISE_SCALE ?? 1);

/** Each safe fix that a script draws, with the texts that PowerShell gets before and after it. */
function trialsOf({ isStep, targets = ['pwsh-unix'] }, { how, script }) {
  const document = isStep ? pipeline(`- pwsh: ${script}`, 'pool:\n  vmImage: ubuntu-latest') : script;
  const runnable = (text) => (isStep ? text.split('- pwsh: ')[1].replaceAll('$(Pipeline.Workspace)', '/usr') : text);
  const findings = findingsIn(document, isStep ? { name: pipelineName } : { targets, files, name: 'script/script.ps1' });
  return findings.flatMap(({ rule, fixes }) =>
    fixes
      .filter(({ safe }) => safe)
      .map(({ title, edits }) => ({ rule, title, how, texts: [document, applyEdits(document, edits)].map(runnable) })),
  );
}

describeWithPwsh('a safe fix keeps every run that worked', () => {
  let trials, outcomes;
  before(function () {
    if (process.platform === 'win32') this.skip();
    const below = dice(seed);
    trials = subjects.flatMap((subject) => {
      const all = scriptsFor(subject).flatMap((script) => trialsOf(subject, script));
      return Array.from({ length: Math.min(all.length, trialsPerSubject) }, () => all.splice(below(all.length), 1)[0]);
    });
    const texts = [...new Set(trials.flatMap((trial) => trial.texts))];
    const results = runAll(texts.map((text) => ({ setting: { files }, text, runs: true })));
    outcomes = new Map(texts.map((text, index) => [text, results[index]]));
  });

  for (const rule of new Set(subjects.map((subject) => subject.rule))) {
    it(rule, () => {
      const works = ({ parseErrors, lines }) => parseErrors.length === 0 && !lines.some((line) => line.startsWith('error: '));
      const working = trials.filter((trial) => trial.rule === rule && works(outcomes.get(trial.texts[0])));
      assert.ok(working.length > 0, 'no script that works draws a safe fix');
      for (const { title, how, texts } of working)
        assert.deepEqual(outcomes.get(texts[1]), outcomes.get(texts[0]), `"${title}" breaks a value ${how}:\n${texts[1]}`);
    });
  }
});
