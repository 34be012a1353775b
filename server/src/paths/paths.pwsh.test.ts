import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import fc from 'fast-check';
import { assertAgreesWithPwsh, describeWithUnixPwsh, quote, sample, textMadeOf } from '../testing/ask-pwsh';
import { callPathMethod, describeItem } from './dotnet-path';
import { andThen } from './outcome';
import {
  builtInDrive,
  changeLocation,
  joinPath,
  relativeToLocation,
  resolvePath,
  splitPath,
  unresolvedProviderPath,
  type Session,
} from './provider-path';
import { escapeWildcards, hasWildcards, matchesWildcard } from './wildcards';

const target = 'pwsh-unix';
const pieces = ['a', 'b', '/', '/', '/', '\\', '.', '..', '../', './', 'x.txt', ' ', ':', '~', '.c'];
const starts = [
  '',
  '',
  '',
  '/',
  '\\',
  '//',
  '\\\\',
  'C:',
  'C:\\',
  '~/',
  'Lib:',
  'lib:/',
  'Env:',
  'Env:\\',
  'HKLM:\\',
  'https://',
];
const providers = ['FileSystem::', 'Microsoft.PowerShell.Core\\FileSystem::', 'Registry::', 'Environment::'];
const anyPath = fc.tuple(fc.constantFrom(...starts, ...providers), textMadeOf(pieces, 5)).map((parts) => parts.join(''));

