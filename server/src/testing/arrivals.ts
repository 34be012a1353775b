// Scripts in which a value that draws a safe fix arrives in many ways, for running before and after the fix.
import type { Target } from '../paths/target';

export interface Subject {
  readonly rule: string;
  /** Statements that take the value, and print something that depends on it. */
  readonly use: (value: string) => string;
  /** An expression that draws the finding. */
  readonly faulty: string;
  /** Expressions with which `use` works: any one value, and for some subjects a pattern or several. */
  readonly sound: readonly string[];
  /** The faulty value works too here, where its condition is false or on another target. */
  readonly worksHere?: boolean;
  /** What must open the script. */
  readonly head?: string;
  /** It is a step of a pipeline, which pastes `$(Pipeline.Workspace)` in. Only the word itself varies. */
  readonly isStep?: boolean;
  readonly targets?: readonly Target[];
}

export const files = { 'script/data/a.txt': 'a', 'script/data/b.txt': 'b', 'script/Lib/c.txt': 'c', 'location/a.txt': 'here' };

const [inData, fileB] = ['"$PSScriptRoot/data"', '"$PSScriptRoot/data/b.txt"'];
const several = '(Get-ChildItem "$PSScriptRoot/data").FullName';

/** Start-Process writes past the pipeline. */
const launch = (line: string): string =>
  `Start-Process /usr/bin/printf -ArgumentList ${line} -Wait -RedirectStandardOutput out.txt; Get-Content out.txt`;

const quoting = {
  rule: 'unquoted-native-path',
  faulty: '"$PSScriptRoot/data/a.txt"',
  sound: [several, '"$PSScriptRoot/data/*.txt"', `'"x y"'`, "''", "'-n 1'"],
  worksHere: true,
};

/** For a fault in a call's own words, whatever it gets. */
const anyFile = { faulty: fileB, sound: [fileB] };

/** Every rule that offers a safe fix needs a subject here. */
export const subjects: readonly Subject[] = [
  { ...quoting, use: (value) => launch(`"[%s] $(${value})"`) },
  { ...quoting, use: (value) => `$list = @('[%s]', ${value}); ${launch('$list')}` },
  { ...quoting, use: (value) => `$list = '[%s]', ${value}; ${launch('$list')}; /usr/bin/printf @list` },
  { ...quoting, use: (value) => `$line = "[%s] $(${value})"; ${launch('$line')}; $line` },
  { ...quoting, use: (value) => `Invoke-Expression "/usr/bin/printf '[%s]' $(${value})"` },
  { rule: 'powershell-only-path', faulty: "'~/a.txt'", sound: [fileB], use: (value) => `[IO.File]::ReadAllText(${value})` },
  {
    rule: 'powershell-only-path',
    faulty: "(Resolve-Path 'a.txt')",
    sound: [fileB, `(Get-Item ${fileB})`],
    worksHere: true,
    use: (value) => `[IO.File]::ReadAllText(${value})`,
    targets: ['pwsh-windows'],
  },
  {
    ...anyFile,
    rule: 'proxy-extra-parameter',
    worksHere: true,
    use: (value) =>
      `function Test-It($Path, $Not) { Test-Path @PSBoundParameters; $PSBoundParameters.Count }; Test-It ${value}; if ($env:PATHWISE_NEVER) { Test-It ${value} -Not 1 }`,
  },
  {
    ...anyFile,
    rule: 'proxy-recursion',
    worksHere: true,
    use: (value) => `function Get-Item($Path) { Get-Item $Path }; ${value}`,
  },
  {
    rule: 'alias-with-arguments',
    faulty: "'Get-Date -Year 1'",
    sound: ["'Write-Output'"],
    use: (value) => `Set-Alias say ${value}; say 1`,
  },
  {
    rule: 'alias-with-arguments',
    faulty: "'Get-Date -Year 1'",
    sound: ["'Write-Output'"],
    worksHere: true,
    use: (value) => `Set-Alias say ${value}; (Get-Alias say).Definition`,
  },
  { ...anyFile, rule: 'unexpanded-variable', use: (value) => `Test-Path $env:ProgramFiles(x86)\\a; ${value}` },
  { ...anyFile, rule: 'test-path-misuse', use: (value) => `Test-Path ${value} -Not` },
  { ...anyFile, rule: 'split-argument', use: (value) => `Test-Path ${value} + '/a.txt'` },
  { ...anyFile, rule: 'invalid-argument', use: (value) => `Test-Path ${value} -PathType File` },
  {
    rule: 'not-a-directory',
    faulty: '$PSCommandPath',
    sound: [inData],
    use: (value) => `Set-Location ${value}; Get-Content a.txt`,
  },
  { rule: 'wrong-case', faulty: '"$PSScriptRoot/lib/c.txt"', sound: [fileB], use: (value) => `Get-Content ${value}` },
  {
    rule: 'not-portable',
    faulty: '"$PSScriptRoot\\data\\a.txt"',
    sound: [fileB],
    use: (value) => `[IO.File]::ReadAllText(${value})`,
  },
  { rule: 'path-as-text', faulty: several, sound: [`(${fileB}, ${inData})`], use: (value) => `(${value})[0]` },
  {
    rule: 'string-has-no-member',
    faulty: `(Resolve-Path ${fileB})`,
    sound: [`(Get-Item ${fileB})`],
    use: (value) => `Get-Content ${value}.FullName`,
  },
  ...[(value: string) => `Get-Content ${value}`, (value: string) => `${value} | ForEach-Object { Get-Content $_ }`].map(
    (use) => ({
      rule: 'stringified-item',
      faulty: '(Get-ChildItem "$PSScriptRoot/data" | Select-Object -First 1)',
      sound: [fileB],
      worksHere: true,
      use,
      targets: ['powershell-5.1', 'pwsh-unix'] as const,
    }),
  ),
  {
    ...anyFile,
    rule: 'unused-ignore',
    worksHere: true,
    targets: [],
    use: (value) => `Get-Content ${value} # pathwise-ignore rooted-child\n`,
  },
  { rule: 'missing-drive', faulty: "'HKCR:\\a'", sound: [fileB], use: (value) => `Get-Item ${value}`, targets: ['pwsh-windows'] },
  {
    rule: 'unavailable-on-target',
    faulty: "'b.txt'",
    sound: ["'d/e.txt'", "('f.txt', 'g.txt')"],
    worksHere: true,
    use: (value) => `Join-Path a ${value} c`,
    targets: ['powershell-5.1', 'pwsh-unix'],
  },
  {
    ...anyFile,
    rule: 'empty-script-root',
    worksHere: true,
    head: '[CmdletBinding()] param($Data = "$PSScriptRoot/data")\n',
    use: (value) => `$Data; ${value}`,
    targets: ['powershell-5.1'],
  },
  {
    rule: 'env-case',
    faulty: '"$env:Agent_TempDirectory/usr"',
    sound: [],
    worksHere: true,
    isStep: true,
    use: (value) => `Test-Path ${value}`,
  },
  {
    rule: 'unquoted-placeholder',
    faulty: '$(Pipeline.Workspace)/bin',
    sound: ['$(Pipeline.Workspace)/b*', '$(Pipeline.Workspace)/bin,$(Pipeline.Workspace)/lib'],
    worksHere: true,
    isStep: true,
    use: (value) => `Convert-Path ${value}`,
  },
];

