import assert from 'node:assert/strict';
import { isFailure } from './outcome';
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
import { targets, type Target } from './target';

function sessionOn(target: Target, changes: Partial<Session> = {}): Session {
  const [location, home] = target === 'pwsh-unix' ? ['/work/sub', '/home/me'] : ['C:\\work\\sub', 'C:\\Users\\me'];
  return { target, location, home, drive: (name) => builtInDrive(name, target), ...changes };
}

function shown(outcome) {
  return isFailure(outcome) ? 'error' : (outcome?.path ?? outcome ?? 'unknown');
}

/** Each row is the arguments, then the answers of 5.1, of 7 on Windows and of 7 on Unix. */
function describeRows(title: string, command: (...args) => unknown, rows: unknown[][]): void {
  describe(title, () => {
    for (const row of rows) {
      const args = row.slice(0, -3);
      it(args.join(' '), () =>
        assert.deepEqual(
          targets.map((target) => shown(command(...args, sessionOn(target)))),
          row.slice(-3),
        ),
      );
    }
  });
}

const fileSystem = 'Microsoft.PowerShell.Core\\FileSystem::';

describeRows('Join-Path', joinPath, [
  ['a/', '/b/../c', 'a\\b\\..\\c', 'a\\b\\..\\c', 'a/b/../c'],
  ['a/b', '', 'a/b\\', 'a/b\\', 'a/b/'],
  ['', 'b', 'error', 'error', 'error'],
  ['D:', 'C:\\b', 'D:\\C:\\b', 'D:\\C:\\b', 'error'],
  ['\\\\srv\\docs', 'b', '\\\\srv\\docs\\b', '\\\\srv\\docs\\b', 'error'],
  ['\\\\?\\C:\\a', 'b', 'error', '\\\\?\\C:\\a\\b', 'error'],
  ['hklm:', 'b', 'hklm:\\b', 'hklm:\\b', 'error'],
  ['env:', 'PATH', 'Env:\\PATH', 'Env:\\PATH', 'Env:/PATH'],
  ['Temp:', 'b', 'error', 'Temp:\\b', 'Temp:/b'],
  ['Other:', 'b', 'unknown', 'unknown', 'unknown'],
  ['https://example.com', 'b', 'error', 'error', 'error'],
  ['FileSystem::Q:\\a', 'b', 'FileSystem::Q:\\a\\b', 'FileSystem::Q:\\a\\b', 'FileSystem::Q:/a/b'],
]);

describeRows('Split-Path', splitPath, [
  ['D:/a', 'parent', 'D:\\', 'D:\\', 'D:/'],
  ['/a', 'parent', '\\', '\\', ''],
  ['\\\\srv\\docs', 'parent', '', '\\\\srv', '//srv'],
  ['HKCU:\\a\\b', 'parent', 'HKCU:\\a', 'HKCU:\\a', 'HKCU:/a'],
  ['Other:\\a\\b', 'parent', 'Other:\\a', 'Other:\\a', 'Other:/a'],
  ['https://example.com/a', 'parent', 'https:\\\\example.com', 'https:\\\\example.com', 'https://example.com'],
  ['..', 'leaf', 'work', 'work', 'work'],
  ['~', 'leaf', 'me', 'me', 'me'],
  ['D:\\', 'leaf', 'D:\\', 'D:\\', 'D:/'],
  ['a.tar.gz', 'leafbase', 'error', 'a.tar', 'a.tar'],
  ['Registry::HKLM', 'qualifier', 'Registry::', 'Registry::', 'Registry::'],
  ['D:\\a', 'noqualifier', '\\a', '\\a', '\\a'],
  ['/a', 'isabsolute', false, false, true],
]);

describeRows('GetUnresolvedProviderPathFromPSPath', unresolvedProviderPath, [
  ['..\\a/', 'C:\\work\\a\\', 'C:\\work\\a\\', '/work/a/'],
  ['\\a', 'C:\\a', 'C:\\a', '/a'],
  ['c:a', 'C:\\work\\sub\\a', 'C:\\work\\sub\\a', 'error'],
  ['D:a', 'unknown', 'unknown', 'error'],
  ['~/a', 'C:\\Users\\me\\a', 'C:\\Users\\me\\a', '/home/me/a'],
  ['HKLM:\\a\\..\\b', 'HKEY_LOCAL_MACHINE\\b', 'HKEY_LOCAL_MACHINE\\b', 'error'],
  ['Temp:\\a', 'error', 'unknown', 'unknown'],
]);

describeRows('Resolve-Path', resolvePath, [
  ['.', 'C:\\work\\sub', 'C:\\work\\sub', '/work/sub'],
  ['\\\\srv\\docs', `${fileSystem}\\\\srv\\docs`, `${fileSystem}\\\\srv\\docs`, `${fileSystem}\\\\srv\\docs`],
  ['*.txt', 'unknown', 'unknown', 'unknown'],
]);

describeRows('Set-Location', changeLocation, [
  ['../a/', 'C:\\work\\a', 'C:\\work\\a', '/work/a'],
  ['/', 'C:\\', 'C:\\', '/'],
  ['hkcu:', 'HKCU:\\', 'HKCU:\\', 'error'],
  ['HKCU:\\a\\', 'HKCU:\\a\\', 'HKCU:\\a\\', 'error'],
  ['Env:PATH', 'error', 'error', 'error'],
]);

describeRows('Resolve-Path -Relative', relativeToLocation, [
  ['a/b', '.\\a\\b', '.\\a\\b', './a/b'],
  ['.', '..\\sub', '..\\sub', '../sub'],
  ['D:\\a', 'unknown', 'D:\\a', 'error'],
]);

describe('an unknown location', () => {
  for (const target of targets) {
    it(`hides only what depends on it (${target})`, () => {
      const session = sessionOn(target, { location: undefined, home: undefined });
      assert.deepEqual(
        ['../a', '~/a', '..', '~'].map((path) => splitPath(path, 'leaf', session)),
        ['a', 'a', undefined, undefined],
      );
      assert.equal(splitPath('../a', 'parent', session), '..');
      assert.equal(resolvePath('a', session), undefined);
      assert.equal(resolvePath('/a', session)?.path, target === 'pwsh-unix' ? '/a' : undefined);
    });
  }
});

describe('a drive that the script made', () => {
  const drive = () => ({ name: 'Lib', provider: 'filesystem', root: 'D:\\lib', visited: true });
  const session = sessionOn('pwsh-windows', { drive });

  it('has a path of its own beside the real one', () => {
    assert.deepEqual(resolvePath('lib:/a', session), { path: 'Lib:\\a', providerPath: 'D:\\lib\\a', provider: 'filesystem' });
  });

  it('may have been left anywhere', () => assert.equal(shown(changeLocation('Lib:', session)), 'unknown'));

  it('cannot be left with ..', () => assert.equal(shown(resolvePath('Lib:\\a\\..\\..', session)), 'error'));
});