describeWithUnixPwsh('paths, against pwsh', () => {
  let root: string;
  let prelude: string;

  before(() => {
    root = realpathSync(mkdtempSync(`${tmpdir()}/pathwise-paths-`));
    const grow = (folder: string, depth: number): void => {
      mkdirSync(folder, { recursive: true });
      for (const name of depth > 0 ? ['a', 'b', '.c'] : []) grow(`${folder}/${name}`, depth - 1);
    };
    grow(root, 5);
    mkdirSync(`${root}/start`);
    prelude = `
      [Environment]::CurrentDirectory = '${root}/start'
      (Get-PSProvider FileSystem).Home = '${root}/b/b'
      $null = New-PSDrive Lib FileSystem '${root}/a'
      function enter($location) { Set-Location Lib:/; Set-Location '${root}'; Set-Location $location }`;
  });
  after(() => rmSync(root, { recursive: true }));

  const sessionAt = (location: string): Session => ({
    target,
    location,
    home: `${root}/b/b`,
    drive: (name) =>
      /^lib$/i.test(name) ? { name: 'Lib', provider: 'filesystem', root: `${root}/a` } : (builtInDrive(name, target) ?? 'absent'),
  });
  const anyLocation = () =>
    fc.constantFrom(
      `${root}/a/b`,
      `${root}/a/b`,
      `${root}/a/b`,
      'Lib:/b',
      'Env:/',
      '/',
      `Microsoft.PowerShell.Core\\FileSystem::${root}/a/b`,
    );
  const existingPath = () =>
    fc
      .tuple(
        fc.constantFrom(
          '',
          '',
          '',
          `${root}/`,
          `/${root}/`,
          'Lib:',
          'lib:\\',
          '~/',
          ...providers.slice(0, 2).map((name) => `${name}${root}/`),
        ),
        textMadeOf(['a/', 'b\\', 'b/', '.c/', '../', './', '/'], 3),
        fc.constantFrom('', 'a', '.c', '.', '..'),
      )
      .map((parts) => parts.join(''));

  it('System.IO.Path', () => {
    const unary = [
      'GetFullPath',
      'GetDirectoryName',
      'GetFileName',
      'GetFileNameWithoutExtension',
      'GetExtension',
      'HasExtension',
      'GetPathRoot',
      'IsPathRooted',
      'IsPathFullyQualified',
      'TrimEndingDirectorySeparator',
      'EndsInDirectorySeparator',
    ];
    const path = fc.option(textMadeOf(pieces, 7), { freq: 20 });
    const calls = fc.oneof(
      fc.tuple(fc.constantFrom(...unary), fc.tuple(path)),
      fc.tuple(fc.constantFrom('GetFullPath', 'GetRelativePath', 'ChangeExtension', 'GetFileName'), fc.tuple(path, path)),
      fc.tuple(fc.constantFrom('Combine', 'Join'), fc.array(path, { maxLength: 6 })),
    );
    const questions = sample(calls, 2000).map(([method, args]) => ({
      code: `[IO.Path]::${method}(${args.map(quote).join(', ')})`,
      answer: callPathMethod(method.toLowerCase(), args, target, `${root}/start`),
    }));
    assertAgreesWithPwsh(questions, 0.99, prelude);
  });

  it('FileInfo and DirectoryInfo', () => {
    const questions = sample(fc.tuple(textMadeOf(pieces, 6), fc.constantFrom('file', 'folder')), 600).map(([path, kind]) => ({
      code:
        `$i = [IO.${kind === 'file' ? 'File' : 'Directory'}Info]::new(${quote(path)}); $i.FullName, $i.Name, "$($i.BaseName)", $i.Extension, ` +
        (kind === 'file' ? '$i.DirectoryName' : '$i.Parent.FullName'),
      answer: andThen(describeItem(path, kind, target, `${root}/start`), (item) => [
        item.fullName,
        item.name,
        item.baseName,
        item.extension,
        item.parent,
      ]),
    }));
    assertAgreesWithPwsh(questions, 0.99, prelude);
  });

  it('Join-Path', () => {
    const children = fc.array(fc.oneof(textMadeOf(pieces, 3), anyPath), { minLength: 1, maxLength: 3 });
    const questions = sample(fc.tuple(anyLocation(), anyPath, children), 1500).map(([location, parent, child]) => ({
      code: `enter '${location}'; Join-Path ${[parent, ...child].map(quote).join(' ')}`,
      answer: joinPath(parent, child, sessionAt(location)),
    }));
    assertAgreesWithPwsh(questions, 0.85, prelude);
  });

  it('Split-Path', () => {
    const part = fc.constantFrom(
      'parent',
      'parent',
      'leaf',
      'leaf',
      'leafbase',
      'extension',
      'qualifier',
      'noqualifier',
      'isabsolute',
    );
    const questions = sample(fc.tuple(anyLocation(), anyPath, part), 1500).map(([location, path, part]) => ({
      code: `enter '${location}'; Split-Path ${quote(path)} -${part}`,
      answer: splitPath(path, part, sessionAt(location)),
    }));
    assertAgreesWithPwsh(questions, 0.9, prelude);
  });

  it('GetUnresolvedProviderPathFromPSPath', () => {
    const questions = sample(fc.tuple(anyLocation(), anyPath), 1000).map(([location, path]) => ({
      code: `enter '${location}'; $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath(${quote(path)})`,
      answer: unresolvedProviderPath(path, sessionAt(location)),
    }));
    assertAgreesWithPwsh(questions, 0.85, prelude);
  });

  for (const [command, ask] of [
    ['Resolve-Path', resolvePath],
    ['Set-Location -PassThru', changeLocation],
  ] as const) {
    it(command, () => {
      const questions = sample(fc.tuple(anyLocation(), existingPath()), 700).map(([location, path]) => ({
        code: `enter '${location}'; $p = ${command} ${quote(path)}; $p.Path, $p.ProviderPath`,
        answer: andThen(ask(path, sessionAt(location)), (found) => [found.path, found.providerPath]),
      }));
      assertAgreesWithPwsh(questions, 0.7, prelude);
    });
  }

  it('Resolve-Path -Relative', () => {
    const base = fc.option(fc.constantFrom('..', 'a', `${root}/b`, `${root}/b/`), { nil: undefined, freq: 2 });
    const questions = sample(fc.tuple(anyLocation(), existingPath(), base), 700).map(([location, path, base]) => ({
      code: `enter '${location}'; Resolve-Path -Relative ${quote(path)}${base ? ` -RelativeBasePath '${base}'` : ''}`,
      answer: relativeToLocation(path, sessionAt(location), base),
    }));
    assertAgreesWithPwsh(questions, 0.2, prelude);
  });

  it('wildcards', () => {
    const pattern = textMadeOf(['a', 'B', 'c', '*', '*', '?', '[', ']', '-', '`', '[a-c]', '^'], 5);
    const questions = sample(fc.tuple(pattern, textMadeOf(['a', 'b', 'C', '-', ']', '`', '*'], 3), fc.boolean()), 1500).flatMap(
      ([pattern, text, exact]) => [
        { code: `${quote(text)} -${exact ? 'c' : ''}like ${quote(pattern)}`, answer: matchesWildcard(pattern, text, exact) },
        { code: `[WildcardPattern]::ContainsWildcardCharacters(${quote(pattern)})`, answer: hasWildcards(pattern) },
        { code: `[WildcardPattern]::Escape(${quote(pattern)})`, answer: escapeWildcards(pattern) },
      ],
    );
    assertAgreesWithPwsh(questions, 0.9);
  });
});
