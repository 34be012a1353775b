import type { Access, Analysis } from '../evaluate/facts/facts';
import { isInTest } from '../evaluate/facts/failure';
import { originOfPiece } from '../evaluate/facts/origins';
import { type Destination, destinationsOf } from '../evaluate/facts/places';
import { isMeantForUnix } from '../evaluate/facts/platform-branches';
import { isUnixVariable } from '../evaluate/facts/platforms';
import { isBuildFile } from '../evaluate/facts/relative-paths';
import { callsOf, membersOf } from '../evaluate/facts/selection';
import { framesAt, sessionOf } from '../evaluate/facts/sequence';
import { isInSystem32 } from '../units/launch';
import { lineOf } from '../values/describe';
import { groupBy } from '../values/groups';
import { formOfText } from '../values/path-facts';
import { flatten, leadingHole, textFrom } from '../values/text';
import type { Rule, Wording } from './rule';
import { seekerOf, show } from './support/wording';

export const systemAccount: Rule = {
  id: 'system-account',
  severity: 'warning',
  yieldsTo: ['unset-in-path', 'invalid-argument'],
  docs: {
    summary: "A script that runs as SYSTEM uses a user's profile, `HKCU:`, a mapped drive or a relative path.",
    cause: `
SYSTEM has a profile of its own, in \`C:\\Windows\\System32\\config\\systemprofile\`, so \`$HOME\`, \`$env:APPDATA\` and their kin lead to
no user's files, and \`HKCU:\` to no user's settings. It has none of the drives that a user has mapped. A scheduled task with no working directory
starts in \`System32\`.

The rule speaks where the workspace [registers the script as a task](../launches.md) for SYSTEM, or one that loads it, and where you
assume \`system\`, as for a script that Intune or Configuration Manager runs. It holds nothing back otherwise. It takes the drives from \`H:\`
on for mapped ones, unless the script mounts them.`,
    wrong: `Remove-Item "$env:APPDATA\\Chat\\Cache" -Recurse -Force`,
    right: `Remove-Item "$env:SystemDrive\\Users\\*\\AppData\\Roaming\\Chat\\Cache" -Recurse -Force`,
    targets: ['powershell-5.1', 'pwsh-windows'],
    conditions: ['system'],
  },
  check({ analysis, assume, project, report }) {
    const { script, target, accesses } = analysis;
    const launches = analysis.index.launchesOf(script.source.path, analysis.module).known.filter(({ isSystem }) => isSystem);
    const [launch] = launches;
    if (target === 'pwsh-unix' || script.source.embedding || (!launch && !assume.includes('system'))) return;
    if (!launch && isMeantForUnix(project, script)) return;
    const startsInSystem32 = launch ? launches.some(isInSystem32) : analysis.module === undefined;
    const faults = accesses
      .filter(
        ({ node, at, effect }) => node.source === script.source && effect !== undefined && !isInTest(at) && !sessionOf(at.frame),
      )
      .flatMap((access) => destinationsOf(analysis, access).flatMap((place) => faultOf(analysis, access, place) ?? []))
      .filter(
        ({ cause, access }) => cause !== 'location' || (startsInSystem32 && isRunByScript(access) && !isBuildFile(analysis)),
      );
    for (const [first, ...others] of groupBy(faults, ({ cause }) => cause).values()) {
      const places = [...new Set(others.map(({ access }) => access.node))].slice(0, 20);
      report({
        span: first.access.node,
        when: ['system'],
        likely: launch !== undefined,
        message: launch
          ? `As SYSTEM, ${first.outcome}. A task on ${lineOf(launch.by, script.source)} runs the script so.`
          : `If the script runs as SYSTEM, ${first.outcome}.`,
        related: [
          ...(launch ? [{ span: launch.by, message: 'It is registered here.' }] : []),
          ...places.map((span) => ({ span, message: 'The same holds here.' })),
        ],
      });
    }
  },
};

/** A function that is run alone may have a caller that has moved. */
function isRunByScript({ at }: Access): boolean {
  return framesAt(at).at(-1)?.kind === 'script';
}

interface Fault {
  readonly access: Access;
  /** Faults with one cause give one finding. */
  readonly cause: string;
  readonly outcome: Wording;
}

function faultOf(analysis: Analysis, access: Access, { full, path }: Destination): Fault | undefined {
  const { command, at } = access;
  const [shown, written, start] = [show(analysis, path), flatten(full), leadingHole(full)];
  const profile = full.pieces.find(
    (piece) => originOfPiece(piece) === 'profile' && !(piece.kind === 'hole' && isUnixVariable(piece)),
  );
  if (profile) {
    const name = show(analysis, textFrom(profile));
    const meaning = profile === start ? 'lies in System32\\config\\systemprofile' : "is the computer's name";
    return { access, cause: name.toLowerCase(), outcome: `${name} ${meaning}, so ${command} gets no user's ${shown}` };
  }
  if (/^(hkcu:|(.*::)?hkey_current_user\b)/i.test(written))
    return { access, cause: 'registry', outcome: `HKCU: is SYSTEM's own hive, so ${command} gets no user's ${shown}` };
  const isAtLocation = (start?.role === 'location' || start?.role === 'process') && formOfText(path, 'windows') === 'relative';
  // A drive's root may be a key of the registry, which is written like a relative path.
  if (isAtLocation && command !== 'New-PSDrive')
    return {
      access,
      cause: 'location',
      outcome: `it starts in C:\\Windows\\System32, so ${seekerOf(access)} ${access.effect === 'write' ? 'writes' : 'looks for'} ${shown} there`,
    };
  const drive = /^[h-z](?=:)/i.exec(written)?.[0].toUpperCase();
  if (!drive || at.drives.some(({ name }) => name.toUpperCase() === drive) || mapsDrives(analysis)) return undefined;
  return { access, cause: drive, outcome: `it has no drive that a user has mapped, so ${command} cannot reach ${shown}` };
}

function mapsDrives(analysis: Analysis): boolean {
  return (
    callsOf(analysis, 'net', 'net.exe', 'subst', 'subst.exe', 'new-smbmapping').length +
      membersOf(analysis, 'mapnetworkdrive').length >
    0
  );
}
