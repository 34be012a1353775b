/** A name with no extension may as well be a function of another file, so only these count as programs. */
export const knownPrograms: ReadonlySet<string> = new Set(
  (
    '7z attrib az bash cargo cat chmod chown choco cmake cmd code cp curl dism docker dotnet du expand find findstr gcc git go gzip ' +
    'icacls java kubectl ln ls make mkdir msbuild msiexec mv node notepad npm npx nuget pip powershell pwsh python python3 reg rm ' +
    'rmdir robocopy rsync scp sed sh signtool sqlcmd ssh sudo takeown tar touch unzip wget winget xcopy zip'
  ).split(' '),
);
