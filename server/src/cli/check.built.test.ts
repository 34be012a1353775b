import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { rootedChild as bug, runIn, temporaryFolders } from '../testing/command-line';

describe('pathwise check', () => {
  const folderWith = temporaryFolders();
  const filesIn = (result: { json: () => { file: string }[] }) => result.json().map(({ file }) => file);

  it('prints the contract as JSON', () => {
    const { status, json } = folderWith({ 'src/a.ps1': `\n${bug}` }).pathwise('check', '--format', 'json');
    const [{ message, fixes, ...rest }, ...others] = json();
    assert.deepEqual([status, others], [1, []]);
    assert.deepEqual(rest, {
      file: 'src/a.ps1',
      line: 2,
      column: 42,
      endLine: 2,
      endColumn: 49,
      rule: 'rooted-child',
      severity: 'warning',
      targets: ['powershell-5.1', 'pwsh-windows'],
      when: [],
    });
    assert.match(message, /\\logs/);
    assert.deepEqual(Object.keys(fixes[0]), ['title', 'safe']);
  });

  it('underlines the range past tabs and emoji, in colour only when asked', () => {
    const folder = folderWith({ 'a.ps1': `\t'🙂'; ${bug}` });
    const lines = folder.pathwise('check').stdout.split('\n');
    assert.match(lines[0], /^a\.ps1:1:49: warning rooted-child: /);
    assert.deepEqual(lines.slice(1, 3), [`  1 |     '🙂'; ${bug}`, `    | ${' '.repeat(51)}^^^^^^^`]);
    assert.ok(lines.includes('Checked 1 script: 1 warning.'));
    assert.ok(runIn(folder.root, ['check'], { env: { FORCE_COLOR: '1' } }).stdout.includes('\x1b[33m^^^^^^^'));
  });

  it('sets the exit status by --fail-on, --target, --select and --ignore', () => {
    const folder = folderWith({ 'a.ps1': bug, 'note.ps1': '# pathwise-ignore' });
    const statusOf = (args: string) => folder.pathwise('check', ...args.split(' ')).status;
    for (const args of [
      'a.ps1',
      'note.ps1 --fail-on information',
      '--select unused-ignore,rooted-child',
      '--target=pwsh-unix --target pwsh-windows',
    ]) {
      assert.equal(statusOf(args), 1, args);
    }
    for (const args of [
      'note.ps1',
      '--fail-on error',
      '--fail-on never',
      '--ignore rooted-child',
      '--select unused-ignore',
      '--target pwsh-unix',
    ]) {
      assert.equal(statusOf(args), 0, args);
    }
  });

  it('counts findings by rule', () => {
    const folder = folderWith({ 'a.ps1': `${bug}\n${bug}\n# pathwise-ignore` });
    assert.match(folder.pathwise('check', '--statistics').stdout, /^2 +rooted-child +warning\n1 +unused-ignore +information\n/);
    assert.deepEqual(folder.pathwise('check', '--statistics', '--format', 'json').json()[0], {
      rule: 'rooted-child',
      severity: 'warning',
      count: 2,
      when: [],
    });
  });

  it('expands globs, takes odd names as written, and checks each file once, in order', () => {
    const odd = 'é [1] #%20.ps1';
    const folder = folderWith({ 'z.ps1': bug, [odd]: bug, 'src/a.PS1': bug, 'src/in/b.psm1': bug });
    symlinkSync(folder.native('src'), folder.native('link'), 'junction');
    const named = (...paths: string[]) => filesIn(folder.pathwise('check', '--format', 'json', ...paths));
    assert.deepEqual(named(), ['src/a.PS1', 'src/in/b.psm1', 'z.ps1', odd]);
    assert.deepEqual(named(odd, 'z.ps1', folder.native('z.ps1')), ['z.ps1', odd]);
    assert.deepEqual(named('src/*.ps1'), ['src/a.PS1']);
    assert.deepEqual(named('**/*.{psm1,psd1}'), ['src/in/b.psm1']);
  });

  it('checks an excluded file that is named, unless --force-exclude is given', () => {
    const folder = folderWith({ 'pathwise.json': '{ "exclude": ["old"] }', 'old/a.ps1': bug });
    assert.equal(folder.pathwise('check', 'old/a.ps1').status, 1);
    assert.equal(folder.pathwise('check', 'old/a.ps1', '--force-exclude').status, 0);
  });

  it('leaves out what --exclude matches', () => {
    const folder = folderWith({ 'a.ps1': bug, 'a.Tests.ps1': bug, 'src/vendor/b.ps1': bug });
    const named = (...args: string[]) => filesIn(folder.pathwise('check', '--format', 'json', '--exclude', 'vendor', ...args));
    assert.deepEqual(named('--exclude', '*.tests.ps1'), ['a.ps1']);
    assert.deepEqual(named('src/vendor/b.ps1'), ['src/vendor/b.ps1']);
    assert.deepEqual(named('src/vendor/b.ps1', '--force-exclude'), []);
  });

  it('writes the findings to --output-file, and prints the summary', () => {
    const folder = folderWith({ 'a.ps1': bug });
    const { status, stdout } = folder.pathwise('check', '--format', 'json', '--output-file', 'out.json');
    assert.deepEqual([status, JSON.parse(folder.text('out.json'))[0].rule], [1, 'rooted-child']);
    assert.match(stdout, /^Checked 1 script: 1 warning/);
  });

  it('gets past a dot-sourced pipe, device, link loop, binary and cycle', function () {
    if (process.platform === 'win32') this.skip();
    const loads = ['pipe', 'device', 'loop', 'binary', 'cycle'].map((name) => `. $PSScriptRoot/${name}.ps1\n`).join('');
    const folder = folderWith({ 'a.ps1': loads + bug, 'binary.ps1': Buffer.alloc(9), 'cycle.ps1': '. $PSScriptRoot/a.ps1' });
    execFileSync('mkfifo', [folder.native('pipe.ps1')]);
    symlinkSync('/dev/zero', folder.native('device.ps1'));
    symlinkSync('loop.ps1', folder.native('loop.ps1'));
    const { status, json } = folder.pathwise('check', 'a.ps1', '--select', 'rooted-child', '--format', 'json');
    assert.deepEqual([status, json()[0].line], [1, 6]);
  });

  it('reads standard input as the named file', () => {
    const folder = folderWith({ 'in/pathwise.json': '{ "rules": { "rooted-child": "error" } }', 'in/a.ps1': '' });
    const [finding] = runIn(folder.root, ['check', '-', '--stdin-filename', 'in/a.ps1', '--format', 'json'], {
      input: bug,
    }).json();
    assert.deepEqual([finding.file, finding.severity], ['in/a.ps1', 'error']);
  });

  it('goes on past files that it cannot read', () => {
    const folder = folderWith({ 'binary.ps1': Buffer.from([77, 90, 0, 0, 1]), 'long.ps1': '#'.repeat(4_000_001), 'z.ps1': bug });
    const result = folder.pathwise('check', '.', 'zz.ps1', '--format', 'json');
    assert.deepEqual([result.status, filesIn(result)], [2, ['z.ps1']]);
    assert.deepEqual(result.stderr.split('\n'), [
      "pathwise: Cannot read zz.ps1: it does not exist. Did you mean 'z.ps1'?",
      'pathwise: Cannot read binary.ps1: it is a binary file, or UTF-16 with no BOM.',
      'pathwise: Cannot read long.ps1: it is longer than the limit of 2 million characters.',
      '',
    ]);
  });

  const mistakes = {
    'check empty': /No scripts .* found in empty/,
    'check *.psm1': /No scripts match \*\.psm1/,
    'check bad': /bad\/pathwise\.json:1:3: Unknown option 'exlude'\. Did you mean 'exclude'\?/,
    'check --formt json': /Unknown option '--formt'\. Did you mean '--format'\?/,
    'check -Target pwsh-unix': /Unknown option '-Target'\. Did you mean '--target'\?/,
    'check --target 5.1': /Did you mean 'powershell-5\.1'\?/,
    'check --target pwsh': /Choose from: powershell-5\.1, pwsh-windows, pwsh-unix/,
    'check --exclude !a': /--exclude cannot be empty or start with '!'/,
    'check --output-file a.ps1': /would overwrite the script a\.ps1/,
    'check a.ps1 --output-file empty': /Cannot write the report empty: it is a folder/,
    'check --target --fix': /--target needs a value/,
    'check --fix=yes': /--fix takes no value/,
    'check --format xml': /Choose from: text, json, sarif, github, azure/,
    'check --select rooted': /Did you mean 'rooted-child'\?/,
    'check --jobs 0': /--jobs takes a number/,
    'check --unsafe-fixes': /needs --fix or --diff/,
    'check a.ps1 --stdin-filename b.ps1': /needs '-'/,
    'check a.ps1 --baseline none.json': /Cannot read the baseline none\.json: it does not exist/,
    'check a.ps1 --write-baseline a.ps1': /a\.ps1 exists and is not a baseline/,
    chek: /Did you mean 'check'\?/,
    'a.ps1': /Did you mean 'pathwise check a\.ps1'\?/,
  };
  for (const [args, message] of Object.entries(mistakes)) {
    it(`answers '${args}' with one line`, () => {
      const folder = folderWith({ 'a.ps1': bug, 'empty/x.txt': '', 'bad/pathwise.json': '{ "exlude": [] }', 'bad/b.ps1': '' });
      const { status, stdout, stderr } = folder.pathwise(...args.split(' '));
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, /^pathwise: .*\n$/);
      assert.match(stderr, message);
    });
  }

  describe('with a baseline', () => {
    it('reports only new findings, after lines move and from another folder', () => {
      const folder = folderWith({ 'src/a.ps1': `${bug}\n`, 'src/b.ps1': bug });
      assert.equal(folder.pathwise('check', '--write-baseline', 'base.json').status, 0);
      const entry = (file: string) => JSON.stringify({ file, rule: 'rooted-child', code: bug });
      assert.equal(
        folder.text('base.json'),
        `{\n  "version": 1,\n  "findings": [\n    ${entry('src/a.ps1')},\n    ${entry('src/b.ps1')}\n  ]\n}\n`,
      );

      folder.write('base.json', `\ufeff${folder.text('base.json').replaceAll('\n', '\r\n')}`);
      folder.write('src/a.ps1', `if ($x) {\r\n\t${bug}\r\n}`);
      const checkAgain = () => runIn(folder.native('src'), ['check', '--baseline', '../base.json']);
      assert.equal(checkAgain().stdout, 'Checked 2 scripts: no findings (and 2 in the baseline).\n');

      folder.write('src/a.ps1', `${bug.replace('$log', '$new')}\n${bug}\n${bug}`);
      assert.deepEqual(checkAgain().stdout.match(/^a\.ps1:\d/gm), ['a.ps1:1', 'a.ps1:3']);
    });

    it('holds with decomposed accents, and after its last line was deleted', () => {
      const folder = folderWith({ 'a.ps1': `${bug} # é`, 'b.ps1': bug });
      folder.pathwise('check', '--write-baseline', 'base.json');
      folder.write(
        'base.json',
        folder
          .text('base.json')
          .normalize('NFD')
          .replace(/.*"b\.ps1".*\n/, ''),
      );
      assert.deepEqual(filesIn(folder.pathwise('check', '--baseline', 'base.json', '--format', 'json')), ['b.ps1']);
    });

    it('names what is wrong with the file', () => {
      const faults = {
        '{ "version": 2 }': /format version 2/,
        '[]': /not a Pathwise baseline/,
        '<<<<<<< ours': /merge conflict/,
      };
      for (const [text, cause] of Object.entries(faults)) {
        assert.match(folderWith({ 'a.ps1': '', 'b.json': text }).pathwise('check', '--baseline', 'b.json').stderr, cause);
      }
    });
  });
});
