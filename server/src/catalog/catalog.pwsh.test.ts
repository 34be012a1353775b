import { assertAgreesWithPwsh, describeWithUnixPwsh, quote } from '../testing/ask-pwsh';
import { allCmdlets, builtInAlias } from './cmdlets';
import { typeKey } from './dotnet';
import { dotnetTable } from './dotnet-table';
import { typeNames } from './type-names';

describeWithUnixPwsh('the catalogue, against pwsh', () => {
  it('has the parameters of every cmdlet that takes a path', () => {
    const questions = allCmdlets()
      .filter(
        ({ module, windowsOnly, parameters }) =>
          /Core|Management|Utility|Archive/.test(module) && !windowsOnly && parameters.some(({ path }) => path),
      )
      .map(({ name, parameters }) => ({
        code: `(Get-Command ${name}).Parameters.Keys.Where{ $_ -notin $common + '${parameters.map((found) => found.name).join("', '")}' }`,
        answer: [],
      }));
    assertAgreesWithPwsh(questions, 1, '$common = @([Management.Automation.PSCmdlet]::CommonParameters) + "WhatIf", "Confirm"');
  });

  it('has the aliases of Unix, where programs keep their names', () => {
    const names = [
      'cd',
      'dir',
      'del',
      'copy',
      'gci',
      'rvpa',
      '%',
      'type',
      'ls',
      'rm',
      'cp',
      'mv',
      'cat',
      'sort',
      'tee',
      'sc',
      'curl',
    ];
    const questions = names.map((name) => ({
      code: `foreach ($alias in Get-Alias) { if ($alias.Name -eq ${quote(name)}) { $alias.Definition.ToLower() } }`,
      answer: builtInAlias(name, 'pwsh-unix') ?? null,
    }));
    assertAgreesWithPwsh(questions, 1);
  });

  it('names types as .NET does', () => {
    const names = typeNames
      .trim()
      .split(/[\s=]/)
      .filter((name) => !/Generic|ObjectModel/.test(name));
    const questions = names.map((name) => ({ code: `[${name}].FullName.ToLower()`, answer: typeKey(name.toLowerCase(), []) }));
    assertAgreesWithPwsh(questions, 1);
  });

  it('lists only members that exist, with a string where it says a path', () => {
    // Some types are Windows' alone, and a string becomes an attachment through PowerShell's conversion.
    const unchecked = /^(com:|Windows\.|Resources\.ResX|Speech|Net\.Mail\.AttachmentCollection)/;
    const entries = dotnetTable
      .trim()
      .split(/\n(?! )/)
      .filter((entry) => !unchecked.test(entry));
    const questions = entries.flatMap((entry) => {
      const [type] = entry.split(/\s/);
      return [...entry.matchAll(/^ {2}(?:static )?(\w+)\((.*)\)/gm)]
        .filter(([, name]) => !name.endsWith('AccessControl'))
        .map(([, name, args]) => {
          const paths = args.split(', ').flatMap((argument, index) => (/^_?$/.test(argument) ? [] : index));
          const fits = ['$true', ...paths.map((index) => `$_.GetParameters()[${index}].ParameterType -eq [string]`)].join(
            ' -and ',
          );
          const members =
            name === 'new' ? 'GetConstructors()' : `GetMember('${name}', 'Public, Static, Instance, FlattenHierarchy')`;
          return { code: `[${type}].${members}.Where{ ${fits} }.Count -gt 0`, answer: true };
        });
    });
    assertAgreesWithPwsh(questions, 1, 'Add-Type -AssemblyName System.Formats.Tar, System.IO.Packaging, Microsoft.VisualBasic');
  });
});
