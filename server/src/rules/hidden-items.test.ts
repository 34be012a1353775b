import { casesOf } from '../testing/rule-cases';
import { hiddenItems } from './hidden-items';

const ps = String.raw;

describe('hidden-items', () => {
  const { finds, silent, fixes } = casesOf(hiddenItems, { targets: ['pwsh-unix'] });

  finds(
    'a listing that is copied',
    ps`
param($From, $To) Get-ChildItem $From | Copy-Item -Destination $To -Recurse
#                 ^^^^^^^^^^^^^^^^^^^ hidden-items if hidden`,
  );
  finds(
    'a pattern for everything',
    ps`
Copy-Item src/* out -Recurse; Remove-Item out/*
#^^^^^^^^^^^^^^^^^^^^^^^^^^^ hidden-items if hidden
#                             ^^^^^^^^^^^^^^^^^ hidden-items if hidden`,
  );
  finds(
    'a folder that is removed',
    ps`
Remove-Item out -Recurse
#^^^^^^^^^^^^^^^^^^^^^^^ hidden-items if hidden`,
  );
  finds(
    'a clone that is removed',
    ps`
git clone $url ./work; Remove-Item ./work -Recurse
#                      ^^^^^^^^^^^^^^^^^^^^^^^^^^^ hidden-items warning if hidden`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'what an archive held',
    ps`
Expand-Archive a.zip out; Remove-Item out/main -Recurse
#                         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ hidden-items warning if hidden`,
  );
  finds(
    'a hidden folder of Windows',
    ps`
Get-Item $env:ProgramData; Get-Item $HOME\.gitconfig
#^^^^^^^^^^^^^^^^^^^^^^^^ hidden-items`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    "a caller's item",
    ps`
param($p) (Get-Item $p).Length
#          ^^^^^^^^^^^ hidden-items if hidden`,
  );
  finds(
    'the location, and not a name in it',
    ps`
$up = (Get-Item .).Parent; Get-Item -Force .; Get-Item .\src
#      ^^^^^^^^^^ hidden-items if hidden`,
  );
  finds(
    'a folder that only looks empty',
    ps`
param($d) if (-not (Get-ChildItem $d)) { Remove-Item $d -Recurse -Force }
#                   ^^^^^^^^^^^^^^^^ hidden-items warning if hidden`,
  );
  silent(
    '-Force',
    ps`param($d) Get-ChildItem $d -Force | Copy-Item -Destination out; Copy-Item src/* out -Force; Get-Item .env -Force`,
  );
  silent(
    'a choice of items',
    ps`dir src -Filter *.txt | Copy-Item -Destination out; dir src | ? Length -gt 1 | Remove-Item; Copy-Item src/*.dll out`,
  );
  silent('a whole folder that is copied', ps`Copy-Item src out -Recurse`);
  silent('a registry key', ps`Remove-Item HKCU:\Software\A -Recurse`, { targets: ['pwsh-windows'] });
  fixes('the listing', ps`dir src | Remove-Item -Force`, ps`dir src -Force | Remove-Item -Force`);
  finds(
    'empty folders that are picked by a filter',
    ps`
dir -Directory | ? { (dir $_.FullName).Count -eq 0 } | Remove-Item -Recurse -Force
#                     ^^^^^^^^^^^^^^^ hidden-items warning if hidden`,
  );
  silent('a file that is listed as itself', ps`dir keys/cert.key | Move-Item -Destination old`);
  silent(
    'a copy of a hidden folder',
    ps`$t = Join-Path $env:TEMP (New-Guid); Copy-Item $PWD $t -Recurse; Get-Item (Join-Path $t .git)`,
    { targets: ['pwsh-windows'] },
  );

  finds(
    'a folder that is packed',
    ps`
  Compress-Archive /srv/site /tmp/a.zip -Force
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ hidden-items if hidden`,
  );
  silent('files that are packed', ps`Compress-Archive /srv/site/*.html, /srv/a.txt /tmp/a.zip`);

  finds(
    'a search for a hidden name',
    ps`
  Get-ChildItem C:\src -Recurse -Filter .vs
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ hidden-items`,
    { targets: ['pwsh-windows'] },
  );
  silent('a forced search', ps`Get-ChildItem C:\src -Recurse -Filter .vs -Force`, { targets: ['pwsh-windows'] });
  finds(
    'a test for an empty folder',
    ps`
  if (-not (Get-ChildItem /srv/site)) { git clone $args[0] /srv/site }
#           ^^^^^^^^^^^^^^^^^^^^^^^ hidden-items if hidden`,
  );

  finds(
    'a folder that is removed when it is not empty, held back',
    ps`
  param($d) if (Get-ChildItem $d) { Remove-Item $d -Recurse -Force }
#               ^^^^^^^^^^^^^^^^ hidden-items if hidden`,
  );

  silent(
    'a listing whose folder is then removed by force',
    'dir C:\\a -File | % { Remove-Item $_.FullName }; Remove-Item C:\\a -Recurse -Force',
  );
});
