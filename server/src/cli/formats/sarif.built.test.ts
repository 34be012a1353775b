import assert from 'node:assert/strict';
import schema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { rootedChild, temporaryFolders } from '../../testing/command-line';

describe('pathwise check --format sarif', () => {
  const folderWith = temporaryFolders();

  it('writes SARIF that the schema accepts, with rule help and fixes', () => {
    const log = folderWith({ 'my src/a#1.ps1': rootedChild }).pathwise('check', '.', 'none.ps1', '--format', 'sarif').json();
    const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
    assert.ok(validate(log), JSON.stringify(validate.errors));

    const [
      {
        tool,
        results: [result],
        invocations,
      },
    ] = log.runs;
    assert.equal(invocations[0].executionSuccessful, false);
    assert.match(tool.driver.rules[result.ruleIndex].help.markdown, /rooted-child/);
    assert.deepEqual(result.locations[0].physicalLocation, {
      artifactLocation: { uri: 'my%20src/a%231.ps1', uriBaseId: '%SRCROOT%' },
      region: { startLine: 1, startColumn: 42, endLine: 1, endColumn: 49 },
    });
    const [{ deletedRegion, insertedContent }] = result.fixes[0].artifactChanges[0].replacements;
    const fixed =
      rootedChild.slice(0, deletedRegion.startColumn - 1) + insertedContent.text + rootedChild.slice(deletedRegion.endColumn - 1);
    assert.equal(fixed, rootedChild.replace('\\', ''));
    assert.equal(validate({ ...log, runs: [{ results: [] }] }), false);
  });
});
