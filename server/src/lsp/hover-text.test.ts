import assert from 'node:assert/strict';
import { hoverText } from './hover-text';

const entry = (values, notes = [], targets = ['pwsh-unix']) => ({ targets, values, notes });
const markdown = (...entries) => hoverText({ entries }, 'markdown').value;

describe("a hover's text", () => {
  it('names the targets only where they differ', () => {
    assert.equal(markdown(entry(['a', 'b'], [['Relative to ', { code: '$PWD' }, '.']])), '`a`  \nor `b`\n\nRelative to `$PWD`.');
    assert.equal(
      markdown(entry(['a\\b'], [], ['powershell-5.1']), entry(['a/b'])),
      '**Windows PowerShell 5.1**  \n`a\\b`\n\n**PowerShell 7 on Linux and macOS**  \n`a/b`',
    );
  });

  it('says once what holds on every target', () => {
    const entries = [entry(['a\\b'], [['Same.'], ['Own.']], ['powershell-5.1']), entry(['a/b'], [['Same.']])];
    assert.match(hoverText({ entries }, 'plaintext').value, /a\\b\nOwn\.\n\n.*\na\/b\n\nSame\.$/);
  });

  it('lets no value out of its code span', () => {
    assert.equal(markdown(entry(['`` [x](command:y) `'])), '``` `` [x](command:y) ` ```');
    assert.equal(markdown(entry(['a\n\n[x](command:y)\x1b[2J\u202e'])), '`a␊␊[x](command:y)␛[2J\ufffd`');
  });

  it('makes no link, image or tag out of words', () => {
    assert.equal(
      markdown(entry([], [['![x](command:y) <b> https://a.invalid www.a.invalid me@a.invalid $(bug)']])),
      String.raw`\!\[x\](command\:y) \<b\> https\://a.invalid www\.a.invalid me\@a.invalid \$(bug)`,
    );
  });

  it('is plain for an editor without Markdown', () => {
    const local = { native: 'C:\\a_b', path: 'c:/a_b', state: 'absent' };
    assert.equal(
      hoverText({ entries: [entry(['a_b'])], local }, 'plaintext').value,
      'a_b\n\nOn this machine: C:\\a_b (does not exist)',
    );
  });
});
