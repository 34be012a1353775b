import { repositoryAround } from '../../host/disk';
import { rules } from '../../rules/all';
import type { Severity } from '../../rules/rule';
import { scriptName } from '../../service/workspace';
import { baselineFolder, readBaseline, staleEntriesNote, writeBaseline } from '../baseline-file';
import {
  type Arguments,
  assumeOption,
  CommandError,
  conditionsIn,
  defineCommand,
  type ExitStatus,
  targetOption,
  targetsIn,
} from '../command';
import { azureAnnotations, githubAnnotations } from '../formats/annotations';
import { jsonFindings } from '../formats/json';
import { statistics } from '../formats/statistics';
import { summaryOf, textFindings } from '../formats/text';
import { gatherInputs, inputOptions, type Inputs, storedText } from '../inputs';
import { writeOutputFile } from '../output-file';
import { counted } from '../printable';
import type { FindingRow } from '../rows';
import { closeSession, type Setup } from '../session';
import type { Terminal } from '../terminal';
import { performAll } from '../threads';

const formats = ['text', 'json', 'sarif', 'github', 'azure'] as const;
const failLevels = ['error', 'warning', 'information', 'never'] as const;

const failingSeverities: Readonly<Record<(typeof failLevels)[number], readonly Severity[]>> = {
  error: ['error'],
  warning: ['error', 'warning'],
  information: ['error', 'warning', 'information'],
  never: [],
};

const options = {
  target: targetOption,
  assume: assumeOption,
  format: { value: 'FORMAT', help: 'text (default), json, sarif, github or azure' },
  'output-file': { value: 'FILE', help: 'Write the findings there, as UTF-8, and print only the summary' },
  'fail-on': { value: 'LEVEL', help: 'The lowest level that gives exit status 1: error, warning (default), information, never' },
  select: { value: 'RULE', repeats: true, help: 'Run only these rules, and list their held-back findings too' },
  ignore: { value: 'RULE', repeats: true, help: 'Do not run these rules' },
  statistics: { help: 'Count the findings of each rule and condition instead of listing them' },
  fix: { help: 'Apply the safe fixes' },
  diff: { help: 'Print the fixes as a patch and change nothing' },
  'unsafe-fixes': { help: 'With --fix or --diff, also the fixes that may change what a working script does' },
  baseline: { value: 'FILE', help: 'Report only the findings that this baseline does not hold' },
  'write-baseline': { value: 'FILE', help: 'Accept the present findings by writing them to a baseline' },
  ...inputOptions,
};

type CheckArguments = Arguments<keyof typeof options>;

interface Output {
  readonly format: (typeof formats)[number];
  readonly file: string | undefined;
  readonly failOn: readonly Severity[];
}

export const check = defineCommand({
  usage: 'check [PATH...] [OPTION...]',
  description: "Finds path bugs. A PATH is a script, a folder (default: this one), a glob, or '-' for standard input.",
  options,
  examples: [
    'check',
    'check build.ps1 "src/**/*.psm1" --target powershell-5.1 --target pwsh-unix',
    'check --assume all --statistics',
    'check --diff --unsafe-fixes --select rooted-child',
    'check --write-baseline pathwise-baseline.json',
    'check --baseline pathwise-baseline.json --format github',
  ],
  async run(args, terminal) {
    const output = outputOf(args);
    const inputs = await gatherInputs(args, terminal, setupOf(args, output, terminal.folder));
    return closeSession(inputs.session, terminal, await doJob(args, output, inputs, terminal));
  },
});

function outputOf(args: CheckArguments): Output {
  const format = args.choice('format', 'format', formats) ?? 'text';
  args.forbid('write-baseline', 'baseline', 'fix', 'diff', 'statistics', 'output-file');
  args.forbid('diff', 'statistics', 'output-file');
  const file = args.text('output-file');
  // In `--output-file build.ps1` the script is taken for the report.
  if (file !== undefined && scriptName.test(file)) throw new CommandError(`--output-file would overwrite the script ${file}.`);
  if (args.has('diff') && format !== 'text') throw new CommandError(`--diff cannot be used with --format ${format}.`);
  if (args.has('statistics') && format !== 'text' && format !== 'json') {
    throw new CommandError('--statistics needs the format text or json.');
  }
  if (args.has('unsafe-fixes') && !args.has('fix') && !args.has('diff')) {
    throw new CommandError('--unsafe-fixes needs --fix or --diff.');
  }
  return { format, file, failOn: failingSeverities[args.choice('fail-on', 'level', failLevels) ?? 'warning'] };
}

