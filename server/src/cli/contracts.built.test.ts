import assert from 'node:assert/strict';
import { rootedChild, runIn, temporaryFolders } from '../testing/command-line';

describe('what other tools and their users expect', () => {
  const folderWith = temporaryFolders();
  const filesFound = (folder, ...args) =>
    folder
      .pathwise('check', '--format', 'json', ...args)
      .json()
      .map(({ file }) => file);

  for (const name of ['Old (2019)', 'a+(b)', '@(x)', 'c++', 'a!(b)', '$old^']) {
    it(`takes ${name} in a pattern as it is written`, () => {
      const folder = folderWith({ [`${name}/a.ps1`]: rootedChild, 'Old 2019/a.ps1': rootedChild });
      assert.deepEqual(filesFound(folder, '--exclude', name), ['Old 2019/a.ps1']);
      assert.deepEqual(filesFound(folder, `**/${name}/*.ps1`), [`${name}/a.ps1`]);
      folder.write('pathwise.json', JSON.stringify({ include: [`./${name}/[a-c].{ps1,psm1}`] }));
      assert.deepEqual(filesFound(folder), [`${name}/a.ps1`]);
    });
  }

  it('ignores letter case in levels, targets, rule ids and options', () => {
    const folder = folderWith({
      'pathwise.json': '{ "Targets": ["PWSH-Windows"], "rules": { "Rooted-Child": "Error" } }',
      'a.ps1': `${rootedChild}\n${rootedChild} # Pathwise-Ignore ROOTED-CHILD`,
      'b.ps1': `# Pathwise-Target PowerShell-5.1\n${rootedChild}`,
    });
    const findings = folder.pathwise('check', '--format', 'JSON', '--select', 'Rooted-Child').json();
    assert.deepEqual(
      findings.map(({ severity, targets }) => `${severity} ${targets}`),
      ['error pwsh-windows', 'error powershell-5.1'],
    );
    folder.write('pathwise.json', '{ "rules": { "Rooted-Child": "off", "rooted-child": "error" } }');
    assert.match(folder.pathwise('check').stderr, /'rooted-child' is given twice/);
  });

  it('reads .gitignore in any letter case, and lets a nearer one take a folder back', () => {
    const scripts = ['Build/a.ps1', 'src/build/a.ps1', 'src/build/a.g.ps1', 'src/build/[x]/a.ps1', 'src/build/out/a.ps1'];
    const folder = folderWith({
      '.gitignore': 'build/\nout/\n*.g.ps1\n',
      'src/.gitignore': '!build/\n',
      ...Object.fromEntries(scripts.map((name) => [name, rootedChild])),
    });
    assert.deepEqual(filesFound(folder), ['src/build/[x]/a.ps1', 'src/build/a.ps1']);
  });

  it("names files from the repository's root for a CI service, and from the working directory otherwise", () => {
    const folder = folderWith({ '.git/HEAD': '', 'src/tools/a.ps1': rootedChild });
    const output = (format: string) => runIn(folder.native('src'), ['check', '--format', format]).stdout;
    assert.match(output('github'), /^::warning file=src\/tools\/a\.ps1,/);
    assert.match(output('azure'), /sourcepath=src\/tools\/a\.ps1;/);
    assert.deepEqual([...new Set(output('sarif').match(/"uri": ".*?"/g))], ['"uri": "src/tools/a.ps1"']);
    assert.equal(JSON.parse(output('json'))[0].file, 'tools/a.ps1');
  });

  it('gives each SARIF result a fingerprint that outlasts moved lines, indentation and line ends', () => {
    const fingerprintsOf = (text: string) =>
      folderWith({ 'a.ps1': text })
        .pathwise('check', '--format', 'sarif')
        .json()
        .runs[0].results.map(({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash);
    const before = fingerprintsOf(`${rootedChild}\n`.repeat(5));
    assert.equal(new Set(before).size, 5);
    assert.deepEqual(fingerprintsOf(`# new\r\n${`\t${rootedChild}\r\n`.repeat(5)}`), before);
  });
});
