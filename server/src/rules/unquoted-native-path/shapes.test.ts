import assert from 'node:assert/strict';
import { applyEdits } from '../../service/fixes';
import { textOf } from '../../syntax/positions';
import { assertFixesWork, findingsIn } from '../../testing/rule-cases';

/** In these scripts ´ stands for a backtick. */
const ps = (strings) => strings.raw[0].replaceAll('´', '`');

const helper = `function Start-Tool($Exe, $Line) { $info = [Diagnostics.ProcessStartInfo]::new(); $info.FileName = $Exe; $info.Arguments = $Line }`;
const files = {
  'lib.ps1': `${helper}\nfunction Invoke-Git { Invoke-Expression "git $args" }\nfunction Get-Version($Root) { iex "$Root/a.exe -v" }`,
};
const options = { targets: ['powershell-5.1', 'pwsh-windows'], files };
const own = (script) =>
  findingsIn(script, options).filter(({ rule }) => rule === 'unquoted-native-path' || rule === 'unparsed-code');

/** «before→after» marks the finding and what its fix makes of it, which must be silent; «before» has no fix. */
function shape(title, marked, { message = /./, level = 'shown', safe = false } = {}) {
  it(title, () => {
    const [, before, after] = /«([^→]*)(?:→(.*))?»/s.exec(marked);
    const script = marked.replace(/«.*»/s, () => before);
    const findings = own(script);
    assert.deepEqual(
      findings.map(({ span, heldBack }) => [textOf(span), heldBack ? 'held back' : 'shown']),
      [[before, level]],
    );
    const [finding] = findings;
    assert.match(finding.message, message);
    const expected = after === undefined ? [] : [[marked.replace(/«.*»/s, () => after), safe]];
    assert.deepEqual(
      finding.fixes.map((fix) => [applyEdits(script, fix.edits), fix.safe]),
      expected,
    );
    assertFixesWork(script, finding, options);
  });
}

function quiet(title, script) {
  it(`is silent on ${title}`, () =>
    assert.deepEqual(
      own(script).map(({ message }) => message),
      [],
    ));
}

describe('unquoted-native-path, by how the line is handed over', () => {
  shape('Start-Process', ps`saps msiexec «"/i $PSScriptRoot\a.msi"→"/i ´"$PSScriptRoot\a.msi´""»`, {
    message: /^If the script's folder holds a space, msiexec gets C:\\My and Scripts\\a\.msi as separate arguments\.$/,
    safe: true,
  });
  shape('a program in a variable', ps`param($Exe) saps $Exe «"-i $env:TEMP\a.txt"→"-i ´"$env:TEMP\a.txt´""»`);
  shape('a lone path', ps`$p = "$HOME\a.ahk"; saps tool.exe «$p→"´"$p´""»`, { safe: true });
  shape('a helper', ps`. $PSScriptRoot\lib.ps1; Start-Tool reg «"import $env:TEMP\a.reg"→"import ´"$env:TEMP\a.reg´""»`, {
    message: /reg gets/,
  });
  shape('a helper that flattens its arguments', ps`. $PSScriptRoot\lib.ps1; Invoke-Git clone x «"$HOME\src"→"´"$HOME\src´""»`);
  shape(
    'a long helper, called more than once',
    `function Start-Long($Line) { ${'Get-Date; '.repeat(200)} $i = New-Object Diagnostics.ProcessStartInfo; $i.Arguments = $Line }\n` +
      ps`Start-Long a; Start-Long b; Start-Long «"import $HOME\a.reg"→"import ´"$HOME\a.reg´""»`,
  );
  shape('a PowerShell in a variable', ps`param($Exe) & $Exe -NoProfile -c «"gi $HOME"→"gi '$($HOME -replace "'", "''")'"»`);
  quiet("another program's -c", ps`param($Exe) & $Exe -c "gi $HOME"`);
  shape('a space for a helper that adds to the path', ps`. $PSScriptRoot\lib.ps1; Get-Version «'C:\My Files'»`);
  quiet("what is only that helper's own fault", ps`. $PSScriptRoot\lib.ps1; Get-Version $HOME`);
  shape('an unknown wrapper', ps`Invoke-Setup -Options «"/q /log $env:TEMP\a.log"→"/q /log ´"$env:TEMP\a.log´""»`);
  quiet('a message', ps`Write-Log "Reading $env:TEMP\a.log"`);
  shape(
    'a table cast to ProcessStartInfo',
    ps`[Diagnostics.ProcessStartInfo]@{ FileName = 'git'; Arguments = «"-C $PWD"→"-C ´"$PWD´""» }`,
  );
  shape('a constructor', ps`New-Object Diagnostics.ProcessStartInfo git, «"-C $PWD"→"-C ´"$PWD´""»`);
  shape("a process's StartInfo", ps`$p = New-Object Diagnostics.Process; $p.StartInfo.Arguments = «"-C $PWD"→"-C ´"$PWD´""»`);
  shape(
    'a scheduled task',
    ps`New-ScheduledTaskAction -Execute pwsh -Argument «"-File $PSCommandPath"→"-File ´"$PSCommandPath´""»`,
    {
      safe: true,
    },
  );
  shape('a service', ps`sc.exe create A binPath= «"$PSScriptRoot\a.exe"»`, { message: /C:\\My\.exe/ });
  shape('a batch file', ps`Set-Content run.cmd «"$PSScriptRoot\a.exe %*"→"´"$PSScriptRoot\a.exe´" %*"»`, {
    message: /cmd tries to run C:\\My\./,
  });
  quiet('another file', ps`Set-Content run.txt "$PSScriptRoot\a.exe %*"`);
  shape(
    'unnamed code for powershell',
    ps`powershell -NoProfile «"Import-Module $HOME\b"→"Import-Module '$($HOME -replace "'", "''")\b'"»`,
  );
  quiet('a script for powershell', ps`powershell -NoProfile -File $PSScriptRoot\a.ps1 -c $HOME; pwsh $PSScriptRoot\a.ps1`);
  shape('cmd inside Start-Process', ps`saps cmd «"/c ´"del $HOME\a.txt´""→"/c ´"del ´"$HOME\a.txt´"´""»`);
  quiet('commands that take the rest of the line', ps`cmd /c "cd /d $HOME && echo $PWD"; saps a.exe "/S /D=$env:ProgramFiles\a"`);
  shape('a redirection after echo', ps`cmd /c «"echo a > $HOME\a.txt"→"echo a > ´"$HOME\a.txt´""»`);
  quiet('a comment in code', ps`iex "Get-Date # in $HOME\a"`);
});

