import assert from 'node:assert/strict';
import iconv from 'iconv-lite';
import { rootedChild, runIn, temporaryFolders } from '../testing/command-line';

const ps = String.raw;
const shiftJis = (text: string) => iconv.encode(text, 'shift_jis');
const fixing = ['check', '--fix', '--unsafe-fixes', '--assume', 'all'];
const rootedChildFixed = rootedChild.replace('\\', '');

/** In Shift-JIS, the second byte of ソ is a backslash, of ボ an opening brace, of マ a closing one, of ポ a pipe and of チ a backtick. */
const rootedIn = (name: string) => rootedChild.replace('logs', name);

describe('scripts in a code page', () => {
  const folderWith = temporaryFolders();
  const found = (folder, ...args) =>
    folder
      .pathwise('check', '--assume', 'all', '--format', 'json', ...args)
      .json()
      .map(({ file, line, rule }) => `${file}:${line} ${rule}`);

  for (const [encoding, name] of [
    ['shift_jis', 'ソフトボタン'],
    ['gbk', '數據'],
    ['big5', '功能'],
    ['windows-1252', 'Größe €'],
    ['windows-1251', 'Отчёты'],
  ]) {
    const script = (first: string, second: string) => iconv.encode(`# ${name}\r\n${first}\r\n${second}\r\n`, encoding);

    it(`fixes ${encoding} whole once it is named`, () => {
      const folder = folderWith({ 'a.ps1': script(rootedIn(name), rootedChild) });
      const { status, stderr } = folder.pathwise(...fixing, '--encoding', encoding);
      assert.deepEqual([status, stderr], [0, '']);
      assert.deepEqual(folder.bytes('a.ps1'), script(rootedIn(name).replace('\\', ''), rootedChildFixed));
    });

    it(`fixes only the plain statements of ${encoding} until then, and says once what to set`, () => {
      const bytes = script(rootedIn(name), rootedChild);
      const folder = folderWith({ 'a.ps1': bytes, 'b.ps1': bytes });
      assert.match(folder.pathwise(...fixing).stderr, /^pathwise: a\.ps1 and 1 other script are not Unicode.*--encoding.*\n$/);
      assert.deepEqual(folder.bytes('a.ps1'), script(rootedIn(name), rootedChildFixed));
    });
  }

  it('says nothing of a script where only comments are beyond ASCII, or of one that is Unicode', () => {
    const folder = folderWith({ 'a.ps1': shiftJis(`${rootedChild} # ボタン`), 'b.ps1': `${rootedChild} + '\ufffd'` });
    assert.deepEqual(found(folder), ['a.ps1:1 rooted-child', 'b.ps1:1 rooted-child']);
    assert.equal(folder.pathwise('check').stderr, '');
  });

  it('lets no undecoded value reach a finding in another statement or file', () => {
    const folder = folderWith({
      'ソフト.ps1': '',
      'names.ps1': shiftJis(`$present = 'ソフト.ps1'; $child = '\\ソフト'`),
      'a.ps1': ps`. $PSScriptRoot\names.ps1; . $PSScriptRoot\$present` + '\n[IO.Path]::Combine($PSScriptRoot, $child)',
    });
    // The first is about $PSScriptRoot itself, which is empty if the script is piped.
    assert.deepEqual(found(folder), ['a.ps1:1 piped-script']);
    assert.deepEqual(found(folder, '--encoding', 'shift_jis'), ['a.ps1:1 piped-script', 'a.ps1:2 rooted-child']);
  });

  it('takes no text for code after half a character that looks like a backtick', () => {
    const bytes = shiftJis(`${rootedChild}\n$title = "バッチ"\n$sample = "\n${rootedChild}\n"\n$end = "バッチ" + ""`);
    const folder = folderWith({ 'a.ps1': bytes });
    assert.deepEqual(found(folder), ['a.ps1:1 rooted-child']);
    assert.deepEqual(found(folder, '--encoding', 'shift_jis'), ['a.ps1:1 rooted-child']);
  });

  it('checks the rest of a function, a loop and a branch', () => {
    const script = `function Start-It {\nforeach ($one in 'é', 'e') {\nif ($one -eq 'é') {\nWrite-Host 'é'\n${rootedChild}\n} } }`;
    assert.deepEqual(found(folderWith({ 'a.ps1': Buffer.from(script, 'latin1') })), ['a.ps1:5 rooted-child']);
  });

  it('keeps a comment that silences a statement which was skipped', () => {
    const bytes = shiftJis(`# pathwise-ignore rooted-child\n${rootedIn('ポ')}`);
    const folder = folderWith({ 'a.ps1': bytes });
    folder.pathwise(...fixing);
    assert.deepEqual([found(folder), folder.bytes('a.ps1')], [[], bytes]);
  });

  it('takes the code page from pathwise.json, its overrides or the flag, and never for Unicode', () => {
    const folder = folderWith({
      'pathwise.json': JSON.stringify({ encoding: 'Shift-JIS', overrides: [{ files: ['de'], encoding: 'cp1252' }] }),
      'a.ps1': shiftJis(rootedIn('ソフト')),
      'de/b.ps1': Buffer.from(rootedIn('Größe'), 'latin1'),
      'utf-8.ps1': rootedIn('Größe'),
    });
    const namesIn = ({ json }) => json().map(({ message }) => /'\\(.*?)'/.exec(message)[1]);
    const check = ['check', '--format', 'json'];
    assert.deepEqual(namesIn(folder.pathwise(...check)), ['ソフト', 'Größe', 'Größe']);
    assert.deepEqual(namesIn(folder.pathwise(...check, 'de', '--encoding', '1251')), ['GrцЯe']);
    assert.deepEqual(namesIn(runIn(folder.root, [...check, '-'], { input: folder.bytes('a.ps1') })), ['ソフト']);
    assert.match(
      folder.pathwise('paths', '--encoding', 'shiftjs').stderr,
      /Unknown encoding 'shiftjs'. Did you mean 'shift_jis'/,
    );
  });

  it('resolves an undecoded text only once its code page is named', () => {
    const folder = folderWith({ 'a.ps1': shiftJis(`Get-Item 'ソフト'`) });
    assert.match(folder.pathwise('resolve', 'a.ps1:1:11').stdout, /^Unknown.*'encoding' option/);
    assert.match(folder.pathwise('resolve', 'a.ps1:1:11', '--encoding', '932').stdout, /^ソフト\n/);
  });

  it('keeps a baseline from before the code page was named', () => {
    const folder = folderWith({ 'a.ps1': Buffer.from(`${rootedChild} # Größe`, 'latin1') });
    folder.pathwise('check', '--write-baseline', 'base.json');
    assert.equal(folder.pathwise('check', '--encoding', 'windows-1252', '--baseline', 'base.json').status, 0);
  });

  it('writes no name beyond ASCII into a script that 5.1 would read in a code page', () => {
    const isFixedTo = (name: string) => {
      const folder = folderWith({ [`${name}-list.ps1`]: '', 'a.ps1': ps`. $PSScriptRoot\resume-list.ps1` });
      folder.pathwise(...fixing, '--target', 'powershell-5.1');
      return folder.text('a.ps1').includes(name);
    };
    assert.deepEqual(['resumé', 'resumes'].map(isFixedTo), [false, true]);
  });
});
