import assert from 'node:assert/strict';
import { pathOfUri, uriOfPath } from './uris';

describe('URIs', () => {
  for (const [platform, uri, path] of [
    ['windows', 'file:///c%3A/My%20Work/a%23%25.ps1', 'c:/My Work/a#%.ps1'],
    ['windows', 'file:///c%3A/', 'c:/'],
    ['windows', 'file://server/share/caf%C3%A9/%5Bx%5D.ps1', '//server/share/café/[x].ps1'],
    ['windows', 'file://wsl%24/Debian/a.ps1', '//wsl$/Debian/a.ps1'],
    ['unix', 'file:///home/me/a%5Cb.ps1', '/home/me/a\\b.ps1'],
  ]) {
    it(`${uri} is ${path}`, () => {
      assert.equal(pathOfUri(uri, platform), path);
      assert.equal(uriOfPath(path), uri);
    });
  }

  it('reads the spellings of other editors', () => {
    for (const uri of [
      'file:///C:/Work/a.ps1',
      'file:///C%3a/Work/a.ps1',
      'file:/C:/Work/a.ps1',
      'file://localhost/C:/Work/a.ps1',
    ]) {
      assert.equal(pathOfUri(uri, 'windows'), 'c:/Work/a.ps1');
    }
    assert.equal(pathOfUri('file:///c:/Work/', 'windows'), 'c:/Work');
  });

  it('takes what is not a file for untitled', () => {
    assert.equal(pathOfUri('untitled:Untitled-1', 'unix'), 'untitled:Untitled-1');
    assert.equal(pathOfUri('git:/a.ps1?HEAD', 'unix'), 'untitled:git:/a.ps1?HEAD');
    assert.equal(pathOfUri('file://', 'unix'), 'untitled:file://');
  });
});
