import { describeConditions } from '../../testing/run-conditions';

const ps = String.raw;

/** The script lists the location, which holds one file. */
const listing = (title, body, usual, unusual, works, breaks) => ({
  title,
  rule: 'path-as-text',
  when: 'odd-name' as const,
  targets: ['pwsh-windows' as const],
  script: `Get-ChildItem -File | ForEach-Object { ${body} }`,
  usual: { files: { [`location/${usual}`]: '' } },
  unusual: { files: { [`location/${unusual}`]: '' } },
  works,
  breaks,
});

describeConditions('surgery on a path', [
  listing('letter case', `$_.Name.EndsWith('.msi')`, 'a.msi', 'A.MSI', 'True', 'False'),
  listing('no anchor', `$_.Name -match '.txt'`, 'a.log', 'mytxt.log', 'False', 'True'),
  listing('a fixed length', '$_.Name.Substring(0, $_.Name.Length - 4)', 'app.txt', 'app.json', 'app', 'app.'),
  {
    title: 'a separator added twice',
    rule: 'path-as-text',
    when: 'odd-name',
    script: `param($Root) '/srv/a'.StartsWith($Root + '/')`,
    usual: { args: ['/srv'] },
    unusual: { args: ['/srv/'] },
    works: 'True',
    breaks: 'False',
  },
  {
    title: "a URI's escaped path",
    rule: 'path-as-text',
    when: 'space',
    script: 'param($Name) $uri = [uri] "file://$PWD/$Name"; Test-Path $uri.AbsolutePath',
    files: { 'location/a.txt': '', 'location/a b.txt': '' },
    usual: { args: ['a.txt'] },
    unusual: { args: ['a b.txt'] },
    works: 'True',
    breaks: 'False',
  },
  {
    title: 'leading dots',
    rule: 'path-as-text',
    when: 'odd-name',
    script: ps`param($Name) Test-Path $Name.TrimStart('.', '/')`,
    files: { 'location/a.txt': '', 'location/.hidden': '' },
    usual: { args: ['./a.txt'] },
    unusual: { args: ['./.hidden'] },
    works: 'True',
    breaks: 'False',
  },
  {
    title: 'a relative root',
    rule: 'path-as-text',
    when: 'elsewhere',
    script: `param($Root) Get-ChildItem $Root -Filter script.ps1 | ForEach-Object { $_.FullName.Substring($Root.Length) }`,
    usual: { args: ['<root>/script'] },
    unusual: { args: ['../script'] },
    works: '/script.ps1',
    breaks: /.\/script\.ps1$/,
  },
]);
