import type { Node } from '../../../syntax/tree';
import { constantOf } from '../../../values/as-text';
import { joinTexts } from '../../../values/path-algebra';
import { formOfText } from '../../../values/path-facts';
import { concat, flatten, known, loneHole, text, withoutProvenance } from '../../../values/text';
import type { Piece, Text } from '../../../values/value';
import { entryOf } from '../../facts/sequence';
import type { Machine } from '../../state/machine';
import { pathsOf, recordUse, separately } from '../../calls/uses';
import { startProcess } from '../programs/run';
import type { CmdletCall } from './call';
import { forgetDisk } from '../../calls/accesses';

const launchers = new Set(['start-job', 'start-threadjob', 'invoke-expression', 'invoke-item']);

/** Records a use for each argument of a cmdlet that is a path. */
export function recordUses(m: Machine, call: CmdletCall): void {
  const { node: site, cmdlet, bound } = call;
  for (const given of bound.values()) {
    const { parameter } = given;
    const role = parameter.path;
    if (!role || given.value.kind === 'code') continue;
    const name = cmdlet.key === 'new-item' && bound.has('path') ? bound.get('name') : undefined;
    if (name === given) continue;
    const { effect, entry, needsFullPath } = role;
    const piped = given.how === 'pipeline';
    for (const argument of separately(given)) {
      const { node, value } = argument;
      let paths = pathsOf(m, argument);
      if (effect === 'run') paths = paths.filter(namesAFile);
      // `lib\Tool.psm1`, with no dot before it, is looked for on `$env:PSModulePath`.
      if (cmdlet.key === 'import-module') paths = paths.filter((path) => !/^\w[^:\uFFFC]*[\\/]/.test(flatten(path)));
      if (cmdlet.key === 'new-psdrive') paths = paths.flatMap((path) => asRoot(path, constantOf(bound.get('psprovider')?.value)));
      // In PowerShell 7 these go through the history of locations.
      if (cmdlet.key === 'set-location') paths = paths.filter((path) => !/^[-+]$/.test(known(path) ?? '') || m.isDesktop);
      if (piped) paths = paths.map(withoutProviderPrefix);
      if (name && parameter.key === 'path')
        paths = paths.flatMap((parent) => pathsOf(m, name).map((child) => joinTexts(parent, child, m.platform)));
      const isPatternOnDesktop = role.desktopWildcards === true && m.platform === 'windows' && mayShowAsPattern(m, site, paths);
      const wildcards = role.wildcards || (isPatternOnDesktop && m.isDesktop);
      recordUse(
        m,
        {
          node,
          value,
          site,
          command: cmdlet.name,
          parameter,
          consumer: needsFullPath ? 'dotnet' : 'powershell',
          effect,
          entry,
          needsFullPath,
          wildcards,
          piped,
          paths,
        },
        bound,
      );
    }
  }
  if (cmdlet.key === 'start-process') startProcess(m, call);
  if (launchers.has(cmdlet.key)) forgetDisk(m, site, [bound.get('argumentlist') ?? []].flat());
}

/** A drive's root is read by the drive's own provider, and not from the location. */
function asRoot(root: Text, provider = 'filesystem'): Text[] {
  if (/filesystem$/i.test(provider) || formOfText(root, 'windows') !== 'relative') return [root];
  return /registry$/i.test(provider) ? [concat([text('Registry::'), root])] : [];
}

/** What a library downloads to is judged where the library is checked. Asking for the host would run each of its users twice. */
function mayShowAsPattern(m: Machine, site: Node, paths: readonly Text[]): boolean {
  const { source } = m.factsByFile ? site : entryOf(m.frame).body;
  const shows = (piece: Piece): boolean =>
    piece.kind === 'literal' && (piece.origin?.source === source || /[*?[\]`]/.test(piece.text));
  return site.source === source || paths.some(({ pieces }) => pieces.some(shows));
}

/** A bare name given to `Start-Process` or `Import-Module` is looked up elsewhere. */
function namesAFile(path: Text): boolean {
  const only = loneHole(path);
  if (only) return only.form === 'full' || only.via !== undefined || only.entry !== undefined;
  return /[\\/]|^%~/.test(flatten(path))
    ? !/^\w{2,}:\/\//.test(flatten(path))
    : known(path) === undefined && path.pieces.some((piece) => piece.via);
}

/** A piped item binds its `PSPath`; for whoever reads the use, that is just the item's own path. */
function withoutProviderPrefix(path: Text): Text {
  const via = path.pieces[0]?.via;
  return via?.as === 'psPath' && via.of.kind === 'item' && via.at.kind !== 'member' ? withoutProvenance(via.of.path) : path;
}
