import { consumersOf } from '../evaluate/facts/dataflow';
import type { Analysis } from '../evaluate/facts/facts';
import { isInTest } from '../evaluate/facts/failure';
import { membersOf } from '../evaluate/facts/selection';
import { occurrencesIn } from '../evaluate/facts/variables';
import type { Node, Parameter, ScriptBlock } from '../syntax/tree';
import { excerpt, lineOf } from '../values/describe';
import { leadingHole } from '../values/text';
import type { Rule } from './rule';
import { seekerOf, show } from './support/wording';

export const pipedScript: Rule = {
  id: 'piped-script',
  severity: 'warning',
  yieldsTo: ['empty-script-root', 'unset-in-path', 'invalid-argument'],
  docs: {
    summary: 'A script that is piped to `Invoke-Expression` builds a path on its own folder or file, and has neither.',
    cause: `
\`irm https://example.com/install.ps1 | iex\` and \`powershell -Command - < install.ps1\` run the script's text, so \`$PSScriptRoot\`,
\`$PSCommandPath\` and \`$MyInvocation.MyCommand.Path\` are empty, and \`Definition\` holds code. A path built on them starts at the root of the drive, or is refused.

The rule speaks where a file of the workspace [pipes the script](../launches.md), and where you assume \`piped\`. It holds nothing back
otherwise. It is silent on a script that tests one of these values or sets \`$PSScriptRoot\` itself. Assuming \`piped\` leaves out modules, tests and
scripts that others load. The rule also skips a script that \`Invoke-Expression\` refuses: one with several named blocks, or with a parameter whose validation fails on its empty default.`,
    wrong: `Copy-Item "$PSScriptRoot\\settings.json" $HOME`,
    right: `if ($PSScriptRoot) { Copy-Item "$PSScriptRoot\\settings.json" $HOME }`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['piped'],
    files: ['settings.json'],
  },
  check({ analysis, assume, report }) {
    const { script, module, index, uses } = analysis;
    if (module !== undefined || script.source.embedding || isRefused(script.body)) return;
    const loads = index.loadersOf(script.source.path).map(({ load }) => load);
    const pipedBy = loads.find((load) => load.pipedBy)?.pipedBy;
    if (!pipedBy && (!assume.includes('piped') || loads.some(({ process }) => !process))) return;
    const own = uses.filter(({ node, at }) => node.source === script.source && !isInTest(at));
    const used = own.flatMap((use) =>
      use.paths.flatMap((path) => (leadingHole(path)?.role === 'script' ? { command: seekerOf(use), path } : [])),
    );
    const asked = askedForOwnPlace(analysis);
    const [[first, ...others], [use]] = [asked, used];
    if (!first || !use || asked.some((node) => isLookedAt(analysis, node))) return;
    const cause = pipedBy
      ? `${lineOf(pipedBy, script.source)} pipes the script to PowerShell`
      : 'the script is piped to Invoke-Expression';
    report({
      span: first,
      when: ['piped'],
      likely: pipedBy !== undefined,
      message: `${pipedBy ? 'Where' : 'If'} ${cause}, ${excerpt(first)} ${first.kind === 'member' && first.key === 'definition' ? 'holds code and no path' : 'is empty'}, so ${use.command} does not get ${show(analysis, use.path)}.`,
      related: [
        ...(pipedBy ? [{ span: pipedBy, message: 'It is piped here.' }] : []),
        ...others.slice(0, 20).map((span) => ({ span, message: 'This gives no path either.' })),
      ],
    });
  },
};

/** Invoke-Expression takes only one named block, and checks each parameter's empty value against its attributes. */
function isRefused({ beginBlock, processBlock, endBlock, parameters }: ScriptBlock): boolean {
  return beginBlock !== undefined || (processBlock !== undefined && endBlock !== undefined) || parameters.some(refusesOwnDefault);
}

function refusesOwnDefault({ initial, attributes, type }: Parameter): boolean {
  const isBlank = (node: Node): boolean => node.kind === 'string' && node.value === '';
  return (
    (!initial || isBlank(initial)) &&
    (!type || /string|object|\[\]$/.test(type.key)) &&
    attributes.some(
      ({ name, positional }) =>
        name.key === 'validatenotnullorempty' || (name.key === 'validateset' && !positional.some(isBlank)),
    )
  );
}

function askedForOwnPlace(analysis: Analysis): Node[] {
  const { script } = analysis;
  const variables = ['psscriptroot', 'pscommandpath'].flatMap((key) => occurrencesIn(script).get(key) ?? []);
  const members = membersOf(analysis, 'path', 'definition', 'source').filter(
    ({ receiver, node }) => receiver.kind === 'instance' && receiver.type === 'scriptinfo' && node.source === script.source,
  );
  const nodes = [...variables.map(({ variable }) => variable), ...new Set(members.map(({ node }) => node))];
  return nodes.sort((a, b) => a.start - b.start);
}

/** The script tests the value, at once or in a variable, or gives it one of its own. */
function isLookedAt(analysis: Analysis, node: Node): boolean {
  const isSet = occurrencesIn(analysis.script)
    .get('psscriptroot')
    ?.some(({ role }) => role !== 'read');
  return isSet || consumersOf(analysis, node).some(({ kind }) => kind === 'tested');
}
