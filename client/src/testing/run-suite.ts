import { renameSync, writeFileSync } from 'node:fs';

async function runTests() {
  const { default: Mocha } = await import('mocha');
  const { PATHWISE_GREP: grep } = process.env;
  const mocha = new Mocha({ timeout: 60_000, color: false, grep });
  mocha.suite.emit('pre-require', globalThis, 'suite', mocha);
  await import('./suite');
  const results = [];
  await new Promise((resolve) =>
    mocha
      .run(resolve)
      .on('pass', (test) => results.push({ title: test.title }))
      .on('fail', (test, error) => results.push({ title: test.title, error: error.stack })),
  );
  return results;
}

/** Runs inside the editor: @vscode/test-electron calls it, and so does the driver extension in code-server. */
export async function run() {
  const results = await runTests().catch((error) => [{ title: 'loads the suite', error: error.stack }]);
  const { PATHWISE_RESULTS: file } = process.env;
  if (file) {
    writeFileSync(`${file}.part`, JSON.stringify(results));
    renameSync(`${file}.part`, file);
  }
  const failures = results.filter(({ error }) => error);
  if (failures.length > 0) throw new Error(failures.map(({ title, error }) => `${title}\n${error}`).join('\n\n'));
}