describe('unquoted-native-path, by how the line is made', () => {
  shape(
    'two paths',
    ps`$msi = Join-Path $PSScriptRoot 'My App.msi'; $log = 'C:\Install Logs\a.log'; saps msiexec «"/i $msi /l*v $log"→"/i ´"$msi´" /l*v ´"$log´""»`,
    { safe: true },
  );
  shape('glued to a switch', ps`$to = 'C:\My Files\out'; saps 7z «"x a.7z -o$to"→"x a.7z -o´"$to´""»`);
  shape('after an escape', ps`saps a.exe «"´"x´" ""y"" $HOME\a.txt"→"´"x´" ""y"" ´"$HOME\a.txt´""»`, { safe: true });
  shape('-f', ps`$f = "$HOME\a"; iex («'tool {0} /rf:{0}' -f $f→'tool "{0}" /rf:"{0}"' -f $f»)`);
  shape('+', ps`$f = "$HOME\a"; saps tool.exe («'-i ' + $f→'-i ' + "´"$f´""»)`, { safe: true });
  shape('+=', ps`$line = '-a'; if ($env:B) { $line += «" -i $HOME\a"→" -i ´"$HOME\a´""» }; saps tool.exe $line`, { safe: true });
  shape('an added item', ps`$l = @('-a'); $f = "$HOME\a"; if ($env:B) { $l += «$f→"´"$f´""» }; saps tool.exe $l`, { safe: true });
  shape('a joined list', ps`$f = "$HOME\a"; $l = '-i', «$f→"´"$f´""»; saps tool.exe ($l -join ' ')`);
  shape('a list that another call shares', ps`$f = "$HOME\a"; $l = '-i', «$f»; saps tool.exe $l; tool.exe @l`);
  shape('several files', ps`$l = @(); foreach ($n in $args) { $l += "$HOME\a" }; saps tool.exe «"-n $l"»`);
  shape('a pattern for a shell', ps`iex «"cat $PSScriptRoot\*.txt"»`);
  shape('an apostrophe', ps`iex «"gi '$HOME\a'"→"gi '$($HOME -replace "'", "''")\a'"»`, {
    message: /O'Neil/,
    level: 'held back',
  });
});

describe('unquoted-native-path, by where the path came from', () => {
  shape('a caller', ps`param($A) Test-Path $A; saps tool.exe «"-i $A"→"-i ´"$A´""»`, { message: /^If \$A holds a space/ });
  shape('a parameter where the program takes a path', ps`param($A) saps msiexec «"/i $A /qn"→"/i ´"$A´" /qn"»`);
  shape('the operands of robocopy', ps`param($A, $B, $C) saps robocopy «"$A $B $C"→"´"$A´" ´"$B´" $C"»`);
  quiet('a parameter that may be the whole line', ps`param($A) saps robocopy "$A /E"; saps msiexec "/qn $A"`);
  shape('outside data', ps`$d = (gp HKLM:\Software\A).Home; iex «"$d\bin\a.exe -v"→"& ´"$d\bin\a.exe´" -v"»`, {
    message: /^If \$d holds/,
  });
  quiet('a parameter that nothing shows to be a path', ps`param($Path) saps tool.exe "-i $Path"`);
  shape('a listing', ps`gci C:\in | % { saps tool.exe «"-i $($_.FullName)"→"-i ´"$($_.FullName)´""» }`);
  shape("a listing of a vendor's names", ps`gi C:\tools\app-* | % { saps tool.exe «"-i $_"→"-i ´"$_´""» }`, {
    level: 'held back',
  });
  shape('a setting', ps`saps tool.exe «"-i $env:OUT\a.txt"→"-i ´"$env:OUT\a.txt´""»`, { level: 'held back' });
  shape('what may be an account', ps`param($A, $B) saps tool.exe «"-u $A\$B"→"-u ´"$A\$B´""»`, { level: 'held back' });
  quiet('an address', ps`param($Site) saps tool.exe "-i $Site/api"`);
  it("takes a space in a CI file's variable for a sure one", () => {
    const workflow = [
      'on: push',
      'env: { OUT: "${{ github.workspace }}/out dir" }',
      `jobs: { a: { runs-on: windows-latest, steps: [{ run: 'saps dotnet "publish -o $env:OUT"' }] } }`,
    ].join('\n');
    const found = findingsIn(workflow, { name: '.github/workflows/ci.yml' }).filter(
      ({ rule }) => rule === 'unquoted-native-path',
    );
    assert.deepEqual(
      found.map(({ when }) => when),
      [[]],
    );
  });
});
