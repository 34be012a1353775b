import assert from 'node:assert/strict';
import { pathMap } from '../../../service/path-map';
import { notesOf } from '../../../service/path-notes';
import { openScript } from '../../../testing/feature-cases';

const ps = String.raw;

function describeRows(title, target, cases) {
  describe(title, () => {
    for (const [script, ...expected] of cases) {
      it(script, () => {
        const { workspace, path } = openScript(script, { targets: [target] });
        const rows = pathMap(workspace, path).map((row) => [`${row.effect} ${row.path}`, ...notesOf(row.details)].join('; '));
        assert.deepEqual(rows.sort(), expected.sort());
      });
    }
  });
}

describeRows('what programs of Windows do with their arguments', 'pwsh-windows', [
  [
    ps`robocopy C:\a D:\b /MIR /XD x y /LOG+:C:\r.log`,
    ps`read C:\a; recursive; except x, y`,
    ps`write D:\b; recursive; except x, y; overwrites`,
    ps`delete D:\b; recursive; what the source lacks; except x, y`,
    ps`write C:\r.log; appends`,
  ],
  [
    ps`robocopy /mov C:\a D:\b *.txt /minage:7`,
    ps`read C:\a; filtered; only *.txt`,
    ps`delete C:\a; filtered; only *.txt`,
    ps`write D:\b; filtered; only *.txt; overwrites`,
  ],
  [ps`robocopy C:\a D:\b /L`, ps`read C:\a`, ps`write D:\b; dry run; overwrites`],
  [ps`robocopy C:\a D:\b /MOVE /L`, ps`read C:\a`, ps`delete C:\a; dry run`, ps`write D:\b; dry run; overwrites`],
  [ps`xcopy C:\a /s`, ps`read C:\a; recursive`, 'write <location>; recursive; overwrites'],
  [ps`reg add HKCU\A /v B /t REG_SZ /d C:\x /f`, ps`write HKEY_CURRENT_USER\A; overwrites value B`],
  [ps`reg.exe delete \\srv\HKLM\A /f`, ps`delete HKEY_LOCAL_MACHINE\A; recursive; on srv`],
  [ps`reg delete HKEY_LOCAL_MACHINE\A /v B /f`, ps`write HKEY_LOCAL_MACHINE\A; removes value B`],
  [ps`reg delete HKCU\A /va /f`, ps`write HKEY_CURRENT_USER\A; removes value *`],
  [ps`reg query HKCU\A /f x /d /s`, ps`read HKEY_CURRENT_USER\A; recursive`],
  [ps`reg copy HKCU\A HKCU\B`, ps`read HKEY_CURRENT_USER\A`, ps`write HKEY_CURRENT_USER\B; overwrites`],
  [ps`reg compare HKCU\A \\srv\HKLM\A`, ps`read HKEY_CURRENT_USER\A`, ps`read HKEY_LOCAL_MACHINE\A; on srv`],
  [ps`7z x C:\a.zip -oC:\out -y -aos`, ps`read C:\a.zip`, ps`write C:\out`],
  [ps`7z a C:\a.7z '@C:\list.txt'`, ps`write C:\a.7z; appends`, ps`read C:\list.txt`],
  [ps`7z a C:\a.7z C:\in -xr@C:\skip.txt`, ps`write C:\a.7z; appends`, ps`read C:\in; recursive; filtered`, ps`read C:\skip.txt`],
  [ps`reg export HKCU\A C:\a.reg /y /reg:64`, ps`read HKEY_CURRENT_USER\A; recursive`, ps`write C:\a.reg; overwrites`],
  [ps`reg save \\srv\HKLM\A a.hiv`, ps`read HKEY_LOCAL_MACHINE\A; recursive; on srv`, ps`write <location>\a.hiv`],
  [ps`reg restore HKCU\A C:\a.hiv`, ps`write HKEY_CURRENT_USER\A; recursive; overwrites`, ps`read C:\a.hiv`],
  [ps`reg load HKU\A C:\a.hiv`, ps`write HKEY_USERS\A`, ps`write C:\a.hiv`],
  [ps`reg unload \\srv\HKU\A`, ps`write HKEY_USERS\A; on srv`],
  [ps`reg import C:\a.reg`, ps`read C:\a.reg`, ps`unknown C:\a.reg; code that is not read`],
  [ps`msiexec /i C:\a.msi /qn /l*v+ C:\i.log`, ps`run C:\a.msi`, ps`write C:\i.log; appends`],
  [ps`msiexec /x '{1234}' /qn`],
  [ps`7z x C:\a.zip -oC:\out -y`, ps`read C:\a.zip`, ps`write C:\out; overwrites`],
  [ps`7z a C:\a.7z C:\in -sdel`, ps`write C:\a.7z; appends`, ps`read C:\in; recursive`, ps`delete C:\in; recursive`],
  [ps`icacls C:\a /grant Users:F /t; icacls C:\b`, ps`write C:\a; recursive`, ps`read C:\b`],
  [ps`takeown /s srv /f C:\a /r /d y`, ps`write C:\a; recursive; on srv`],
  [ps`schtasks /create /tn x /tr "'C:\a b\x.exe' /q" /sc daily`, ps`run C:\a b\x.exe`],
  [ps`git clone -b main https://example.test/a/b.git`, ps`write <location>\b`],
  [ps`git -C C:\r clean -xdf -e keep`, ps`delete C:\r; recursive; filtered; except keep`],
  [ps`git add C:\r\a.txt; git commit -m clean`, ps`unknown C:\r\a.txt`],
  [ps`powershell -ep Bypass -File C:\a.ps1 -wd x`, ps`run C:\a.ps1`, ps`unknown C:\a.ps1; code that is not read`],
  [ps`pwsh -Command 'ri x'`, ps`delete <location>\x`],
  [ps`pwsh -wd C:\w -Command 'ri x'`, "unknown <'ri x'>; code that is not read"],
]);

