import { findCmdlet } from '../../catalog/cmdlets';
import { braced, functionText, guarded, type Proxy, proxyFunction } from './functions';

export interface Recipe {
  readonly id: string;
  readonly title: string;
  readonly write: () => string;
}

function proxyOf(key: string, proxy: Omit<Proxy, 'cmdlet'>): string {
  const cmdlet = findCmdlet(key);
  if (!cmdlet) throw new Error(`The catalogue lacks ${key}.`);
  return proxyFunction({ ...proxy, cmdlet });
}

function testPathNot(): string {
  return proxyOf('test-path', {
    name: 'Test-Path',
    added: [{ name: 'Not', declaration: '[switch] $Not' }],
    filter: 'ForEach-Object { $_ -xor $Not }',
  });
}

function resolveAnyPath(): string {
  return functionText('Resolve-AnyPath', [
    '<#',
    '.SYNOPSIS',
    'Gives the full path that Resolve-Path would, as a string, whether or not the item exists.',
    '#>',
    "[CmdletBinding(DefaultParameterSetName = 'Path')]",
    '[OutputType([string])]',
    'param(',
    "    [Parameter(ParameterSetName = 'Path', Mandatory, Position = 0, ValueFromPipeline, ValueFromPipelineByPropertyName)]",
    '    [SupportsWildcards()]',
    '    [string[]] $Path,',
    '',
    "    [Parameter(ParameterSetName = 'LiteralPath', Mandatory, ValueFromPipelineByPropertyName)]",
    "    [Alias('PSPath')]",
    '    [string[]] $LiteralPath',
    ')',
    '',
    ...braced(
      'process',
      guarded([
        ...braced("if ($PSCmdlet.ParameterSetName -eq 'LiteralPath')", [
          'foreach ($one in $LiteralPath) { $PSCmdlet.GetUnresolvedProviderPathFromPSPath($one) }',
          'return',
        ]),
        ...braced('foreach ($one in $Path)', [
          ...braced('if ([WildcardPattern]::ContainsWildcardCharacters($one))', [
            'Microsoft.PowerShell.Management\\Resolve-Path -Path $one | ForEach-Object { $_.ProviderPath }',
          ]),
          ...braced('else', ['$PSCmdlet.GetUnresolvedProviderPathFromPSPath($one)']),
        ]),
      ]),
    ),
  ]);
}

function outFileWithBackup(): string {
  return proxyOf('out-file', {
    name: 'Out-FileWithBackup',
    added: [],
    before: [
      '$given = if ($LiteralPath) { @{ LiteralPath = $LiteralPath } } else { @{ Path = $FilePath } }',
      '$old = Microsoft.PowerShell.Management\\Get-Item @given -Force -ErrorAction Ignore',
      ...braced('if ($old -is [IO.FileInfo] -and ($Append -or -not $NoClobber))', [
        '# No colon or slash, and the same digits and calendar in every culture.',
        "$stamp = [datetime]::Now.ToString('yyyyMMdd-HHmmss-fff', [cultureinfo]::InvariantCulture)",
        '$backup = [IO.Path]::ChangeExtension($old.FullName, $stamp + $old.Extension)',
        "if ($PSCmdlet.ShouldProcess($backup, 'Back up the old file')) { $null = $old.CopyTo($backup) }",
      ]),
    ],
  });
}

export const recipes: readonly Recipe[] = [
  { id: 'test-path-not', title: 'Test-Path with a -Not switch', write: testPathNot },
  { id: 'resolve-any-path', title: "Resolve-Path for paths that don't exist yet", write: resolveAnyPath },
  { id: 'out-file-backup', title: 'Out-File that first backs up the old file', write: outFileWithBackup },
];
