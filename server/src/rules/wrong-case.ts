import type { Rule } from './rule';
import { fix } from './fixing/edits';
import { indexBy } from './support/selection';
import { failedLookups, placeOfMistake, respell } from './support/workspace-lookup';

export const wrongCase: Rule = {
  id: 'wrong-case',
  severity: 'warning',
  docs: {
    summary: 'A path in the workspace differs from the disk in letter case, so it is not found on Linux.',
    cause: `
Windows, and macOS as it is usually set up, find a file in any letter case. Linux does not, so a script that works on
its author's machine fails in a container or in CI.

The rule looks at paths that start at the script and stay in the workspace, and speaks only if Unix is among the
targets. It is silent where the script creates that path itself. The fix takes the disk's spelling, and is safe.`,
    wrong: `. "$PSScriptRoot/private/tools.ps1"`,
    right: `. "$PSScriptRoot/Private/Tools.ps1"`,
    targets: ['pwsh-unix'],
    files: ['Private/Tools.ps1'],
  },
  check({ analysis, project, report }) {
    const lookups = analysis.target === 'pwsh-unix' ? failedLookups(analysis, project) : [];
    for (const lookup of lookups) {
      const { names, found, use } = lookup;
      if (found.length < names.length) continue;
      const index = names.findIndex((name, at) => name !== found[at]);
      if (writesOfName(analysis, names[index]).length > 0) continue;
      const { node, related } = placeOfMistake(lookup, index);
      const outcome = use.effect === 'test' ? 'the test is false' : 'it is not found';
      report({
        span: node,
        related,
        message: `The disk has ${found.join('/')}, not ${names.join('/')}, so on Linux ${outcome}.`,
        fixes: [fix("Use the disk's spelling", use.effect !== 'test', ...respell(analysis.script, lookup, found, node))],
      });
    }
  },
};

const writesOfName = indexBy('uses', ({ effect, paths }) =>
  (effect === 'write' ? paths : []).flatMap(({ pieces }) =>
    pieces.flatMap((piece) => (piece.kind === 'literal' ? [piece.text.split(/[\\/]/).at(-1)] : [])),
  ),
);
