// Windows keeps some paths with %NAME% in them, and its cmdlets give them as they are kept.
import type { Analysis } from '../../evaluate/facts/facts';
import { isFormTested } from '../../evaluate/facts/knowledge';
import { membersOf, select } from '../../evaluate/facts/selection';
import type { Node } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { leadingHole } from '../../values/text';
import type { Text } from '../../values/value';
import type { RuleContext } from '../rule';
import { blame } from '../support/blame';

/** By command and property, with the value that a new machine has. */
const stored: readonly (readonly [RegExp, string])[] = [
  [/^get-web(site|application|virtualdirectory)\.physicalpath$/, '%SystemDrive%\\inetpub\\wwwroot'],
  [/^get-(web|iis)site\.logfile\.directory$/, '%SystemDrive%\\inetpub\\logs\\LogFiles'],
  [/^get-winevent\.logfilepath$/, '%SystemRoot%\\System32\\Winevt\\Logs\\System.evtx'],
  [/^get-netfirewallprofile\.logfilename$/, '%systemroot%\\system32\\LogFiles\\Firewall\\pfirewall.log'],
];

function exampleFor(path: Text): string | undefined {
  const start = leadingHole(path);
  const origin = start?.role === 'opaque' && start.name.startsWith('.') ? (start.origin as Node | undefined) : undefined;
  const read = origin?.kind === 'command' ? `${origin.key}${start?.name}`.toLowerCase() : undefined;
  return read === undefined ? undefined : stored.find(([pattern]) => pattern.test(read))?.[1];
}

const usesOfStored = select('uses', ({ effect, consumer, paths }) => effect && consumer !== 'program' && paths.every(exampleFor));

/** The evaluator lets an unknown pass through the method as it is. */
function isExpanded(analysis: Analysis, path: Text): boolean {
  const given = membersOf(analysis, 'expandenvironmentvariables').flatMap(({ args }) =>
    args.flatMap(({ value }) => stringsOf(value)),
  );
  return given.some((one) => leadingHole(one)?.origin === leadingHole(path)?.origin);
}

export function checkStoredVariables({ analysis, report }: RuleContext): void {
  for (const { node, command, paths, at } of usesOfStored(analysis)) {
    const path = paths.find((one) => !isFormTested(at, one) && !isExpanded(analysis, one));
    if (!path) continue;
    const { node: span, related } = blame(node, at, path.pieces[0] ?? path);
    report({
      span,
      related,
      when: ['other-machine'],
      likely: true,
      message: `If the path is kept as Windows first sets it, such as ${exampleFor(path)}, ${command} takes the % signs letter for letter. Give it to [Environment]::ExpandEnvironmentVariables.`,
    });
  }
}
