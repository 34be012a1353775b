import { casesOf } from '../testing/rule-cases';
import { systemAccount } from './system-account';

const r = String.raw;

function task(user, more = '') {
  const action = r`New-ScheduledTaskAction powershell.exe "-File $PSScriptRoot\script.ps1" ${more}`;
  return { files: { 'install.ps1': `Register-ScheduledTask Clean -Action (${action}) -User ${user}` } };
}

describe('system-account', () => {
  const { finds, silent } = casesOf(systemAccount, task('SYSTEM'));
  const profile = r`
Get-ChildItem "$env:APPDATA\Chat"
#             ^^^^^^^^^^^^^^^^^^^ system-account warning if system
Get-ChildItem "$env:APPDATA\Mail"
`;
  finds('a profile folder, once', profile, { message: /^As SYSTEM, .*APPDATA.* line 1 of install\.ps1/ });
  finds('it where the user assumes SYSTEM', profile, { files: {}, assume: ['system'], message: /^If the script runs as SYSTEM/ });
  silent("it in a user's task", profile, task('$env:USERNAME'));
  silent('it where nothing says SYSTEM', profile, { files: {} });
  finds('it in a file that the task loads', profile, {
    name: 'lib.ps1',
    files: { ...task('SYSTEM').files, 'script.ps1': r`. $PSScriptRoot\lib.ps1` },
  });
  silent('a folder of the machine', r`Get-ChildItem "$env:ProgramData\Chat"`);

  finds(
    "the user's registry",
    r`
Set-ItemProperty HKCU:\Software\Chat Muted 1
#                ^^^^^^^^^^^^^^^^^^^ system-account warning if system
`,
  );
  silent("the machine's registry", r`Set-ItemProperty HKLM:\Software\Chat Muted 1`);

  const mapped = r`
Get-ChildItem S:\Reports
#             ^^^^^^^^^^ system-account warning if system
`;
  finds('a mapped drive', mapped);
  silent('a drive that it maps', r`net use S: \\srv\docs` + mapped);

  const relative = r`
Add-Content clean.log done
#           ^^^^^^^^^ system-account warning if system
`;
  finds('a relative path', relative, { message: /starts in C:\\Windows\\System32/ });
  silent('it in a task with a working directory', relative, task('SYSTEM', r`-WorkingDirectory C:\Jobs`));
  silent('it once the script has moved', 'Set-Location $PSScriptRoot' + relative);

  silent('a script for Unix', String.raw`brew install a; Get-Item ~/a`, { assume: ['system'], files: {} });
  finds(
    'a script for any system',
    String.raw`
git pull; Get-Item ~/a
#                  ^^^ system-account warning if system`,
    { assume: ['system'], files: {} },
  );

  silent('a relative path in a build task', String.raw`task Build { Get-Content ./a.psd1 }`, { assume: ['system'], files: {} });

  silent('$env:HOME, which Windows does not set', r`Get-Content $env:HOME\a.txt`, { assume: ['system'], files: {} });
  silent("a drive's root in the registry", r`New-PSDrive HKCR Registry HKEY_CLASSES_ROOT`, { assume: ['system'], files: {} });
  silent('a script among those for Unix', r`Get-Content ~/a.txt`, { assume: ['system'], files: { 'b.ps1': 'sudo reboot' } });
  finds(
    'a script among others',
    r`
Get-Content ~/a.txt
#           ^^^^^^^ system-account warning if system`,
    { assume: ['system'], files: { 'b.ps1': 'Get-Date' } },
  );
});
