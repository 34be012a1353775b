// Usage: npm test [-- TIER...]. A test's tier is in its name: x.built.test.ts, or x.test.ts for a unit test.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fail, installDependencies, root, runScript } from './project.mjs';

const usualTiers = ['unit', 'built', 'pwsh', 'nvim', 'editor', 'windows'];
/** `install` downloads every dependency again, so it runs only when asked for. */
const allTiers = [...usualTiers, 'install'];

function chosenTiers(names) {
  if (names.includes('all')) return allTiers;
  const unknown = names.find((name) => !allTiers.includes(name));
  if (unknown) fail(`There is no tier '${unknown}'. Choose from: ${allTiers.join(', ')}, all.`);
  return names.length > 0 ? names : usualTiers;
}

function testFiles() {
  return ['client', 'server', 'syntaxes', 'scripts']
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => join(root, folder, name)))
    .filter((file) => file.endsWith('.test.ts'))
    .sort();
}

function tierOf(file) {
  return allTiers.find((tier) => file.endsWith(`.${tier}.test.ts`)) ?? 'unit';
}

const tiers = chosenTiers(process.argv.slice(2));
process.chdir(root);
installDependencies();
if (tiers.some((tier) => tier !== 'unit')) runScript('package.mjs');

const { default: Mocha } = await import('mocha');
const options = JSON.parse(readFileSync('.mocharc.json', 'utf8'));
createRequire(import.meta.url)(options.require);
const mocha = new Mocha({
  timeout: options.timeout,
  failZero: true,
  forbidOnly: true,
  forbidPending: !!process.env.PATHWISE_NO_SKIP,
});
const files = testFiles();
mocha.files = tiers.flatMap((tier) => files.filter((file) => tierOf(file) === tier));

const runner = mocha.run((failures) => {
  const { passes, pending } = runner.stats;
  process.exitCode = failures > 0 ? 1 : 0;
  console.log(`${passes} passed, ${failures} failed${pending > 0 ? `, ${pending} skipped` : ''}`);
});
