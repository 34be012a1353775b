import type { Access, Analysis } from '../evaluate/facts/facts';
import { destinationsOf } from '../evaluate/facts/places';
import { startsAtStepFile, stepOf } from '../evaluate/facts/steps';
import { occurrencesIn } from '../evaluate/facts/variables';
import type { Node } from '../syntax/tree';
import { describeText } from '../values/describe';
import { leadingHole, slice } from '../values/text';
import type { Text } from '../values/value';
import { fix } from './fixing/edits';
import type { Fix, Rule, Wording } from './rule';

export const stepScriptRoot: Rule = {
  id: 'step-script-root',
  severity: 'warning',
  docs: {
    summary: 'A CI step looks for a file of the repository at `$PSScriptRoot`, which there is a temporary folder.',
    cause: `
The runner writes a step's text to a temporary file and runs that, so \`$PSScriptRoot\`, \`$PSCommandPath\` and \`$MyInvocation\` lead
to the runner's temporary folder. They lead neither to the repository nor to the YAML file. In a script that the step runs they work as usual.

The rule is silent where the step first creates something there. The fix takes the repository's folder, or in a composite
action the action's own. It is not offered for a path that climbs out of the folder.`,
    wrong: `on: push\njobs:\n  build:\n    runs-on: windows-latest\n    steps:\n      - uses: actions/checkout@v4\n      - run: . $PSScriptRoot/tools/setup.ps1`,
    right: `on: push\njobs:\n  build:\n    runs-on: windows-latest\n    steps:\n      - uses: actions/checkout@v4\n      - run: . ./tools/setup.ps1`,
    fileName: '.github/workflows/build.yml',
    files: ['tools/setup.ps1'],
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check({ analysis, report }) {
    if (!stepOf(analysis)) return;
    for (const access of analysis.accesses) {
      const { full } = destinationsOf(analysis, access).find((place) => startsAtStepFile(analysis, place.full)) ?? {};
      if (!full) continue;
      // From here on the step uses the folder as scratch space, which works.
      if (access.action === 'make' || access.action === 'fill') return;
      const read = readBehind(analysis, access);
      report({
        span: read ?? access.node,
        message: wording(analysis, full),
        related: [{ span: access.node, message: 'The path is used here.' }],
        fixes: [read && leadingHole(full)?.up === 0 ? anchorAtRepository(analysis, read) : undefined],
      });
    }
  },
};

/** The last `$PSScriptRoot` up to the use. */
function readBehind({ script }: Analysis, { node }: Access): Node | undefined {
  const reads = occurrencesIn(script).get('psscriptroot') ?? [];
  return reads.findLast((read) => node.source !== script.source || read.variable.start < node.end)?.variable;
}

function wording({ script: { source }, target }: Analysis, full: Text): Wording {
  const below = describeText(slice(full, 1), { source, platform: target === 'pwsh-unix' ? 'unix' : 'windows' }).slice(1);
  const outcome = below ? `${below} is not looked for in the repository` : 'this is not the repository';
  return `A step runs from a temporary file, so its own folder is the runner's temporary one, and ${outcome}.`;
}

function anchorAtRepository(analysis: Analysis, read: Node): Fix | undefined {
  const name = ['GITHUB_ACTION_PATH', 'GITHUB_WORKSPACE', 'BUILD_SOURCESDIRECTORY'].find((one) =>
    stepOf(analysis)?.environment.has(one),
  );
  const text = read.source.text[read.start + 1] === '{' ? `\${env:${name}}` : `$env:${name}`;
  return fix(`Use ${text}`, false, { span: read, text });
}
