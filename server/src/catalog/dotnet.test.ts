import assert from 'node:assert/strict';
import { cmdletOutputType, instanceMember, memberSince, propertyType, staticMember, typeKey } from './dotnet';

describe('the .NET catalogue', () => {
  it('finds a type however it is written', () => {
    assert.deepEqual(
      ['xml', 'io.fileinfo[]', 'switch', 'ordered', 'path'].map((name) => typeKey(name, [])),
      ['system.xml.xmldocument', 'system.io.fileinfo[]', 'system.management.automation.switchparameter', 'ordered', 'path'],
    );
    assert.equal(typeKey('path', ['System.Text', 'System.IO']), 'system.io.path');
    assert.equal(typeKey('com:msxml2.domdocument.6.0', []), 'com:msxml2.domdocument');
  });

  it('knows which arguments are paths', () => {
    assert.deepEqual(staticMember('system.io.file', 'copy', 3), {
      title: '[IO.File]::Copy',
      paths: [
        { index: 0, effect: 'read', entry: 'file' },
        { index: 1, effect: 'write', entry: 'file' },
      ],
      returns: undefined,
    });
    assert.deepEqual(
      [2, 3].map((count) => instanceMember('system.net.webclient', 'uploadfile', count).paths[0].index),
      [1, 2],
    );
    assert.deepEqual(staticMember('system.drawing.bitmap', 'new', 2).paths, []);
  });

  it('keeps static and instance members apart, and inherits', () => {
    assert.equal(instanceMember('system.io.file', 'delete', 1), undefined);
    assert.equal(instanceMember('system.drawing.bitmap', 'save', 1).title, 'Bitmap.Save');
  });

  it('follows an object to the method that takes a path', () => {
    const workbook = instanceMember(propertyType('com:excel.application', 'workbooks'), 'add', 0).returns;
    assert.equal(instanceMember(workbook, 'saveas', 1).title, 'Workbook.SaveAs');
    assert.equal(instanceMember(cmdletOutputType('convertto-xml'), 'save', 1).title, 'XmlDocument.Save');
  });

  it('knows the overloads that .NET Framework lacks', () => {
    assert.deepEqual(
      [1, 2].map((count) => memberSince('system.io.path', 'getfullpath', count)),
      [undefined, '6.1'],
    );
    assert.deepEqual(
      [2, 3].map((count) => memberSince('system.io.file', 'move', count)),
      [undefined, '7.0'],
    );
  });
});
