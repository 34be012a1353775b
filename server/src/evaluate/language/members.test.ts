import { itResolvesOnWindows } from '../../testing/resolutions';

describe('members and conversions', () => {
  itResolvesOnWindows(
    [
      ['"$([IO.Path]::VolumeSeparatorChar)"', ':'],
      ["[IO.Path]::Combine('a\\b'.Split('\\'))", 'a\\b'],
      ["'a/b\\c'.Split('/\\'.ToCharArray())", 'a|b|c'],
      ["'a\\\\b'.Split('\\', [StringSplitOptions]::RemoveEmptyEntries)", 'a|b'],
      ["[IO.Directory]::GetParent('D:\\a\\').FullName", 'D:\\a'],
      ["$null -eq [IO.Directory]::GetParent('D:\\')", 'True'],
      ['[IO.Directory]::GetParent("$PSScriptRoot\\").FullName', '<script folder>'],
      ["([IO.DirectoryInfo]'D:\\a').Root.FullName", 'D:\\'],
      ['$PWD.Drive.Name + $PWD.Drive.Root + $PWD.Provider.Name', 'CC:\\FileSystem'],
      ["$PWD.TrimEnd('\\')", 'error'],
      ["$PWD + '\\a'", 'error'],
      ["(Get-Item $PSScriptRoot) -eq ''", 'False'],
      ['$PROFILE.currentuserallhosts', '<$PROFILE.CurrentUserAllHosts>'],
      ["$null ?? 'a'", 'error', 'a'],
      ['$o = [pscustomobject]@{}; $o | Add-Member Root $PSScriptRoot; $o.Root', '<script folder>'],
      ['$l = [Collections.Generic.List[string]]::new(); $l.Add($PSScriptRoot); $l.Insert(0, 1); $l', '1|<script folder>'],
      ["$h = @{ '2024' = 'a'; 7 = 'b' }; $h.'2024' + $h[7] + $h.7 + $h['7']", 'abb'],
      ['enum Kind { Debug; Release }; Join-Path $PSScriptRoot ([Kind]::release)', '<script folder>\\Release'],
      [
        "class A { $Root = $PSScriptRoot; [string] Of($n) { return Join-Path $this.Root $n } }; class B : A {}; [B]::new().Of('x')",
        '<script folder>\\x',
      ],
      ["([uri]'https://example.com/a/b.zip?v=1').Segments[-1]", 'b.zip'],
      ["([uri]'https://example.com/a/../b').AbsolutePath", 'unknown'],
    ],
    { location: 'C:\\work' },
  );
});
