import assert from 'node:assert/strict';
import { rules } from '../rules/all';
import { rootedChild } from '../testing/command-line';
import { connectInProcess } from '../testing/lsp-client';
import { memoryFiles } from '../testing/memory-files';

const uri = 'file:///w/a.ps1';
const slow = `${rootedChild} # slow`;

describe('a long check', () => {
  const checks = rules.map(({ check }) => check);
  afterEach(() => rules.forEach((rule, index) => (rule.check = checks[index])));

  /** Opens a script on which each rule uses up its slice, and calls `meanwhile` at the first. Counts the rules that judged it. */
  async function opened(meanwhile) {
    const client = connectInProcess(memoryFiles({}));
    client.settings = () => ({ targets: ['pwsh-windows'] });
    await client.initialize(['file:///w']);
    await client.request('pathwise/rules', {});
    const judged = { count: 0 };
    for (const [index, rule] of rules.entries()) {
      rule.check = (context) => {
        if (context.analysis.script.source.text === slow) {
          if (judged.count++ === 0) meanwhile(client, judged);
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 11);
        }
        checks[index](context);
      };
    }
    client.type(uri, slow);
    return { client, judged };
  }

  it('lets a request through, and then goes on', async () => {
    let countAtAnswer;
    const { client, judged } = await opened((editor, rulesRun) =>
      editor.request('pathwise/targets', { uri }).then(() => (countAtAnswer = rulesRun.count)),
    );
    await client.expectRules(uri, ['rooted-child']);
    assert.deepEqual([countAtAnswer < rules.length, judged.count], [true, rules.length]);
  });

  it('ends at the next key', async () => {
    const { client, judged } = await opened((editor) => editor.type(uri, '# nothing'));
    await client.expectRules(uri, []);
    assert.ok(judged.count < rules.length);
    assert.deepEqual(
      client
        .messages('textDocument/publishDiagnostics')
        .map(({ version }) => version)
        .filter((one) => one < 2),
      [],
    );
  });
});
