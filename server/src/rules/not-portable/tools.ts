// Commands that Unix lacks, or that act otherwise there.
import { expectsFailure, hasFallback } from '../../evaluate/facts/failure';
import { isTested } from '../../evaluate/facts/knowledge';
import { windowsNeedsOf } from '../../evaluate/facts/platforms';
import { select, usesOfArgument } from '../../evaluate/facts/selection';
import { flatten, slice } from '../../values/text';
import { fix, insertAt } from '../fixing/edits';
import type { RuleContext } from '../rule';
import { show } from '../support/wording';
import type { Tell } from './telling';

const counterparts: Readonly<Record<string, string | undefined>> = {
  robocopy: 'Copy-Item',
  xcopy: 'Copy-Item',
  findstr: 'Select-String',
  powershell: 'pwsh',
};

export function checkTools({ analysis, project }: RuleContext, tell: Tell): void {
  const { path } = analysis.script.source;
  for (const { kind, name, node, at } of windowsNeedsOf(analysis)) {
    if ((kind !== 'program' && kind !== 'cmdlet') || hasFallback(at)) continue;
    if (project.indexFor(path).isAnywhere('defines', name.toLowerCase())) continue;
    if (usesOfArgument(analysis, node).some((use) => isTested(at, use.value))) continue;
    const counterpart = counterparts[name.toLowerCase().replace(/\.exe$/, '')];
    const fault = kind === 'cmdlet' ? 'exists only on Windows' : 'is a Windows program';
    tell({
      at,
      span: node,
      cause: name.toLowerCase(),
      isDeliberate: true,
      message: `${name} ${fault}, so this fails on Linux and macOS.${counterpart ? ` ${counterpart} works everywhere.` : ''}`,
    });
  }
}

const unforced = select(
  'accesses',
  ({ command, bound }) => (command === 'Get-Item' || command === 'Remove-Item') && !bound.has('force'),
);

export function checkDotFiles({ analysis }: RuleContext, tell: Tell): void {
  for (const { node, site, command, paths, piped, at } of unforced(analysis)) {
    const path = paths.find((one) => /(^|[\\/])\.\w[\w.-]*$/.test(flatten(one)) && !/^\w{2,}:/.test(flatten(slice(one, 0, 12))));
    if (!path || site.kind !== 'command' || (expectsFailure(at) && piped)) continue;
    // A splat may hold the switch.
    if (site.elements.some((element) => element.kind === 'variable' && element.splatted)) continue;
    tell({
      at,
      span: node,
      cause: node,
      message: `On Unix ${show(analysis, path)} is hidden, so ${command} refuses it without -Force.`,
      fixes: [fix('Add -Force', false, insertAt(site, site.name.end, ' -Force'))],
    });
  }
}
