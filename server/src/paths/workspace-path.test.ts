import assert from 'node:assert/strict';
import fc from 'fast-check';
import { childOf, fromNative, isInside, nameOf, parentOf, relativeFrom, toNative } from './workspace-path';

describe('workspace paths', () => {
  it('stop at each kind of root', () => {
    assert.deepEqual(['/a', 'c:/a', '//srv/share/a', '/a/b'].map(parentOf), ['/', 'c:/', '//srv/share', '/a']);
    assert.deepEqual(['/', 'c:/', '//srv/share'].map(parentOf), [undefined, undefined, undefined]);
    assert.deepEqual(['/', 'c:/a/b.ps1'].map(nameOf), ['', 'b.ps1']);
    assert.equal(childOf('//srv/share/a', '..\\..\\b/./c/'), '//srv/share/b/c');
  });

  it('give an untitled buffer no folder', () => assert.equal(parentOf('untitled:Untitled-1'), undefined));

  it('ignore case on Windows only', () => {
    assert.equal(relativeFrom('c:/Work/a', 'c:/work/B'), '../B');
    assert.equal(relativeFrom('/Work', '/work/b'), '../work/b');
    assert.equal(relativeFrom('c:/a', 'd:/a'), undefined);
  });

  it('tell a child from a sibling with a longer name', () => {
    assert.deepEqual(
      ['/a', '/a/..b', '/ab', '/'].map((path) => isInside('/a', path)),
      [true, true, false, false],
    );
  });

  it('convert to and from native paths', () => {
    assert.equal(toNative('c:/a/b', 'windows'), 'C:\\a\\b');
    assert.equal(fromNative('C:\\a\\.\\b\\', 'windows'), 'c:/a/b');
    assert.equal(fromNative('\\\\?\\UNC\\srv\\share\\a', 'windows'), '//srv/share/a');
    assert.equal(fromNative('//a\\b/', 'unix'), '/a\\b');
  });

  it('lead back to a path from its relative form', () => {
    const below = fc.array(fc.constantFrom('a', 'b', 'c d'), { maxLength: 4 }).map((names) => names.join('/'));
    const holds = (root: string, one: string, other: string) => {
      const [folder, path] = [childOf(root, one), childOf(root, other)];
      assert.equal(childOf(folder, relativeFrom(folder, path)), path);
    };
    fc.assert(fc.property(fc.constantFrom('/', 'c:/', '//srv/share'), below, below, holds), { seed: 1 });
  });
});
