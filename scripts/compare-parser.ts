// Compares Pathwise's parser with PowerShell's on every script under some folders: npx tsx scripts/compare-parser.ts FOLDER...
import { compareWithPwsh, scriptsUnder } from '../server/src/testing/parser-oracle';

function compare(folders: readonly string[]): number {
  if (folders.length === 0) throw new Error('Name at least one folder of PowerShell scripts.');
  const { accepted, rejected, facts, disagreements } = compareWithPwsh(folders.flatMap(scriptsUnder));
  if (accepted === 0) throw new Error('Found no script that PowerShell accepts.');
  for (const disagreement of disagreements) console.log(disagreement);
  const agreeing = accepted - disagreements.length;
  console.log(`${agreeing} of ${accepted} files agree (${((100 * agreeing) / accepted).toFixed(2)}%), on ${facts} facts.`);
  console.log(`PowerShell rejects ${rejected.length} more.`);
  return disagreements.length === 0 ? 0 : 1;
}

try {
  process.exitCode = compare(process.argv.slice(2));
} catch (error) {
  console.error(`compare-parser: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 2;
}
