import { casesOf } from '../testing/rule-cases';
import { missingBom } from './missing-bom';

const ps = String.raw;

describe('missing-bom', () => {
  const { finds, silent, fixes } = casesOf(missingBom, { targets: ['powershell-5.1'] });
  const read = "Get-Content 'C:\\Büro\\a.txt'";

  finds(
    'the first such path, where it is written',
    `
$folder = 'C:\\Büro'
#         ^^^^^^^^^ missing-bom
Get-Content "$folder\\a.txt", 'C:\\Año\\b.txt'`,
    { message: /ü in this path turns into Ã¼\.$/ },
  );
  finds('it where 5.1 is assumed', `${read}\n#           ^^^^^^^^^^^^^^^ missing-bom`, { targets: undefined });
  finds(
    'a note in a script for Unix too',
    `if ($IsLinux) { exit }\n${read}\n#           ^^^^^^^^^^^^^^^ missing-bom information`,
    {
      targets: undefined,
    },
  );
  silent('a file with the mark', `\uFEFF${read}`);
  silent('PowerShell 7', read, { targets: ['pwsh-windows'] });
  silent('comments and messages', `# Büro\nWrite-Host 'Büro'; Set-Content a.txt 'Büro'`);
  silent('a letter given by its number', ps`Get-Content "C:\B$([char]0xFC)ro\a.txt"`);
  fixes('with the mark', read, `\uFEFF${read}`);
});
