import { itResolvesOnWindows } from '../../../testing/resolutions';

describe('the location', () => {
  itResolvesOnWindows(
    [
      ['Set-Location HKLM:; Join-Path $PWD Software', 'HKLM:\\Software'],
      ['Set-Location HKLM:\\Software; Set-Location C:\\; Set-Location HKLM:; $PWD.Path', 'unknown'],
      ['Set-Location D:; $PWD.Path', 'unknown'],
      ['Push-Location a -StackName s; Push-Location b; Pop-Location -StackName S; $PWD.Path', 'C:\\work'],
      ['Set-Location a, b', 'error'],
      ['$null = New-PSDrive Lib FileSystem $PSScriptRoot; (Get-PSDrive lib).Root', '<script folder>'],
    ],
    { location: 'C:\\work' },
  );
});
