import { consumerOf } from '../../evaluate/facts/dataflow';
import type { Analysis, Binding, CommandCall, Moment } from '../../evaluate/facts/facts';
import { expectsFailure, isInTest, isMeantToFail } from '../../evaluate/facts/failure';
import { callsOf, membersOf, select } from '../../evaluate/facts/selection';
import { constantOf } from '../../values/as-text';
import type { Report, Rule, RuleContext } from '../rule';
import { brokenArgumentsOf } from '../split-argument/shapes';
import { isBare } from '../split-argument/words';
import { isPathCmdlet } from '../support/path-cmdlets';
import { emptyParents, fruitlessUse, mayBeFruitless, unixNullDevice } from './fruitless-calls';
import { patternChecks } from './name-patterns';
import { nameChecks } from './new-names';
import { calledLikeMethod, refusedBinding, refusedByShadow } from './refused-calls';
import { unknownSpecialFolder, valueChecks } from './refused-values';

export const invalidArgument: Rule = {
  id: 'invalid-argument',
  severity: 'error',
  yieldsTo: 'any',
  docs: {
    summary: 'A path command cannot take what it is given.',
    cause: `
The rule binds each call as PowerShell would, and speaks on:

- parameters that exclude each other, such as \`Split-Path -LiteralPath $p -Parent\`;
- a parameter that the cmdlet lacks, or that a function of the same name lacks;
- an argument too many or too few, a list where one path is taken, a \`-PathType\` or \`-ItemType\` that does not exist;
- items that are piped in while the path is given too, as in \`$files | Copy-Item $destination\`;
- \`Rename-Item -NewName\` in another folder, which is a move, and a full path for \`New-Item -Name\` or \`-Filter\`;
- a name that \`New-PSDrive\` or \`GetFolderPath\` refuses, and \`-File\` or \`-Directory\` on the registry;
- \`> Out-Null\` and \`> null\`, which write a file of that name, and \`> /dev/null\` on Windows;
- a folder where a file is to be read or written, and one file for both streams of \`Start-Process\`;
- a \`.tmp\` or \`.txt\` file that is run as a script or imported as a module;
- a program and its arguments in one string, and \`Split-Path -Qualifier\` on a share;
- in Windows PowerShell 5.1, an archive whose name does not end in \`.zip\`, and \`-Include\` beside \`Get-ChildItem -LiteralPath\`.

These are warnings: \`-Include\` on a folder without \`-Recurse\`, which lists nothing; \`-Include\` or \`-Exclude\` beside
\`Remove-Item -LiteralPath\`, which removes nothing inside a folder; a folder in \`-Include\` or
\`-Exclude\`, which see only names; several patterns in one string, or an extension without its \`*\`; a function called as
\`Copy-Report($from, $to)\`, which gets one list; the parent of a bare name, which is empty; and \`Import-Module Tool.psm1\`, which does not look in the current folder.

Held back are a bare name from a function's caller, and \`-Qualifier\` on a path that may be on a share.

It is silent on parameters that a provider may add, on splats that are not fully known, on a function that reads
\`$args\`, and on a call that a test expects to throw. The fixes write the form that works.`,
    wrong: `$folder = Split-Path -LiteralPath $PSCommandPath -Parent`,
    right: `$folder = Split-Path -Path $PSCommandPath -Parent`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['elsewhere', 'share'],
  },
  check(context) {
    const { analysis } = context;
    const report = (found: Report | undefined, at: Moment): void => {
      if (found && !isMeantToFail(at) && !isSpecimen(analysis, at)) context.report(found);
    };
    for (const call of judgedCalls(analysis)) {
      const found =
        call.binding && call.node.source === analysis.script.source ? checkCall(context, call, call.binding) : undefined;
      // `<name>` is a placeholder for the reader to fill in.
      if (found && !call.node.elements.some((word) => isBare(word, /[\\/]<\w/)) && brokenArgumentsOf(analysis, call).length === 0)
        report(found, call.at);
    }
    for (const use of doubtfulUses(analysis)) if (!isInTest(use.at)) report(fruitlessUse(analysis, use), use.at);
    for (const call of redirectedCalls(analysis)) report(unixNullDevice(context, call), call.at);
    for (const {
      args: [name],
      at,
    } of membersOf(analysis, 'getfolderpath'))
      if (name && !expectsFailure(at)) report(unknownSpecialFolder(name), at);
    emptyParents(analysis).forEach(context.report);
  },
};

/** What is wrong with a call that binds, for the cmdlets whose keys match. */
export type Check = readonly [
  cmdlets: RegExp,
  find: (context: RuleContext, call: CommandCall, bound: Binding['bound']) => Report | undefined,
];

const checks: readonly Check[] = [...valueChecks, ...patternChecks, ...nameChecks];

const judgedCalls = select('commands', ({ key, cmdlet, definition, binding, node }) =>
  cmdlet
    ? (isPathCmdlet(cmdlet) && key !== 'start-job') || key === 'import-module' || key === 'invoke-webrequest'
    : definition && (binding?.rest.length || node.elements[0]?.kind === 'parentheses'),
);
const redirectedCalls = select('commands', ({ node }) => node.redirections.length > 0);
const doubtfulUses = select('uses', mayBeFruitless);

/** A block that a test hands to something other than Pester's own blocks is what the test examines. */
function isSpecimen(analysis: Analysis, at: Moment): boolean {
  const taker = at.frame.kind === 'block' && isInTest(at) ? consumerOf(analysis, at.frame.body).name : undefined;
  return taker !== undefined && !/^(it|describe|context|(before|after)\w+|inmodulescope|foreach-object|%)$/.test(taker);
}

function checkCall(context: RuleContext, call: CommandCall, binding: Binding): Report | undefined {
  const { cmdlet, key } = call;
  if (!cmdlet) return refusedByShadow(context.analysis, call) ?? calledLikeMethod(context.analysis, call);
  // A mock takes any value.
  if (
    callsOf(context.analysis, 'mock').some(({ words }) =>
      words.some(({ argument }) => constantOf(argument?.value)?.toLowerCase() === key),
    )
  )
    return refusedBinding(context, call, cmdlet, binding);
  return checks.reduce(
    (found, [cmdlets, find]) => found ?? (cmdlets.test(key) ? find(context, call, binding.bound) : undefined),
    refusedBinding(context, call, cmdlet, binding),
  );
}
