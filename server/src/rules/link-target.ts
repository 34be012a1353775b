import { isUntouched, onDisk } from '../evaluate/facts/disk';
import type { Access, Analysis } from '../evaluate/facts/facts';
import { isInTest } from '../evaluate/facts/failure';
import { type Destination, destinationOf, destinationsOf, folderOf } from '../evaluate/facts/places';
import { callersStartOf } from '../evaluate/facts/relative-paths';
import { select } from '../evaluate/facts/selection';
import { entryInWorkspace, lookUpFromLocation } from '../evaluate/facts/workspace-files';
import { platformOf } from '../paths/target';
import type { Node } from '../syntax/tree';
import { constantOf, stringsOf } from '../values/as-text';
import { cmdletSlashes, parentText } from '../values/path-algebra';
import { formOfText } from '../values/path-facts';
import { text } from '../values/text';
import { argumentOf, fix, replaceNode } from './fixing/edits';
import type { Fix, Rule, RuleContext } from './rule';
import { blame } from './support/blame';
import { show } from './support/wording';

export const linkTarget: Rule = {
  id: 'link-target',
  severity: 'warning',
  docs: {
    summary: 'A link is given a relative target, which Windows PowerShell 5.1 and PowerShell 7 start from different folders.',
    cause: `
5.1 makes the target of a symbolic link absolute against the current location. PowerShell 7 stores it as it is, so it
starts from the folder that holds the link. For a junction, 7 refuses a relative target altogether.

For 7 alone, the rule speaks only on a junction, and on a target that the script itself reaches from the location or that
lies beside it. It is information where PowerShell 7 is only an assumed target, and held back on a target that a caller gives.
It is silent on a symbolic link that is made in the current location. The fix makes the target absolute,
as 5.1 does. It is unsafe, since it changes where the link leads on 7.`,
    wrong: `New-Item -ItemType SymbolicLink -Path links\\current -Target .\\v2`,
    right: `New-Item -ItemType SymbolicLink -Path links\\current -Target (Convert-Path .\\v2)`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['elsewhere'],
  },
  check(context) {
    if (context.analysis.target !== 'powershell-5.1') for (const link of links(context.analysis)) checkLink(context, link);
  },
};

/** `-ItemType` takes any prefix of a type's name. */
function typeOf({ bound }: Access): string | undefined {
  const given = constantOf(bound.get('itemtype')?.value)?.toLowerCase();
  return given ? ['symboliclink', 'junction'].find((type) => type.startsWith(given)) : undefined;
}

const links = select('accesses', (access) => access.command === 'New-Item' && typeOf(access) && !isInTest(access.at));

function checkLink(context: RuleContext, link: Access): void {
  const { analysis, choice, report } = context;
  const { at } = link;
  const [platform, isJunction] = [platformOf(analysis.target), typeOf(link) === 'junction'];
  const given = link.bound.get('value');
  const paths = given ? stringsOf(given.value) : [];
  const written = paths.find((one) => formOfText(one, platform) === 'relative');
  const callers = written
    ? undefined
    : paths.map((one) => callersStartOf(analysis, { paths, at }, one)).find((one) => one?.parameter?.exposed);
  const onModern = isJunction ? 'refuses a relative target for a junction' : "starts it from the link's folder";
  if (given && callers)
    return report({
      span: given.node,
      when: ['elsewhere'],
      message: `If $${callers.name} is relative, it is not taken from the caller's folder: PowerShell 7 ${onModern}.`,
      fixes: [absoluteFix(analysis, given.node)],
    });
  const target = written && destinationOf(analysis, written, at, 'powershell');
  const here = destinationOf(analysis, text('.'), at, 'powershell');
  const place = destinationsOf(analysis, link).find((one) => isJunction || folderOf(one)?.key !== here?.key);
  if (!given || !target || !place) return;
  const hasDesktop = choice.targets.includes('powershell-5.1');
  const isMeant = isJunction || isMeantFromLocation(context, link, target);
  if (!isMeant && !hasDesktop) return;
  const { node, related } = blame(given.node, at, target.path.pieces[0] ?? target.path);
  const folder = parentText(place.full, cmdletSlashes(platform), undefined);
  report({
    span: node,
    related,
    severity: choice.declared.includes(analysis.target) ? 'warning' : 'information',
    message: `${hasDesktop ? 'On Windows PowerShell 5.1' : 'From the location'} this target is ${show(analysis, target.full)}, but PowerShell 7 ${onModern}${isJunction ? '' : `, ${show(analysis, folder)}`}.`,
    fixes: [absoluteFix(analysis, node)],
  });
}

function absoluteFix({ script }: Analysis, node: Node): Fix | undefined {
  const argument = argumentOf(node);
  const code = argument && `Convert-Path -LiteralPath ${argument}`;
  return fix('Make the target absolute', false, replaceNode(script, node, code, 'command'));
}

function isMeantFromLocation({ analysis, project }: RuleContext, link: Access, target: Destination): boolean {
  if (!isUntouched(onDisk(analysis, link.at, target)) || entryInWorkspace(analysis, project, target.full)) return true;
  const isFarAway = destinationsOf(analysis, link).every(({ names }) => names[0] !== target.names[0] && names[0] !== '\uFFFC');
  return isFarAway && lookUpFromLocation(analysis, project, target).length > 0;
}