function setupOf(args: CheckArguments, { format }: Output, folder: string): Setup {
  const ids = rules.map(({ id }) => id);
  const baseline = args.text('baseline');
  const newBaseline = args.text('write-baseline');
  return {
    folder,
    // A service looks for the file from the root of the repository.
    reportFolder: format === 'text' || format === 'json' ? undefined : repositoryAround(folder),
    flagTargets: targetsIn(args),
    flagConditions: conditionsIn(args),
    selectedRules: args.choices('select', 'rule', ids),
    ignoredRules: args.choices('ignore', 'rule', ids),
    baseline: baseline === undefined ? undefined : readBaseline(folder, baseline),
    newBaselineFolder: newBaseline === undefined ? undefined : baselineFolder(folder, newBaseline),
    unsafeFixes: args.has('unsafe-fixes'),
  };
}

async function doJob(args: CheckArguments, output: Output, inputs: Inputs, terminal: Terminal): Promise<ExitStatus> {
  const newBaseline = args.text('write-baseline');
  if (newBaseline !== undefined) return acceptFindings(newBaseline, inputs, terminal);
  if (!args.has('fix') && !args.has('diff')) return report(args, output, inputs, terminal);

  const { printFixes, writeFixes } = await import('../fixing');
  if (args.has('diff')) return (await printFixes(inputs, terminal)) && output.failOn.length > 0 ? 1 : 0;
  const fixed = await writeFixes(inputs, terminal);
  // The fixed script has taken standard output.
  const print = (text: string | Buffer): void =>
    String(text)
      .trimEnd()
      .split('\n')
      .forEach((line) => terminal.say(line));
  return report(
    args,
    output,
    fixed.inputs,
    inputs.standardInput ? { ...terminal, hasColour: false, print } : terminal,
    fixed.summary,
  );
}

async function acceptFindings(name: string, inputs: Inputs, terminal: Terminal): Promise<ExitStatus> {
  const checked = await performAll('check', inputs, terminal);
  if (checked.length === 0) return 2;
  const entries = checked.flatMap((result) => result.entries);
  writeBaseline(terminal.folder, name, entries);
  terminal.say(`Wrote ${counted(entries.length, 'finding')} in ${counted(checked.length, 'script')} to ${name}.`);
  return 0;
}

async function report(
  args: CheckArguments,
  { format, file, failOn }: Output,
  inputs: Inputs,
  terminal: Terminal,
  applied?: string,
): Promise<ExitStatus> {
  const checked = await performAll('check', inputs, terminal);
  const rows = checked.flatMap((result) => result.rows);
  const { failures } = inputs.session;
  const listing = args.has('statistics')
    ? statistics(rows, format === 'json')
    : await formatted(rows, format, inputs, terminal.hasColour && file === undefined);
  const accepted = checked.reduce((sum, result) => sum + result.accepted, 0);
  const heldBack = checked.flatMap((result) => result.heldBack);
  const stale = staleEntriesNote(
    inputs,
    checked.flatMap((result) => result.entries),
  );
  const summary =
    checked.length === 0 && failures.length > 0 ? [] : summaryOf(rows, { scripts: checked.length, accepted, heldBack, applied });
  if (file !== undefined) writeOutputFile(terminal.folder, file, 'report', listing);
  if (format === 'text' || file !== undefined) {
    terminal.print((file === undefined ? listing : '') + [...summary, ...stale].map((line) => `${line}\n`).join(''));
  } else {
    terminal.print(listing);
    if (applied !== undefined) terminal.say(applied);
    for (const line of stale) terminal.say(line);
  }
  return rows.some(({ severity, heldBack }) => !heldBack && failOn.includes(severity)) ? 1 : 0;
}

async function formatted(
  rows: readonly FindingRow[],
  format: Output['format'],
  inputs: Inputs,
  hasColour: boolean,
): Promise<string> {
  switch (format) {
    case 'text':
      return textFindings(rows, hasColour);
    case 'json':
      return jsonFindings(rows);
    case 'sarif':
      return (await import('../formats/sarif')).sarifLog(rows, inputs.session.failures, (file) => storedText(inputs, file));
    case 'github':
      return githubAnnotations(rows);
    case 'azure':
      return azureAnnotations(rows);
  }
}