/** Neither is known to Pathwise. */
const [always, never] = ['-not $env:PATHWISE_NEVER', '$env:PATHWISE_NEVER'];

type Arrival = (subject: Subject, sound: string, run: (code: string) => string) => string;

/** `run` holds code that takes the faulty value back from running, unless it works here. */
const arrivals: Readonly<Record<string, Arrival>> = {
  'written in place': ({ use, faulty }, _, run) => run(use(faulty)),
  'in a variable': ({ use, faulty }, _, run) => run(`$v = ${faulty}; ${use('$v')}`),
  'read again': ({ use, faulty }, _, run) => `$v = ${faulty}\n${run(use('$v'))}\n"$v"`,
  'from one of two branches': ({ use, faulty }, sound) =>
    `if (${always}) { $v = ${sound} } else { $v = ${faulty} }\n${use('$v')}`,
  'among many': ({ use, faulty }, sound) =>
    `$all = , ${sound}; if (${never}) { $all += ${faulty} }\nforeach ($v in $all) { ${use('$v')} }`,
  'in a list that grows': ({ use, faulty }, _, run) =>
    run(`$v = @(); foreach ($n in Get-ChildItem "$PSScriptRoot/data") { $v += ${faulty} }; ${use('$v')}`),
  'from one of two callers': ({ use, faulty }, sound, run) =>
    `function Use-It($v) { ${use('$v')} }\n${run(`Use-It ${faulty}`)}\nUse-It (${sound})`,
  "in the caller's variable": ({ use, faulty }, sound, run) =>
    `function Use-It { ${use('$v')} }\n${run(`$v = ${faulty}; Use-It`)}\n$v = ${sound}; Use-It`,
  'as a default': ({ use, faulty }, sound) =>
    `function Use-It($v = ${faulty}) { ${use('$v')} }\nUse-It (${sound})\nif (${never}) { Use-It }`,
};

/** The subject's scripts, each with the way that its value arrives. */
export function scriptsFor(subject: Subject): { how: string; script: string }[] {
  const { use, faulty, sound, worksHere, head = '', isStep } = subject;
  if (isStep) return [faulty, ...sound].map((word) => ({ how: 'pasted in', script: use(word) }));
  const run = (code: string): string => (worksHere ? code : `if (${never}) { ${code} }`);
  const all = Object.entries(arrivals).flatMap(([how, arrival]) =>
    sound.map((one) => [head + arrival(subject, one, run), how] as const),
  );
  return [...new Map(all)].map(([script, how]) => ({ how, script }));
}