describeRows('the ways to start a program', 'powershell-5.1', [
  [ps`cmd /c rd /s /q 'C:\a b'`, ps`delete C:\a b; recursive`],
  [ps`cmd /c 'if exist "C:\a b" rd /s/q "C:\a b"'`, ps`delete C:\a b; recursive`],
  [
    ps`cmd /c 'cd /d C:\w && del *.tmp>>%TEMP%\o.txt 2>&1'`,
    ps`enter C:\w`,
    ps`delete C:\w\*.tmp`,
    ps`write <$env:TEMP>\o.txt; appends`,
  ],
  [ps`cmd /c 'echo C:\a > nul'`],
  [ps`cmd /c 'dir > prn'`, 'read <location>'],
  [ps`cmd /c dir /s/w/o/p/a:-d C:\a`, ps`read C:\a; recursive; filtered`],
  [ps`cmd /c 'del C:\a.txt,C:\b.txt "C:\c,d.txt"'`, ps`delete C:\a.txt`, ps`delete C:\b.txt`, ps`delete C:\c,d.txt`],
  [ps`cmd /c 'rd/s/q C:\a'`, ps`delete C:\a; recursive`],
  [ps`cmd /c ren C:\a\old.txt new.txt`, ps`write C:\a\old.txt`, ps`write C:\a\new.txt`],
  [ps`cmd /c 'ren *.txt *.doc'`, ps`write <location>\*.txt`, ps`write <location>\*.doc`],
  [ps`cmd /c 'md \a\b & type x y'`, ps`write <drive>\a\b`, ps`read <location>\x`, ps`read <location>\y`],
  [ps`cmd /c 'cd /d C:\a b && rd c'`, ps`enter C:\a b`, ps`delete C:\a b\c`],
  [ps`cmd /c 'cd /d C:\a\b && cd.. && rd c'`, ps`enter C:\a\b`, ps`enter C:\a`, ps`delete C:\a\c`],
  [ps`cmd /c 'cd /d C:\a && cd\ && rd c'`, ps`enter C:\a`, 'enter C:\\', ps`delete C:\c`],
  [ps`cmd /c 'cd /d C:\a && cd D:\b && rd c'`, ps`enter C:\a`, ps`enter D:\b`, ps`delete C:\a\c`],
  [ps`cmd /c 'cd D:\b && rd c'`, ps`enter D:\b`, ps`delete D:\b\c`, ps`delete <location>\c`],
  [ps`cd D:\; cmd /c 'cd D:\b && rd c'`, 'enter D:\\', ps`enter D:\b`, ps`delete D:\b\c`],
  [ps`cmd /c 'D: && rd \b && rd c'`, ps`delete D:\b`, ps`delete D:\<subfolders>\c`],
  [ps`cmd /c 'pushd C:\a && rd b && popd && rd c'`, ps`enter C:\a`, ps`delete C:\a\b`, ps`delete <location>\c`],
  [ps`7z l '"C:\a b.7z"'`, ps`read C:\a b.7z`],
  [ps`& $env:ComSpec /c 'if exist a (rd C:\a)'`, ps`delete C:\a`],
  [ps`& (Get-Command reg).Source query HKLM\a`, 'run <path of reg>', ps`read HKEY_LOCAL_MACHINE\a`],
  [ps`cmd /c 'start "Set-up" /d C:\w /affinity 1 msiexec /i a.msi'`, ps`run C:\w\a.msi`],
  [ps`cmd /c 'start "" "C:\a b\x.exe"'`, ps`run C:\a b\x.exe`],
  [ps`cmd /c copy /b C:\a + C:\b C:\c`, ps`read C:\a`, ps`read C:\b`, ps`write C:\c; overwrites`],
  [ps`cmd /c start /wait msiexec /i C:\a.msi`, ps`run C:\a.msi`],
  [ps`cmd /c 'for %i in (a) do rd %i'`, "unknown <'for %i in (a) do rd %i'>; code that is not read"],
  [ps`cmd --% /c rd "%WINDIR%\a b"`, ps`delete <$env:WINDIR>\a b`],
  [
    ps`$x = 'xcopy.exe'; $o = 'C:\a', 'C:\b'; if ($args) { $o += '/s' }; & $x @o`,
    ps`read C:\a`,
    ps`read C:\a; recursive`,
    ps`write C:\b; overwrites`,
    ps`write C:\b; recursive; overwrites`,
  ],
  [ps`Start-Process cmd -ArgumentList '/c', 'rd', 'a' -WorkingDirectory C:\w`, ps`enter C:\w`, ps`delete C:\w\a`],
  [ps`Start-Process tool.exe '--out="C:\a b\c.txt" -q'`, ps`unknown C:\a b\c.txt`],
  [ps`param($Line); Start-Process robocopy $Line`, 'unknown <$Line>; arguments that are not known'],
  [ps`param($Line); cmd /c $Line`, 'unknown <$Line>; code that is not read'],
]);

