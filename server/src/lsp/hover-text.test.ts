import assert from 'node:assert/strict';
import { hoverText } from './hover-text';

const address = () => 'file:///w/a (1).ps1#L2,1';
const markdown = (...lines) => hoverText(lines, 'markdown', address).value;
const linked = [[{ code: 'a_b', link: {} }], ['Set on ', { words: 'line 2', link: {} }, '.']];

describe("a hover's text", () => {
  it('is one paragraph, whose links a file name cannot end', () =>
    assert.equal(
      markdown(...linked),
      '[`a_b`](file:///w/a%20%281%29.ps1#L2,1)  \nSet on [line 2](file:///w/a%20%281%29.ps1#L2,1).',
    ));

  it('lets no value out of its code span', () => {
    assert.equal(markdown([{ code: '`` [x](command:y) `' }]), '``` `` [x](command:y) ` ```');
    assert.equal(markdown([{ code: 'a\n\n[x](command:y)\x1b[2J\u202e' }]), '`a␊␊[x](command:y)␛[2J\ufffd`');
  });

  it('makes no link, image or tag out of words', () => {
    assert.equal(
      markdown(['![x](command:y) <b> https://a.invalid www.a.invalid me@a.invalid $(bug)']),
      String.raw`\!\[x\](command\:y) \<b\> https\://a.invalid www\.a.invalid me\@a.invalid \$(bug)`,
    );
  });

  it('is plain for an editor without Markdown', () => {
    assert.equal(hoverText(linked, 'plaintext', address).value, 'a_b\nSet on line 2.');
  });
});
