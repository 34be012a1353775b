import type { Bound, CommandCall } from '../evaluate/facts/facts';
import { isInTest } from '../evaluate/facts/failure';
import { destinationsOf } from '../evaluate/facts/places';
import { callsOf, usesAtSite } from '../evaluate/facts/selection';
import { entryInWorkspace } from '../evaluate/facts/workspace-files';
import { matchesWildcard } from '../paths/wildcards';
import { constantOf, stringsOf } from '../values/as-text';
import { concat, known, text } from '../values/text';
import { truthOf } from '../values/truth';
import type { Rule, RuleContext } from './rule';

export const excludedFolder: Rule = {
  id: 'excluded-folder',
  severity: 'warning',
  docs: {
    summary: 'A recursive listing excludes a folder by name, and still lists all that lies in it.',
    cause: `
\`Get-ChildItem\` tries \`-Exclude\` on each item's own name. With \`-Recurse\` it leaves the folder itself out, but still goes
into it, so a delete or a copy that follows takes the files that were to be spared.

The name is taken for a folder's if the workspace has such a folder there, if it is one that tools make (\`node_modules\`, \`.git\`,
\`bin\`), or if it has no extension and could not be listed anyway. There is no fix. List the top folder first, or filter on \`FullName\`.`,
    wrong: `Get-ChildItem C:\\build -Recurse -Filter *.pdb -Exclude lib | Remove-Item`,
    right: `Get-ChildItem C:\\build -Exclude lib | Get-ChildItem -Recurse -Filter *.pdb | Remove-Item`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    for (const call of callsOf(context.analysis, 'get-childitem')) {
      const [exclude, recurse] = [call.binding?.bound.get('exclude'), call.binding?.bound.get('recurse')];
      if (exclude && recurse && truthOf(recurse.value) && !isInTest(call.at)) checkListing(context, call, exclude);
    }
  },
};

const toolFolders = /^(node_modules|\.git|\.svn|\.vs|\.vscode|bin|obj|packages|tests?|docs|logs|temp|backups?|archive)$/i;

function checkListing(context: RuleContext, call: CommandCall, exclude: Bound): void {
  const name = stringsOf(exclude.value)
    .flatMap((one) => known(one) ?? [])
    .find((one) => !/[*?[\\/]/.test(one) && namesFolder(context, call, one));
  if (!name) return;
  context.report({
    span: exclude.node,
    message: `-Exclude leaves out only an item that is itself called ${name}, so with -Recurse all that lies in that folder is still listed.`,
  });
}

function namesFolder({ analysis, project }: RuleContext, { node, binding }: CommandCall, name: string): boolean {
  const [entry] = usesAtSite(analysis, node)
    .slice(0, 1)
    .flatMap((use) => destinationsOf(analysis, use))
    .map(({ full }) => entryInWorkspace(analysis, project, concat([full, text(`/${name}`)])));
  if (entry) return entry === 'folder';
  const pattern = constantOf((binding?.bound.get('filter') ?? binding?.bound.get('include'))?.value);
  return toolFolders.test(name) || (!name.includes('.') && pattern !== undefined && !matchesWildcard(pattern, name, false));
}