describeRows('what programs of Unix do with their arguments', 'pwsh-unix', [
  ['rm -rf ~/a /b', 'delete <home>/a; recursive', 'delete /b; recursive'],
  ['sudo -u me cp -n /a /b /c', 'read /a', 'read /b', 'write /c'],
  ['mv -t /c /a /b', 'delete /a', 'delete /b', 'write /c; overwrites'],
  [`sh -c 'cd /a && rm b'`, 'enter /a', 'delete /a/b'],
  ['mkdir -p -m 755 /a; ln -sf x /b', 'write /a', 'write /b; overwrites'],
  ["tar czf /a.tgz -C /src lib '--exclude=*.o'", 'write /a.tgz; overwrites', 'read /src/lib; recursive; except *.o'],
  [
    'zip -rm -dc -lf /z.log /a.zip /b',
    'write /a.zip; appends',
    'read /b; recursive',
    'delete /b; recursive',
    'write /z.log; overwrites',
  ],
  ['zip -d /a.zip b', 'write /a.zip'],
  ['zip -s 1g /a.zip --out /b.zip', 'read /a.zip', 'write /b.zip; overwrites'],
  ['tar -xzf /a.tgz -C /dst', 'read /a.tgz', 'write /dst; overwrites'],
  [
    'curl -sSLo /a.zip https://example.test/b; curl -O https://example.test/c.zip',
    'write /a.zip; overwrites',
    'write <location>/c.zip; overwrites',
  ],
  [`bash -c 'mv /a "/b c"; rm $HOME/x'`, 'delete /a', 'write /b c; overwrites', 'delete <$HOME>/x'],
]);
