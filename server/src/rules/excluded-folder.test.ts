import { casesOf } from '../testing/rule-cases';
import { excludedFolder } from './excluded-folder';

const ps = String.raw;

describe('excluded-folder', () => {
  const { finds, silent } = casesOf(excludedFolder, { targets: ['pwsh-windows'] });

  finds(
    'a name that the filter would not list',
    ps`
param($d) dir $d -Recurse -Filter *.pdb -Exclude lib | Remove-Item
#                                                ^^^ excluded-folder`,
  );
  finds(
    "a tool's folder",
    ps`
dir -Recurse -Exclude *.md, node_modules
#                     ^^^^^^^^^^^^^^^^^^ excluded-folder`,
  );
  finds(
    'a folder of the workspace',
    ps`
dir $PSScriptRoot -Recurse -Exclude Samples
#                                   ^^^^^^^ excluded-folder`,
    { files: ['Samples/a.txt'] },
  );
  silent('a file of the workspace', ps`dir $PSScriptRoot -Recurse -Exclude LICENSE`, { files: ['LICENSE'] });
  silent('one level, and names of files', ps`dir -Exclude node_modules; dir -Recurse -Exclude *.md, web.config`);
});
